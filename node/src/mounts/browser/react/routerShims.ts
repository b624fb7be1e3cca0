import type * as ReactRouter from 'react-router';
import { isStaged, noteKnownRouter } from '../stage';
import { renewable, watchedRouter } from './dataRouter';
import { leafStager, useInnerRoutes } from './leafRoutes';

type Route = ReactRouter.RouteObject;

/** The replaced functions of React Router, which two packages export. */
export function routerShims(library: typeof ReactRouter) {
  // React Router 5 has other routes, and counts as unknown.
  if ('useRoutes' in library) {
    noteKnownRouter();
  }

  const stageRoutes = isStaged ? leafStager(library) : (routes: Route[]) => routes;

  const useRoutes: typeof library.useRoutes = (routes, location) => {
    useInnerRoutes();
    return library.useRoutes(stageRoutes(routes), location);
  };

  const Routes: typeof library.Routes = ({ children, location }) => useRoutes(library.createRoutesFromChildren(children), location);

  function dataRouter<Options>(create: (routes: Route[], options?: Options) => ReactRouter.DataRouter) {
    return (routes: Route[], options?: Options) =>
      renewable(() => watchedRouter(library, stageRoutes(routes), (changed) => create(changed, options)));
  }

  return {
    useRoutes,
    Routes,
    createBrowserRouter: dataRouter(library.createBrowserRouter),
    createHashRouter: dataRouter(library.createHashRouter),
    createMemoryRouter: dataRouter(library.createMemoryRouter),
  };
}
