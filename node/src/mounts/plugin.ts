import path from 'node:path';
import type { Plugin } from 'vite';
import type { ComponentRef } from '../types/index';
import { shimPlugin } from './shims';
import { svelteRootPlugin } from './svelteRoot';

const componentsId = 'virtual:safetest/components';
const stageId = 'virtual:safetest/stage';

/** What the test build needs so that a test can mount components in it. */
export function mountPlugins(root: string, components: ComponentRef[], toolsFolder: string): Plugin[] {
  const browserFolder = withSlashes(path.join(toolsFolder, 'browser/mounts/browser'));
  return [stagePlugin(root, components, browserFolder), shimPlugin(root, browserFolder), svelteRootPlugin(root, browserFolder)];
}

function stagePlugin(root: string, components: ComponentRef[], browserFolder: string): Plugin {
  const ids = new Map([
    [componentsId, `\0${componentsId}`],
    [stageId, `${browserFolder}/stage.js`],
  ]);

  return {
    name: 'safetest:stage',
    enforce: 'pre',
    resolveId: (source) => ids.get(source),
    load: (id) => (id === ids.get(componentsId) ? loadersOf(root, components) : undefined),

    // The app imports most components itself. They stay in its own chunk, as is meant, and the bundler would warn of each.
    onLog: (_, log) => (log.message.includes(componentsId) && log.message.includes('statically imported') ? false : undefined),

    // The shims import the stage too, but an app may load them long after its page.
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module' }, children: `import '${stageId}';`, injectTo: 'head' }],
    },
  };
}

/** The imports are dynamic, so that a component's module runs only if the app or the test needs it. */
function loadersOf(root: string, components: ComponentRef[]): string {
  const entries = components.map((component) => {
    const file = JSON.stringify(withSlashes(path.resolve(root, component.path)));
    const name = JSON.stringify(component.exportName);
    return `  [${JSON.stringify(component.id)}, () => import(${file}).then((module) => module[${name}])],`;
  });
  return ['export default new Map([', ...entries, ']);'].join('\n');
}

function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}
