// Stands in for vue-router.
import { computed, type Component } from 'vue';
import { createRouter as create, isNavigationFailure, routerViewLocationKey, START_LOCATION } from 'vue-router';
import type { RouteLocationNormalizedLoaded as Route, Router, RouterOptions } from 'vue-router';
import { reportCrash } from '../../../page/index';
import type { Scene } from '../scene';
import { addResettable, currentScene, isStaged, noteKnownRouter } from '../stage';
import { stageOf } from './content';

export * from 'vue-router';

const stages = new WeakMap<Scene, Component>();

export function createRouter(options: RouterOptions): Router {
  const router = create(options);
  if (!isStaged) {
    return router;
  }

  const install = router.install.bind(router);
  router.install = (app) => {
    install(app);
    noteKnownRouter();

    // Only <RouterView> reads this, so guards and useRoute() see the real route.
    app.provide(routerViewLocationKey, viewedRoute(router));
    router.isReady().catch(reportFailure);
    addResettable({ restart: () => restart(router) });
  };
  return router;
}

function viewedRoute(router: Router) {
  return computed({
    get: () => {
      const route = router.currentRoute.value;
      const scene = currentScene();
      return route !== START_LOCATION && scene?.takes(route.path) ? withMount(route, scene) : route;
    },
    set: (route) => (router.currentRoute.value = route),
  });
}

function withMount(route: Route, scene: Scene): Route {
  const leaf = route.matched.at(-1);
  if (!leaf) {
    scene.noteNoRoute();
    return route;
  }

  const stage = stages.get(scene) ?? stageOf(scene);
  stages.set(scene, stage);

  // A layout with no default child has an empty <RouterView> at its own path.
  const isLayout = leaf.children.length > 0;
  const components = isLayout ? { default: stage } : { ...leaf.components, default: stage };
  const above = isLayout ? route.matched : route.matched.slice(0, -1);
  return { ...route, matched: [...above, { ...leaf, components, instances: {}, enterCallbacks: {} }] };
}

/** Navigates as for the first time, so that every guard runs with the new test's overrides. */
function restart(router: Router): void {
  const { base } = router.options.history;
  const address = base.includes('#') ? location.hash.slice(1) : location.pathname.slice(base.length) + location.search;
  router.currentRoute.value = START_LOCATION;
  router.replace(address || '/').catch(reportFailure);
}

function reportFailure(error: unknown): void {
  if (!isNavigationFailure(error)) {
    reportCrash(error, 'a navigation of Vue Router');
  }
}
