import { compile, parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { mountedFile } from './svelteRoot';
import { addStage } from './svelteStage';

/** The markup with what the mount replaces in «», after a check that it compiles. */
function replaced(source: string): string {
  const { code } = addStage(source, parse)!;
  compile(code, {});
  return code
    .replace(/<script[^]*<\/script>/, '')
    .replaceAll('{#if !SafeTest__.showsMount()}', '«')
    .replace('{:else}<SafeTest__.Stage />{/if}', '»');
}

test.each([
  ['a page with nothing around it', '«<Home />»'],
  ['a component around all else', '<Frame>«<Home />»</Frame>'],
  ['a provider among siblings', '<Toasts /><div><ThemeProvider>«<Home />»</ThemeProvider></div>'],
  ['a main element', '<nav></nav><main>«<h1>Home</h1>»</main>'],
  ['an empty main element', '«<main></main>»'],
  ['pages in branches', '<Layout>«{#if a}<main>A</main>{:else}<B />{/if}»</Layout>'],
  ['a provider that waits', '{#await a}Wait{:then}<UserProvider>«<Home />»</UserProvider>{/await}'],
  ['a snippet of the layout', '<Layout>{#snippet menu()}Menu{/snippet} «Home» </Layout>'],
  ['a named slot of the layout', '<Layout><p slot="menu">Menu</p>«<Home />»</Layout>'],
  ['the head', '<svelte:head><title>A</title></svelte:head>«<Home />»'],
])('the page is found with %s', (_, expected) => {
  expect(replaced(expected.replace(/[«»]/g, ''))).toBe(expected);
});

test('several siblings give way to one mount', () => {
  expect(replaced('<h1>A</h1><p>B</p>')).toBe('«<h1>A</h1>»«<p>B</p>{/if}');
});

test('lines stay where they are, and a style that needs a preprocessor is left alone', () => {
  const source = '<script lang="ts">\n  let a: number = 1;\n</script>\n<p>{a}</p>\n<style lang="sass">\np\n  color: $red\n</style>';

  const lines = addStage(source, parse)!.code.split('\n');

  expect(lines[1]).toBe('  let a: number = 1;');
  expect(lines.slice(4)).toEqual(source.split('\n').slice(4));
});

test('markup that does not parse is left to the plugin of the app', () => {
  expect(addStage('<p>{#if}', parse)).toBeUndefined();
});

test('the root component is the one that is passed to mount', () => {
  const code = 'import Toast from "./Toast.svelte";\nimport Root from "./Root.svelte";\nexport default mount(Root, { target });';

  expect(mountedFile(code)).toBe('./Root.svelte');
});
