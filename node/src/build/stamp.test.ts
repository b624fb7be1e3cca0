import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listSources } from '../marks';
import { Stamp } from './stamp';
import { TemporaryApp } from './temporary-app';

function builtApp(): TemporaryApp {
  const files = ['src/a.ts', '../shared/b.ts', '../out/Js.g.cs', '../out/front-end.json', '../out/dist/index.html'];
  const app = new TemporaryApp(Object.fromEntries(files.map((file) => [file, ''])));
  new Stamp(app.job, 'build').save([app.path('../shared/b.ts')]);
  expect(isCurrent(app)).toBe(true);
  return app;
}

function isCurrent(app: TemporaryApp): boolean {
  return new Stamp(app.job, 'build').isCurrent();
}

test.each([
  ...['src/a.ts', 'src/new.vue', 'src/build/a.css', 'public/a.png', '.env', 'vite.config.ts', 'node_modules/.package-lock.json'],
  ...['../shared/b.ts', '../package-lock.json', '../tools/cli.mjs'],
])('writing %s calls for a build', (file) => {
  const app = builtApp();

  app.write({ [file]: 'changed' });

  expect(isCurrent(app)).toBe(false);
});

test.each(['src/a.ts', '../shared/b.ts', '../out/Js.g.cs', '../out/dist/index.html'])('removing %s calls for a build', (file) => {
  const app = builtApp();

  fs.rmSync(app.path(file));

  expect(isCurrent(app)).toBe(false);
});

test('so do an older file, another mode and a VITE_ variable', () => {
  const app = builtApp();
  expect(new Stamp({ ...app.job, mode: 'staging' }, 'build').isCurrent()).toBe(false);

  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('VITE_TITLE', 'Shop');
  expect(isCurrent(app)).toBe(false);
  vi.unstubAllEnvs();

  fs.utimesSync(app.path('src/a.ts'), 1, 1);
  expect(isCurrent(app)).toBe(false);
});

test('outputs, tests and .NET projects do not', () => {
  const app = builtApp();

  app.write({ 'dist/a.js': '', 'src/a.test.ts': '', 'node_modules/.vite/a': '', 'Ui/Ui.csproj': '', 'Ui/obj/a.js': '', 'Program.cs': '' });

  expect(isCurrent(app)).toBe(true);
});

test('sources are the scripts and components of the app', () => {
  const sources = ['src/App.vue', 'src/Card.svelte', 'src/app.config.ts', 'src/build/a.jsx', 'src/main.tsx'];
  const others = ['vite.config.ts', '.eslintrc.js', 'public/a.js', 'dist/a.js', 'src/a.d.ts', 'src/a.stories.tsx', 'src/__tests__/a.ts'];
  const app = new TemporaryApp(Object.fromEntries([...others, ...sources].map((file) => [file, ''])));

  expect(listSources(app.job.root)).toEqual(sources);
});
