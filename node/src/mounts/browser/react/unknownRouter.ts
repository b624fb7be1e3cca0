import { Children, cloneElement, createElement, isValidElement, useState, type ReactElement, type ReactNode } from 'react';
import { wayToPage, type Outline } from '../outline';
import { hasKnownRouter } from '../stage';

type Element = ReactElement<{ children?: ReactNode }>;
type Render = (props: object) => ReactNode;

/** The members by which React tells its kinds of component apart. */
interface ComponentType {
  $$typeof?: symbol;
  displayName?: string;
  name?: string;
  prototype?: { isReactComponent?: unknown };
  type?: ComponentType;
  _payload?: unknown;
  _init?: (payload: unknown) => ComponentType;
}

/**
 * Puts a mount in place of the page, and keeps the providers and layouts around it.
 * @param isOutside Whether these are the elements of the entry point, and not those of its root component.
 */
export function replacePage(children: ReactNode, mount: ReactNode, isOutside = true): ReactNode {
  const siblings: ReactNode[] = Children.toArray(children);
  const way = wayToPage(siblings, describe) ?? (isOutside ? siblings.findLast(isComponent) : undefined);
  if (!isValidElement<Element['props']>(way)) {
    return mount;
  }

  const replaced = isComponent(way) && way.props.children === undefined
    ? createElement(Opened, { key: way.key, element: way, mount })
    : cloneElement(way, undefined, replacePage(way.props.children, mount, isOutside));
  return siblings.length === 1 ? replaced : siblings.map((each) => (each === way ? replaced : each));
}

/** Runs the root component as part of this one, which is the only way to see the elements that it returns. */
function Opened({ element, mount }: { element: Element; mount: ReactNode }): ReactNode {
  const render = functionOf(element.type as ComponentType);

  // A lazy root component has only now loaded its router.
  const [hasRouter] = useState(hasKnownRouter);
  if (hasRouter) {
    return element;
  }

  if (!render) {
    return mount;
  }

  const rendered = render(element.props);
  return rendered ? replacePage(rendered, mount, false) : rendered;
}

function functionOf(type: ComponentType): Render | undefined {
  if (typeof type === 'function') {
    return (type as ComponentType).prototype?.isReactComponent ? undefined : type;
  }

  // The first is a lazy component, which suspends until it has loaded. The second is a memo.
  const inner = type._init?.(type._payload) ?? type.type;
  return inner && functionOf(inner);
}

function isComponent(node: ReactNode): boolean {
  return isValidElement(node) && ['function', 'object'].includes(typeof node.type);
}

function describe(node: ReactNode): Outline<ReactNode> {
  if (!isValidElement<Element['props']>(node)) {
    return { kind: 'element', name: '', children: [], hasContent: false };
  }

  const children = Children.toArray(node.props.children);
  const hasContent = children.some(isValidElement);
  return typeof node.type === 'string'
    ? { kind: 'element', name: node.type, children, hasContent }
    : { kind: 'component', name: nameOf(node.type as ComponentType), children, hasContent };
}

function nameOf(type: ComponentType): string {
  const isContext = /^react\.(context|provider)$/.test(type.$$typeof?.description ?? '');
  const name = type.displayName ?? type.name ?? type.type?.name ?? '';

  // The bundler numbers names that clash.
  return isContext ? 'Provider' : name.replace(/\$\d+$/, '');
}
