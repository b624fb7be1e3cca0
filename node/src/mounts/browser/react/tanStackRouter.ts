// Stands in for @tanstack/react-router.
import { createRouter as create, isNotFound, isRedirect, Outlet, useMatch } from '@tanstack/react-router';
import { createElement, type ComponentType, type ReactNode } from 'react';
import { addResettable, currentScene, isStaged, noteKnownRouter } from '../stage';
import { Stage } from './content';
import { CrashReporter } from './crashReporter';

export * from '@tanstack/react-router';

type Page = ComponentType & { preload?: () => unknown };

/** The part of the library's types that is used here. The rest depends on the app's routes. */
interface Route {
  children?: unknown;
  options: { component?: Page; errorComponent?: unknown };
}

interface Router {
  routeTree: Route;
  routesById: Record<string, Route>;
  options: { defaultComponent?: Page; defaultErrorComponent?: unknown };
}

noteKnownRouter();
addResettable({ reset: () => 'TanStack Router keeps what it has loaded' });

export function createRouter(options: never): unknown {
  const router = create(options) as unknown as Router;
  const root = router.routeTree;
  const leaves = isStaged ? Object.values(router.routesById).filter((route) => !route.children) : [];
  for (const leaf of leaves) {
    wrapComponent(router, leaf, (page) => createElement(Leaf, null, page));
  }

  const hasBoundary = () => Boolean(root.options.errorComponent ?? router.options.defaultErrorComponent);
  const isHandled = (error: unknown) => isNotFound(error) || isRedirect(error) || hasBoundary();
  wrapComponent(router, root, (page) => createElement(CrashReporter, { isHandled }, page));
  return router;
}

function Leaf({ children }: { children?: ReactNode }): ReactNode {
  const { pathname }: { pathname: string } = useMatch({ strict: false });
  const scene = currentScene();
  return scene?.takes(pathname) ? createElement(Stage, { scene }) : children;
}

/** A lazy route sets its component later, hence the accessor. */
function wrapComponent(router: Router, route: Route, wrap: (page: ReactNode) => ReactNode): void {
  let page = route.options.component;
  const Wrapped = () => wrap(createElement(page ?? router.options.defaultComponent ?? Outlet));
  Wrapped.preload = () => page?.preload?.();
  Object.defineProperty(route.options, 'component', {
    enumerable: true,
    configurable: true,
    get: () => Wrapped,
    set: (loaded: Page) => (page = loaded === Wrapped ? page : loaded),
  });
}
