import { createContext, createElement, useContext, useLayoutEffect, useState, type ReactNode } from 'react';
import type * as ReactRouter from 'react-router';
import { currentScene } from '../stage';
import { Stage } from './content';
import { wrapElement } from './routeElements';

type Route = ReactRouter.RouteObject;

/** How the routes inside a route's element tell that route that they are there. */
const OuterRoute = createContext<{ hasInnerRoutes: boolean } | undefined>(undefined);

export function useInnerRoutes(): void {
  const outer = useContext(OuterRoute);
  useLayoutEffect(() => {
    if (outer) {
      Object.assign(outer, { hasInnerRoutes: true });
    }
  }, [outer]);
}

/** Gives a function that lets the mount take the place of each route's page. */
export function leafStager({ useLocation }: typeof ReactRouter): (routes: Route[]) => Route[] {
  function useMount() {
    const { pathname } = useLocation();
    const scene = currentScene();
    return scene?.takes(pathname) ? createElement(Stage, { scene }) : undefined;
  }

  function Leaf({ children }: { children?: ReactNode }): ReactNode {
    return useMount() ?? children;
  }

  /** Only rendering it tells whether the element of a route such as `people/*` is a page, or has more routes. */
  function Splat({ children }: { children?: ReactNode }): ReactNode {
    const mount = useMount();
    const [found] = useState({ hasInnerRoutes: false });
    const [isPage, setIsPage] = useState(false);
    useLayoutEffect(() => setIsPage(!found.hasInnerRoutes), [found]);
    return (isPage ? mount : undefined) ?? createElement(OuterRoute.Provider, { value: found }, children);
  }

  function stageRoute(route: Route, hasSiblings: boolean): Route {
    if (route.children?.length) {
      // A layout with no index route has an empty outlet at its own path.
      const needsIndex = route.path !== undefined && !route.path.endsWith('*') && !hasIndex(route.children);
      const index = needsIndex ? [{ index: true, element: createElement(Leaf) }] : [];
      return { ...route, children: [...stageRoutes(route.children), ...index] };
    }

    const isNotFoundPage = route.path === '*' && hasSiblings;
    const mayHaveRoutes = route.path?.endsWith('*') && !isNotFoundPage;
    return wrapElement(route, (element) => createElement(mayHaveRoutes ? Splat : Leaf, null, element));
  }

  function stageRoutes(routes: Route[]): Route[] {
    return routes.map((route) => stageRoute(route, routes.length > 1));
  }

  return stageRoutes;
}

function hasIndex(routes: Route[]): boolean {
  const isIndex = (route: Route) => route.index === true || route.path === '' || route.path === '/';
  return routes.some((route) => isIndex(route) || (route.path === undefined && hasIndex(route.children ?? [])));
}
