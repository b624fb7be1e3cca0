// Stands in for vue.
import { createApp as create, createSSRApp as createHydrating, h, nextTick, shallowRef, type App, type Component } from 'vue';
import { reportCrash } from '../../../page/index';
import type { Scene } from '../scene';
import { expectRoot, hasKnownRouter, isStaged, noteRendered, setRoot, takeRoot } from '../stage';
import { stageOf } from './content';
import { resetStoresOf } from './pinia';
import { withPage } from './unknownRouter';

export * from 'vue';

type Props = Record<string, unknown> | null;

expectRoot();

export const createApp = (root: Component, props?: Props) => appOf(create, root, props);
export const createSSRApp = (root: Component, props?: Props) => appOf(createHydrating, root, props);

function appOf(createOwn: typeof create, root: Component, props?: Props): App {
  if (!takeRoot()) {
    return afterMount(createOwn(root, props));
  }

  if (!isStaged) {
    return afterMount(createOwn(root, props), noteRendered);
  }

  // This app never hydrates, since the server's HTML is that of the app's page.
  const shown = shallowRef<Component>();
  const app = create({ render: () => shown.value && h(shown.value) });
  const change = (component?: Component) => {
    shown.value = component;
    return nextTick();
  };

  return afterMount(app, () => {
    resetStoresOf(app);
    setRoot({ show: (scene) => change(staged(scene, root, props)), clear: change });
  });
}

function staged(scene: Scene, root: Component, props?: Props): Component {
  if (scene.wrapsApp) {
    return stageOf(scene, () => h(root, props));
  }

  const shownRoot = hasKnownRouter() || !scene.startsAtMount ? root : withPage(root, stageOf(scene));
  return () => h(shownRoot, props);
}

function afterMount(app: App, action?: () => void): App {
  const mount = app.mount.bind(app);
  app.mount = (...args) => {
    reportErrors(app);
    const instance = mount(...args);
    action?.();
    return instance;
  };
  return app;
}

/** In a build, Vue only logs an error that no `errorCaptured` hook has stopped. */
function reportErrors(app: App): void {
  const handler = app.config.errorHandler ?? ((error: unknown) => console.error(error));
  app.config.errorHandler = (error, instance, info) => {
    reportCrash(error, 'a Vue component');
    handler(error, instance, info);
  };
}
