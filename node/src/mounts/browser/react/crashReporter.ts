import { Component, type ReactNode } from 'react';
import { reportCrash } from '../../../page/index';

interface Props {
  isHandled: (error: unknown) => boolean;
  children?: ReactNode;
}

/** Sits just below a router's own error boundary, which would hide a crash from the test. It passes each error on. */
export class CrashReporter extends Component<Props, { caught?: { error: unknown } }> {
  override state: { caught?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown) {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (!caught) {
      return this.props.children;
    }

    if (!this.props.isHandled(caught.error)) {
      reportCrash(caught.error, 'a React component');
    }

    throw caught.error;
  }
}
