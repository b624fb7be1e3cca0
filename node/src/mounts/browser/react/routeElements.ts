import { createElement, type ComponentType, type ReactNode } from 'react';
import type { RouteObject } from 'react-router';

type Wrap = (element: ReactNode) => ReactNode;
type Shown = Pick<RouteObject, 'element' | 'Component'>;

/** Wraps what a route of React Router shows, in whichever way the route names it. `wrap` gets undefined if it names nothing. */
export function wrapElement(route: RouteObject, wrap: Wrap): RouteObject {
  const { lazy } = route;
  if (!lazy || route.element !== undefined || route.Component) {
    return wrapShown(route, wrap);
  }

  if (typeof lazy === 'function') {
    return { ...route, lazy: async () => wrapShown(await lazy(), wrap) };
  }

  const { element, Component, ...others } = lazy;
  const load = async () => wrapShown({ element: await element?.(), Component: await Component?.() }, wrap).element;
  return { ...route, lazy: { ...others, element: load } };
}

function wrapShown<Route extends Shown>(route: Route, wrap: Wrap): Route {
  const { Component, element, ...others } = route;
  return { ...others, element: wrap(Component ? createElement(Component as ComponentType) : element) } as Route;
}
