import { beforeAll, expect, test } from 'vitest';
import { Generated } from './generated';
import { pascalCase } from './name/identifiers';

const files = {
  'src/Header.tsx': 'export const Header = () => <b />; export const Footer = () => <b />;',
  'src/admin/Header.tsx': 'export default () => <b />;',
  'src/admin/Menu/index.tsx': 'export default () => <b />;',
  'src/shop/cards/a.tsx': 'export const Card = () => <b />;',
  'src/shop/cards/b.tsx': 'export const Card = () => <b />;',
  'src/api/odd.ts': String.raw`
    interface Footer { footer: string; equals: string; 'a-b': 1; aB: 2; '"\\\u2028': 3 }
    /** Ends </summary> & goes on.
     * @overridable */
    export function toString(params: Footer, original: string) {}
    /** @overridable */ export function load() {}
    /** @overridable */ export function loadPoint() {}`,
  'src/cache/odd.ts': '/** @overridable */ export function load() {}',
};

let js: Generated;

beforeAll(async () => {
  js = await Generated.from(files);
});

test.each([
  ['fetchURL', 'FetchURL'],
  ['MAX_ITEMS', 'MaxItems'],
  ['aria-label', 'AriaLabel'],
  ['$store', 'Store'],
  ['2xl', '_2xl'],
  ['größe', 'Größe'],
  ['名前', '名前'],
  ['𠮷野', 'U20BB7野'],
  ['<=', 'U3cU3d'],
  ['', 'Empty'],
])('names %j %s', (text, name) => {
  expect(pascalCase(text)).toBe(name);
});

test('adds a folder or a file only to namesakes, and a type gives way to a component', () => {
  expect(js.types).toEqual(['Header', 'Footer', 'Admin_Header', 'Menu', 'A_Card', 'B_Card', 'Api_Footer']);
  expect(['Api_Load', 'Cache_Load', 'LoadPoint'].map((point) => js.signatureOf(point))).toEqual(['void ()', 'void ()', 'void ()']);
});

test('avoids the names that C# has taken', () => {
  const names = js.membersOf('Api_Footer').map((member) => member.split(' ').at(-1));

  expect(names).toEqual(['Footer', 'EqualsValue', 'AB', 'ABValue', 'U22U5cU2028']);
  expect(js.signatureOf('Api_ToString')).toBe('void (Api_Footer params, string original_2)');
});

test("keeps the front end's text as text", () => {
  expect(js.csharp).toContain(String.raw`Get<double>("\"\\\u2028")`);
  expect(js.csharp).toContain('Ends &lt;/summary&gt; &amp; goes on.</summary>');
  expect(js.csharp).not.toContain('\u2028');
});

test('gives the same code in another folder and for another order of files', async () => {
  const again = await Generated.from(files, (sources) => sources.toReversed());

  expect(again.csharp).toBe(js.csharp);
});
