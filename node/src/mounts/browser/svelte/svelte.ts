// Stands in for svelte.
import { flushSync, mount as mountOwn, unmount, type Component, type MountOptions } from 'svelte';
import type { Scene } from '../scene';
import { expectRoot, isStaged, noteRendered, setRoot, takeRoot } from '../stage';
import Stage from './Stage.svelte';

export * from 'svelte';

expectRoot();

export function mount(component: Component, options: MountOptions): object {
  if (!takeRoot()) {
    return mountOwn(component, options);
  }

  if (!isStaged) {
    const instance = mountOwn(component, options);
    noteRendered();
    return instance;
  }

  let shown: object | undefined;
  const show = (scene: Scene) => {
    const app = { component, props: options.props };
    shown = scene.wrapsApp ? mountOwn(Stage, { ...options, props: { app } }) : mountOwn(component, options);
    flushSync();
  };
  setRoot({ show, clear: () => shown && unmount(shown) });

  // The root's exports do not exist until the mount's components have loaded.
  return {};
}
