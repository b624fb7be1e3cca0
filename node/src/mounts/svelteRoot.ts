import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Svelte from 'svelte/compiler';
import type { Plugin } from 'vite';
import { isAppsOwn } from './shims';
import { addStage, pageModuleId } from './svelteStage';

/** Svelte has no usual router and no element tree to change at run time, so the place of mounts is written into the root component. */
export function svelteRootPlugin(root: string, browserFolder: string): Plugin {
  const rootComponents = new Set<string>();

  return {
    name: 'safetest:svelte-root',
    enforce: 'pre',
    resolveId: (source) => (source === pageModuleId ? `${browserFolder}/svelte/page.js` : undefined),
    transform: {
      order: 'pre',
      async handler(code, id) {
        if (rootComponents.has(id)) {
          const compiler = createRequire(path.join(root, 'package.json'))('svelte/compiler') as typeof Svelte;
          return addStage(code, compiler.parse);
        }

        const mounted = isAppsOwn(id, browserFolder) ? mountedFile(code) : undefined;
        const resolved = mounted === undefined ? null : await this.resolve(mounted, id);
        if (resolved) {
          rootComponents.add(resolved.id);
        }
      },
    },
  };
}

/** The specifier of the component that a module passes to Svelte's `mount`. */
export function mountedFile(code: string): string | undefined {
  const mounted = /\bmount\s*\(\s*([\w$]+)/.exec(code)?.[1];
  if (mounted === undefined) {
    return undefined;
  }

  const imports = [...code.matchAll(/\bimport\s+([\w$]+)\s+from\s*["']([^"']+\.svelte)["']/g)];
  return imports.find((match) => match[1] === mounted)?.[2];
}
