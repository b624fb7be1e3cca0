import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { findMarks, listSources } from '../marks';
import { errorLine } from './diagnostics';
import { markPlugins } from './mark-plugins';
import { loadVite } from './packages';
import { TemporaryApp } from './temporary-app';
import { makeTestBuild } from './test-build';

const tag = '/** @overridable */';

const runtime = `
  console.log('runtime');
  export const call = (id, kind, self, args, original) => id + ' ' + original.apply(self, args);
  export const value = (id, original) => original();
  export const register = () => {};
  export const setModules = (loaders) => console.log(Object.keys(loaders).join());`;

function appWith(vite: string, files: Record<string, string>): TemporaryApp {
  const app = new TemporaryApp({
    'index.html': '<html><head><script type="module" src="/src/main.ts"></script></head></html>',
    '../tools/browser/page/index.js': runtime,
    ...files,
  });
  app.install('vite', vite);
  return app;
}

async function build({ job }: TemporaryApp): Promise<string[]> {
  const marks = listSources(job.root).flatMap((file) => findMarks(file, fs.readFileSync(`${job.root}/${file}`, 'utf8')));
  return makeTestBuild(await loadVite(job.root), job, markPlugins(job, marks));
}

function failureOf(app: TemporaryApp): Promise<string> {
  return build(app).then(
    () => 'no error',
    (error) => errorLine(error, app.job.root),
  );
}

function scriptsOf(app: TemporaryApp): string[] {
  const names = fs.readdirSync(app.path('../out/dist/assets')).filter((name) => name.endsWith('.js'));
  return names.map((name) => app.path(`../out/dist/assets/${name}`));
}

/** The file and line to which the source maps lead from some text in the build. */
function originOf(app: TemporaryApp, text: string): string {
  const script = scriptsOf(app).find((file) => fs.readFileSync(file, 'utf8').includes(text))!;
  const lines = fs.readFileSync(script, 'utf8').split('\n');
  const line = lines.findIndex((each) => each.includes(text));
  const map = new SourceMap(JSON.parse(fs.readFileSync(`${script}.map`, 'utf8')) as SourceMapPayload);
  const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf(text)) as SourceMapping;
  return `${originalSource.split('/').at(-1)}:${originalLine + 1}`;
}

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

describe.each(['vite6', 'vite7', 'vite'])('with %s', (vite) => {
  test("the build has the app's configuration, guards and lines, and leaves the app's files alone", async () => {
    const app = appWith(vite, {
      'vite.config.ts': `export default {
        base: 'https://cdn.example/shop/',
        define: { NAME: '"Ada"' },
        server: { proxy: { '/api': 'http://localhost:5000' } },
        build: { outDir: 'dist', modulePreload: false, rollupOptions: { output: { dir: 'dist' } } },
      };`,
      'dist/index.html': 'production',
      '../shared/hello.ts': "export const hello = 'Hello';",
      'src/main.ts': "import { greet } from './greet'; console.log(greet(NAME));",
      'src/unused.js': `${tag} export const size = 1;`,
      'src/greet.ts': `import { hello } from '../../shared/hello';
        ${tag}
        export function greet(name: string) {
          return hello.concat(name);
        }`,
    });
    const before = app.snapshot();

    const read = await build(app);

    const entry = scriptsOf(app).find((file) => /index-[^/\\]*$/.test(file))!;
    const printed = execFileSync(process.execPath, [entry], { encoding: 'utf8' });
    expect(printed).toBe('runtime\nsrc/greet.ts,src/unused.js\njs:src/greet.ts#greet HelloAda\n');
    expect(originOf(app, 'concat(name')).toBe('greet.ts:4');
    expect(JSON.parse(fs.readFileSync(app.path('../out/front-end.json'), 'utf8'))).toEqual({
      base: '/shop/',
      proxy: [{ prefix: '/api', to: '/api' }],
    });
    expect(read).toContainEqual(expect.stringMatching(/shared\/hello\.ts$/));

    // Vite removes its compiled copy of the configuration without waiting.
    await expect.poll(() => app.snapshot()).toEqual(before);
  });

  test.each([
    ['src/main.ts', '\nconst a = ;', 'src/main.ts(2)'],
    ['src/main.ts', "\n\nimport './missing';", 'src/main.ts(3)'],
    ['src/main.ts', "\nimport 'undeclared';", 'src/main.ts(2)'],
    ['src/main.ts', "\nimport { b } from './a'; console.log(b);", 'src/main.ts(2)'],
    ['vite.config.ts', '\nexport default {;', 'vite.config.ts(2)'],
    ['vite.config.ts', "throw new Error('No certificate');", 'package.json'],
  ])('a failure in %s is one line with its place: %j', async (file, text, place) => {
    const app = appWith(vite, { 'src/main.ts': '', 'src/a.ts': 'export const a = 1;', [file]: text });

    const failure = await failureOf(app);

    expect(failure.split(': error SAFE244: ')[0]).toBe(app.path(place));
    expect(failure).not.toMatch(/[\n│]/);
  });

  test.each(['src/main.ts', 'vite.config.ts'])('a package that %s needs and that is not installed is named', async (file) => {
    const app = appWith(vite, {
      'package.json': '{ "type": "module", "dependencies": { "left-out": "1" } }',
      'src/main.ts': '',
      [file]: "import 'left-out'; export default {};",
    });

    expect(await failureOf(app)).toMatch(/package\.json: error SAFE242: .*left-out.*npm install/);
  });
});

