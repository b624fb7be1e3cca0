import { describe, expect, test } from 'vitest';
import { FrontEndError } from '../errors';
import { findMarks } from './index';

const tag = '/** @overridable */';

describe('a tag marks', () => {
  test.each([
    ['a.ts', `${tag} export async function load<T>(page: T) {}`, 'function', 'load'],
    ['a.ts', `${tag} export default function load() {}`, 'function', 'load'],
    ['a.ts', `export ${tag} const load = (async () => 1) satisfies Loader;`, 'function', 'load'],
    ['a.js', `/**\n * Loads.\n * @overridable\n */\nconst load = function () {};`, 'function', 'load'],
    ['a.tsx', `${tag} export const useFlags = () => <p>hi</p>;`, 'hook', 'useFlags'],
    ['a.jsx', `let a; ${tag} function user() { return <p />; }`, 'function', 'user'],
    ['a.ts', `${tag} export const größe: number = 3;`, 'value', 'größe'],
    ['a.ts', `${tag} const later = [async () => await 1];`, 'value', 'later'],
    ['a.ts', `class Api { ${tag} static load() {} }`, 'method', 'Api.load'],
    ['a.ts', `class Api { @logged ${tag} load() {} }`, 'method', 'Api.load'],
    ['a.ts', `class Api { ${tag} load = () => 1; }`, 'method', 'Api.load'],
    ['a.ts', `class Api { ${tag} get size() { return 1; } }`, 'getter', 'Api.size'],
    ['a.ts', `const useCart = defineStore('cart', { actions: { ${tag} load() {} } });`, 'method', 'useCart.load'],
  ])('in %s: %s', (path, text, kind, fullName) => {
    const [name, owner] = fullName.split('.').reverse();

    expect(findMarks(path, text)).toEqual([{ id: `js:${path}#${fullName}`, path, name, owner, kind, nameStart: text.indexOf(name) }]);
  });

  test.each(['vue', 'svelte'])('in each script of a .%s file, which is the owner', (extension) => {
    const path = `src/Card.${extension}`;
    const text = `<!-- <script>${tag} let no;</script> --><p>😀 ${tag}</p>
      <script>${tag} export const size = 1;</script>
      <script lang="ts" generics="T extends Array<string>">${tag} function load(a: T) {}</script>`;

    expect(findMarks(path, text)).toEqual([
      { id: `js:${path}#size`, path, name: 'size', owner: 'Card', kind: 'value', nameStart: text.indexOf('size') },
      { id: `js:${path}#load`, path, name: 'load', owner: 'Card', kind: 'function', nameStart: text.indexOf('load') },
    ]);
  });
});

test.each([
  `const text = '${tag}';`,
  `const text = \`\${1}${tag}\`;`,
  `const view = <p>${tag}</p>;`,
  '/** Takes no `@overridable` tag. */ let a;',
  '// Mark it @overridable later.\nlet a;',
])('text is no tag: %s', (text) => {
  expect(findMarks('a.tsx', text)).toEqual([]);
});

test.each([
  [`${tag} class Api {}`, 'only a named function'],
  [`${tag} interface Api {}`, 'only a named function'],
  [`class Api { ${tag} set size(value) {} }`, 'only a named function'],
  [`class Api { ${tag} }`, 'only a named function'],
  [tag, 'only a named function'],
  ['// @overridable\nfunction load() {}', 'plain comment'],
  [`function outer() { ${tag} function inner() {} }`, 'top level'],
  [`function outer() { return { ${tag} load() {} }; }`, 'top level'],
  [`${tag} export default function () {}`, 'no name'],
  [`${tag} function load(): void;\nfunction load() {}`, 'no body'],
  [`${tag} function* load() {}`, 'generator'],
  [`${tag} let size = 1;`, 'with const'],
  [`${tag} const a = 1, b = 2;`, 'one plain name'],
  [`${tag} const { a } = b;`, 'one plain name'],
  [`${tag} declare const a: number;`, 'no value'],
  [`${tag} const a = (await load()).b;`, 'awaited'],
  [`${tag} let a = $state(1);`, '$state()'],
  [`${tag} const props = defineProps<Props>();`, 'defineProps()'],
  [`class Api { ${tag} size = 1; }`, 'field'],
  [`class Api { ${tag} #load() {} }`, 'plain name'],
  [`class Api { ${tag} load() {} ${tag} static load() {} }`, 'Rename one'],
])('a tag that cannot work is an error with its line: %s', (text, reason) => {
  const find = () => findMarks('src/a.ts', `\r\n\r\n${text}`);

  expect(find).toThrow(FrontEndError);
  expect(find).toThrow(reason);
  expect(find).toThrow(expect.objectContaining({ file: 'src/a.ts', line: 3 }));
});
