// Stands in for react-router.
import * as library from 'react-router';
import { routerShims } from './routerShims';

export * from 'react-router';
export const { Routes, useRoutes, createBrowserRouter, createHashRouter, createMemoryRouter } = routerShims(library);
