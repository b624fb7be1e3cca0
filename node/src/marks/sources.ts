import fs from 'node:fs';
import path from 'node:path';

const source = /\.(m?[jt]s|[jt]sx|vue|svelte)$/;
const notOfTheApp = /\.(d|test|spec|cy|stories|story)\.\w+$/;
const toolConfiguration = /^[^/]+\.config\.\w+$/;
const skippedAnywhere = new Set(['node_modules', '__tests__', '__mocks__']);
const skippedAtTheTop = new Set([
  ...['dist', 'build', 'out', 'bin', 'obj', 'coverage', 'public', 'wwwroot', 'storybook-static'],
  ...['test', 'tests', 'e2e', 'cypress', 'playwright-report', 'test-results'],
]);

/** The app's source files, in order, as paths that are relative to `root` and use `/`. */
export function listSources(root: string): string[] {
  return filesIn(root, '').filter(isSource).sort();
}

function isSource(file: string): boolean {
  return source.test(file) && !notOfTheApp.test(file) && !toolConfiguration.test(file);
}

function filesIn(root: string, folder: string): string[] {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const relative = path.posix.join(folder, entry.name);
    if (entry.name.startsWith('.') || skippedAnywhere.has(entry.name) || skippedAtTheTop.has(relative)) {
      return [];
    }
    if (entry.isDirectory()) {
      return filesIn(root, relative);
    }
    return entry.isFile() ? [relative] : [];
  });
}
