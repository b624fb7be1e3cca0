import path from 'node:path';
import type { Plugin } from 'vite';

const packageName = /^[@a-z][^:]*$/;
const createsVueApp = /\bcreate(SSR)?App\b/;
const hasReactRoutes = /\b(Routes|useRoutes|create(Browser|Hash|Memory)Router)\b/;

/** For each package, the module that stands in for it, and what shows that a file uses one of the replaced functions. */
const shims = new Map([
  ['react-dom/client', { file: 'react/client.js', use: /\b(createRoot|hydrateRoot)\b/ }],
  ['react-router', { file: 'react/reactRouter.js', use: hasReactRoutes }],
  ['react-router-dom', { file: 'react/reactRouterDom.js', use: hasReactRoutes }],
  ['@tanstack/react-router', { file: 'react/tanStackRouter.js', use: /\bcreateRouter\b/ }],
  ['vue', { file: 'vue/vue.js', use: createsVueApp }],
  ['vue/dist/vue.esm-bundler.js', { file: 'vue/vue.js', use: createsVueApp }],
  ['vue-router', { file: 'vue/vueRouter.js', use: /\bcreateRouter\b/ }],
  ['svelte', { file: 'svelte/svelte.js', use: /\bmount\s*\(/ }],
]);

/** Libraries keep the real packages, since the roots that they make, such as a toast's, are not the app's. */
export function isAppsOwn(id: string, browserFolder: string): boolean {
  return !id.includes('/node_modules/') && !id.startsWith('\0') && !id.startsWith(browserFolder);
}

/** Gives the files that create the app's root or its routes a shim in place of the framework or the router. */
export function shimPlugin(root: string, browserFolder: string): Plugin {
  const sources = new Map<string, string>();

  return {
    name: 'safetest:shims',
    enforce: 'pre',
    transform(code, id) {
      if (isAppsOwn(id, browserFolder)) {
        sources.set(id, code);
      }
    },
    resolveId(source, importer = '') {
      // The shims lie outside the app, and need its copy of each package.
      if (importer.startsWith(browserFolder) && packageName.test(source)) {
        return this.resolve(source, path.join(root, 'index.html'));
      }

      const shim = shims.get(source);
      return shim?.use.test(sources.get(importer) ?? '') ? `${browserFolder}/${shim.file}` : undefined;
    },
  };
}