test('guards and lines pass through the compilers of Vue and Svelte', async () => {
  const script = (name: string) => `lang="ts">
    ${tag} const ${name}Size: number = 2;
    ${tag} function ${name}Label<T>(a: T): string {
      return String(a).padEnd(${name}Size);
    }</script>`;
  const shared = `lang="ts">${tag} export const shared = () => 1;</script>`;
  const app = appWith('vite', {
    'vite.config.js': `import vue from '@vitejs/plugin-vue';
      import { svelte } from '@sveltejs/vite-plugin-svelte';
      export default { plugins: [vue(), svelte({ configFile: false })] };`,
    'src/main.ts': "import A from './A.vue'; import B from './B.svelte'; console.log(A, B);",
    'src/A.vue': `<template>{{ vueLabel(1) }}</template>\n<script ${shared}<script setup ${script('vue')}<style>p { top: 0 }</style>`,
    'src/B.svelte': `<p>{svelteLabel(1)}</p>\n<script module ${shared}<script ${script('svelte')}<style>p { top: 0 }</style>`,
  });
  ['vue', 'svelte', '@vitejs/plugin-vue', '@sveltejs/vite-plugin-svelte'].forEach((name) => app.install(name));

  await build(app);

  expect(originOf(app, 'padEnd(vueSize')).toBe('A.vue:5');
  expect(originOf(app, 'padEnd(svelteSize')).toBe('B.svelte:5');
  expect(originOf(app, '"js:src/A.vue#vueLabel"')).toBe('A.vue:4');
  expect(originOf(app, '"js:src/B.svelte#shared"')).toBe('B.svelte:2');

  app.write({ 'src/A.vue': '<template>\n\n<p></template>' });
  expect(await failureOf(app)).toContain('A.vue(3): error SAFE244');
  app.write({ 'src/A.vue': '<template>a</template>', 'src/B.svelte': '\n\n{#if}' });
  expect(await failureOf(app)).toContain('B.svelte(3): error SAFE244');
});

test('a plugin that removes the tags first fails the build', async () => {
  const app = appWith('vite', {
    'vite.config.js': "export default { plugins: [{ name: 'a', load: (id) => id.endsWith('main.ts') ? 'const a = 1' : null }] };",
    'src/main.ts': `${tag} const a = 1;`,
  });

  expect(await failureOf(app)).toMatch(/main\.ts: error SAFE244: .*removed the @overridable tags/);
});

test('a build with no page is refused', async () => {
  const app = appWith('vite', {
    'vite.config.js': "export default { build: { rollupOptions: { input: 'src/main.ts' } } };",
    'src/main.ts': 'console.log(1);',
  });

  expect(await failureOf(app)).toMatch(/vite\.config\.js: error SAFE244: The build made no index\.html/);
});

test.each([
  [{}, 'does not use Vite'],
  [{ 'package.json': '\uFEFF{ "devDependencies": { "vite": "8" } }' }, 'npm install'],
  [{ 'node_modules/vite/package.json': '{ "version": "5.4.0" }' }, 'has Vite 5.4.0'],
])('a front end without a usable Vite is refused: %j', async (files, reason) => {
  const failure = await failureOf(new TemporaryApp(files));

  expect(failure).toContain('package.json: error SAFE242: ');
  expect(failure).toContain(reason);
});
