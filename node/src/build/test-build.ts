import fs from 'node:fs';
import path from 'node:path';
import type * as Vite from 'vite';
import { FrontEndError } from '../errors';
import { proxyWarningLine } from './diagnostics';
import { explainFailure } from './failures';
import { type Job, outputs } from './job';
import { readProxy } from './proxy';

/** Builds the front end into `out`, with its own configuration and our plugins. Returns the user's files that the build read. */
export async function makeTestBuild(vite: typeof Vite, job: Job, plugins: Vite.Plugin[]): Promise<string[]> {
  const seen: Seen = { modules: [] };

  // As under `npm run build`, Vite and its plugins find their configuration from the working directory.
  process.chdir(job.root);
  try {
    await vite.build({ mode: job.mode, logLevel: 'warn', plugins: [...plugins, outputPlugin(job), watcherPlugin(seen)] });
  } catch (error) {
    console.error(error);
    throw explainFailure(error, job.root);
  }

  const config = seen.config!;
  if (!fs.existsSync(path.join(job.out, outputs.dist, 'index.html'))) {
    const message = 'The build made no index.html. SafeTest needs a Vite app whose entry is index.html, not a library or a server build.';
    throw new FrontEndError(message, config.configFile);
  }

  writeSettings(job, config);
  const files = [...seen.modules, ...config.configFileDependencies].map((id) => id.split('?')[0]);
  return files.filter((file) => path.isAbsolute(file) && !file.includes('/node_modules/') && fs.existsSync(file));
}

/** Has the last word on where the build writes, since Vite empties the folders that the configuration names. */
function outputPlugin({ out }: Job): Vite.Plugin {
  const redirect = (build: Vite.BuildEnvironmentOptions) => {
    // Mounts find components by their function names, which a minifier would change.
    Object.assign(build, { outDir: path.join(out, outputs.dist), emptyOutDir: true, write: true, sourcemap: true, minify: false });
    Object.assign(build, { watch: null, reportCompressedSize: false, chunkSizeWarningLimit: Infinity });
    for (const output of [build.rollupOptions?.output, build.rolldownOptions?.output].flat()) {
      delete output?.dir;
      delete output?.sourcemap;
    }
  };
  return {
    name: 'safetest:output',
    enforce: 'post',
    config: {
      order: 'post',
      handler(config) {
        config.cacheDir = path.join(out, 'cache');

        // From a CDN, the page would load the production files.
        config.base = config.base?.replace(/^(https?:)?\/\/[^/]+\/?/, '/');
        redirect((config.build ??= {}));
      },
    },
    configEnvironment: { order: 'post', handler: (_, environment) => redirect((environment.build ??= {})) },
  };
}

interface Seen {
  config?: Vite.ResolvedConfig;
  modules: string[];
}

function watcherPlugin(seen: Seen): Vite.Plugin {
  return {
    name: 'safetest:inputs',
    configResolved(config) {
      seen.config = config;
    },
    buildEnd() {
      seen.modules = [...this.getModuleIds()];
    },
  };
}

function writeSettings({ out }: Job, config: Vite.ResolvedConfig): void {
  const warn = (message: string) => console.log(proxyWarningLine(path.resolve(config.configFile ?? 'package.json'), message));
  const settings = { base: config.base.startsWith('/') ? config.base : '/', proxy: readProxy(config.server.proxy ?? {}, warn) };
  fs.writeFileSync(path.join(out, outputs.settings), JSON.stringify(settings, undefined, 2));
}
