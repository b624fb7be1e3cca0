// Stands in for react-router-dom.
import * as library from 'react-router-dom';
import { routerShims } from './routerShims';

export * from 'react-router-dom';
export const { Routes, useRoutes, createBrowserRouter, createHashRouter, createMemoryRouter } = routerShims(library);
