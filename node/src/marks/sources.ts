import fs from 'node:fs';
import path from 'node:path';

const script = /\.(m?[jt]s|[jt]sx|vue|svelte)$/;
const notOfTheApp = /\.(test|spec|cy|stories|story)\.\w+$|\.(cs|csproj|cshtml|razor|log|tsbuildinfo)$/;
const neverImported = /\.d\.\w+$|^[^/]+\.config\.\w+$|^public\/|(^|\/)\./;
const skippedAnywhere = new Set(['node_modules', '__tests__', '__mocks__']);
const skippedAtTheTop = new Set([
  ...['dist', 'build', 'out', 'bin', 'obj', 'coverage', 'wwwroot', 'storybook-static'],
  ...['test', 'tests', 'e2e', 'cypress', 'playwright-report', 'test-results'],
]);

/** The app's scripts and components, in order, as paths that are relative to `root` and use `/`. */
export function listSources(root: string): string[] {
  return listFiles(root).filter((file) => script.test(file) && !neverImported.test(file));
}

/** Like listSources, with all else that can change a build, such as styles, images and configuration. */
export function listFiles(root: string): string[] {
  const files = filesIn(root, '').filter((file) => !notOfTheApp.test(file));
  return files.sort();
}

function filesIn(root: string, folder: string): string[] {
  const entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  const isDotNetProject = folder !== '' && entries.some((entry) => entry.name.endsWith('.csproj'));
  if (isDotNetProject) {
    return [];
  }

  return entries.flatMap((entry) => {
    const relative = path.posix.join(folder, entry.name);
    if (entry.isFile()) {
      return [relative];
    }

    const isSkipped = entry.name.startsWith('.') || skippedAnywhere.has(entry.name) || skippedAtTheTop.has(relative);
    return entry.isDirectory() && !isSkipped ? filesIn(root, relative) : [];
  });
}
