import { createElement, Fragment, useLayoutEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { partsOf, propsWithContent, theApp, type Part } from '../content';
import { stageAttributes, stageTag, type Scene } from '../scene';

/** Shows a mount. `app` is the app's own element, for a mount that wraps it. */
export function Stage({ scene, app }: { scene: Scene; app?: ReactNode }): ReactNode {
  const content = useMemo(() => render(partsOf(scene.content), app), [scene, app]);
  useLayoutEffect(() => scene.noteShown(), [scene]);
  return scene.wrapsApp ? content : createElement(stageTag, stageAttributes, content);
}

function render(parts: Part[], app: ReactNode): ReactNode {
  const nodes = parts.map((part) => nodeOf(part, app));
  return nodes.length > 1 ? createElement(Fragment, null, ...nodes) : nodes[0];
}

function nodeOf(part: Part, app: ReactNode): ReactNode {
  if (part === theApp) {
    return app;
  }

  if (typeof part === 'string') {
    return part;
  }

  // A component may count or clone its children, so they get no fragment around them.
  const { children, ...others } = part.props;
  const isRenderProp = typeof children === 'function';
  const props = propsWithContent(isRenderProp ? part.props : others, (inner) => render(inner, app));
  const childNodes = partsOf(children).map((child) => nodeOf(child, app));
  return createElement(part.component as ComponentType, props, ...childNodes);
}
