import { camelize, defineComponent, h, onMounted, type Component, type VNode, type VNodeChild } from 'vue';
import { partsOf, propsWithContent, theApp, withContent, type ComponentPart, type Part } from '../content';
import { stageAttributes, stageTag, type Scene } from '../scene';

const slotPrefix = 'slot:';

/** Makes the component that shows a mount. `app` renders the app's own root, for a mount that wraps it. */
export function stageOf(scene: Scene, app?: () => VNode): Component {
  const render = (parts: Part[]): VNodeChild[] => parts.map(nodeOf);

  function nodeOf(part: Part): VNodeChild {
    if (part === theApp) {
      return app?.();
    }

    if (typeof part === 'string') {
      return part;
    }

    const entries = Object.entries(part.props).filter(([, value]) => value !== undefined);
    const props = Object.fromEntries(entries.filter(([key]) => slotName(key) === undefined));
    const slots = entries.filter(([key]) => slotName(key) !== undefined).map(([key, value]) => [slotName(key), slotOf(value)]);
    return h(part.component as Component, propsWithContent(props, render), Object.fromEntries(slots) as Record<string, unknown>);
  }

  function slotOf(content: unknown) {
    return (...slotProps: unknown[]): unknown => {
      const shown = withContent(content, render);
      return typeof shown === 'function' ? Reflect.apply(shown, undefined, slotProps) : shown;
    };
  }

  return defineComponent({
    inheritAttrs: false,
    setup(_, { attrs }) {
      onMounted(() => scene.noteShown());
      const [mounted] = partsOf(scene.content) as ComponentPart[];
      return () => (scene.wrapsApp ? nodeOf(mounted) : h(stageTag, stageAttributes, [nodeOf(withRouteProps(mounted, attrs))]));
    },
  });
}

function slotName(key: string): string | undefined {
  if (key === 'children') {
    return 'default';
  }

  return key.startsWith(slotPrefix) ? key.slice(slotPrefix.length) : undefined;
}

/** A route with `props` passes its values to its page. The mount gets those that it declares and that the test has not set. */
function withRouteProps({ component, props }: ComponentPart, routeProps: Record<string, unknown>): ComponentPart {
  const declared = (component as { props?: string[] | object }).props ?? [];
  const names = (Array.isArray(declared) ? (declared as string[]) : Object.keys(declared)).map(camelize);
  const taken = Object.entries(routeProps).filter(([name]) => names.includes(camelize(name)));
  return { component, props: { ...Object.fromEntries(taken), ...props } };
}
