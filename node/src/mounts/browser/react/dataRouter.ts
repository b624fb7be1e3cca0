import { createElement } from 'react';
import type * as ReactRouter from 'react-router';
import { reportCrash } from '../../../page/index';
import { addResettable, currentScene, isReused } from '../stage';
import { CrashReporter } from './crashReporter';
import { wrapElement } from './routeElements';

type Router = ReactRouter.DataRouter;
type Route = ReactRouter.RouteObject;

/** Makes a data router whose default error page does not hide a crash from the test. */
export function watchedRouter(library: typeof ReactRouter, routes: Route[], create: (routes: Route[]) => Router): Router {
  const isHandled = (error: unknown) => library.isRouteErrorResponse(error) || hasBoundary(router.state.matches[0].route);
  const watch = (route: Route) =>
    wrapElement(route, (element = createElement(library.Outlet)) => createElement(CrashReporter, { isHandled }, element));
  const router = create(routes.map(watch));

  let checked: unknown;
  const check = ({ errors, matches, location }: ReactRouter.RouterState) => {
    if (!errors || errors === checked) {
      return;
    }

    checked = errors;
    const error: unknown = errors[matches[0].route.id];
    if (!library.matchRoutes(router.routes, location, router.basename)) {
      currentScene()?.noteNoRoute();
    } else if (error !== undefined && !isHandled(error)) {
      reportCrash(error, "a route's loader or action");
    }
  };

  // The router keeps an early state for its first subscriber, which has to be the app's.
  const subscribe = router.subscribe.bind(router);
  router.subscribe = (subscriber) => {
    check(router.state);
    return subscribe((state, options) => {
      check(state);
      subscriber(state, options);
    });
  };
  return router;
}

/** In a reused page each mount gets a router of its own, since a router keeps what its loaders have returned. */
export function renewable(create: () => Router): Router {
  if (!isReused) {
    return create();
  }

  let router: Router | undefined;
  let isUsedByEntry = false;
  addResettable({
    settle: () => (isUsedByEntry = router !== undefined),
    reset() {
      router?.dispose();
      router = undefined;
      return isUsedByEntry ? 'the app uses its router before it renders' : undefined;
    },
  });
  return new Proxy({} as Router, { get: (_, name): unknown => Reflect.get((router ??= create()), name) });
}

function hasBoundary(route: Route): boolean {
  return route.errorElement != null || route.ErrorBoundary != null;
}
