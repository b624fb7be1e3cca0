import { Comment, Fragment, h, isVNode, type Component, type VNode } from 'vue';
import { wayToPage, type Outline } from '../outline';

type Render = (...args: unknown[]) => unknown;
type Slots = Record<string, unknown> & { default?: Render };

/** A copy of a root component that shows a mount in place of its page, and keeps the providers and layouts around it. */
export function withPage(root: Component, mount: Component): Component {
  const replacing = (render: Render): Render =>
    function (this: unknown, ...args) {
      return replacePage(render.apply(this, args), mount)[0];
    };

  if (typeof root === 'function') {
    return replacing(root as Render);
  }

  const { setup, render } = root as { setup?: Render; render?: Render };
  const replacingSetup: Render = (props, context) => {
    const result = setup?.(props, context);
    return typeof result === 'function' ? replacing(result as Render) : result;
  };
  return { ...root, setup: replacingSetup, render: render && replacing(render) } as Component;
}

function replacePage(children: unknown, mount: Component): VNode[] {
  const siblings = nodesIn(children);
  const way = wayToPage(siblings, describe);
  return way ? siblings.map((each) => (each === way ? withReplacedPage(way, mount) : each)) : [h(mount)];
}

/** The node is made anew, since a copy would keep the compiler's notes of which children can change. */
function withReplacedPage(node: VNode, mount: Component): VNode {
  const slots = slotsOf(node);
  if (!slots) {
    return h(node.type as string, node.props, replacePage(node.children, mount));
  }

  const others = Object.entries(slots).filter(([, slot]) => typeof slot === 'function');
  const content: Render = (...args) => replacePage(slots.default?.(...args), mount);
  return h(node.type as Component, node.props, { ...Object.fromEntries(others), default: content });
}

function describe(node: VNode): Outline<VNode> {
  const children = nodesIn(node.children);
  if (typeof node.type === 'string') {
    return { kind: 'element', name: node.type, children, hasContent: children.length > 0 };
  }

  const { name, __name } = node.type as { name?: string; __name?: string };
  const hasContent = node.type === Fragment || slotsOf(node)?.default !== undefined;
  return { kind: 'component', name: name ?? __name ?? '', children, hasContent };
}

function slotsOf({ children }: VNode): Slots | undefined {
  return typeof children === 'object' && children !== null && !Array.isArray(children) ? children : undefined;
}

function nodesIn(children: unknown): VNode[] {
  return [children].flat().filter(isVNode).filter((node) => node.type !== Comment);
}
