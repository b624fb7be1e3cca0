import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import type { Mark } from '../marks';
import { findMarked } from '../marks/marked';
import { addGuards, runtimeModule } from './guards';
import type { Job } from './job';

const startModule = 'virtual:safetest/start';

/** The Vite plugins that make the marks work. */
export function markPlugins({ root, tools }: Job, marks: Mark[]): Plugin[] {
  const pathsById = new Map(marks.map((mark) => [moduleId(root, mark.path), mark.path]));
  return [runtimePlugin(tools, pathsById), guardPlugin(pathsById)];
}

function runtimePlugin(tools: string, pathsById: Map<string, string>): Plugin {
  const ids = new Map([
    [runtimeModule, moduleId(tools, 'browser/page/index.js')],
    [startModule, `\0${startModule}`],
  ]);
  return {
    name: 'safetest:runtime',
    enforce: 'pre',
    resolveId: (source) => ids.get(source),
    load: (id) => (id === ids.get(startModule) ? startCode(pathsById) : undefined),
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module' }, children: `import '${startModule}';`, injectTo: 'head-prepend' }],
    },
  };
}

function startCode(pathsById: Map<string, string>): string {
  const loaders = [...pathsById].map(([id, file]) => `${JSON.stringify(file)}: () => import(${JSON.stringify(id)}),`);
  return [`import { setModules } from '${runtimeModule}';`, 'setModules({', ...loaders, '});'].join('\n');
}

function guardPlugin(pathsById: Map<string, string>): Plugin {
  return {
    name: 'safetest:guards',
    enforce: 'pre',
    transform: {
      // Before the app's own plugins, which drop comments.
      order: 'pre',
      handler(code, id) {
        const [file, query] = id.split('?');
        const markedPath = pathsById.get(file);
        if (!markedPath) {
          return undefined;
        }

        // A query gives either a part of a file, such as a component's styles, or the whole again, as when a router splits it.
        const isAsWritten = code.trim() === fs.readFileSync(file, 'utf8').trim();
        if (query && !isAsWritten) {
          return undefined;
        }

        const marked = findMarked(markedPath, code);
        if (marked.length === 0) {
          this.error('A plugin removed the @overridable tags of this file before SafeTest saw them. Leave the file out of that plugin.');
        }

        const output = addGuards(code, marked);
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() };
      },
    },
  };
}

function moduleId(folder: string, file: string): string {
  return path.join(folder, file).split(path.sep).join('/');
}
