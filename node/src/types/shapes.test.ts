import { beforeAll, expect, test } from 'vitest';
import { Generated } from './generated';

const options = Array.from({ length: 100 }, (_, index) => `option${index}?: string;`).join(' ');
const chain = Array.from({ length: 3000 }, (_, index) => `interface Link${index} { next: Link${index + 1} }`).join('\n');

let js: Generated;

beforeAll(async () => {
  js = await Generated.from({
    'node_modules/query/index.d.ts': `
      export interface Client { cache: Client }
      export interface Result<T> { data: T; isLoading: boolean; client: Client; counts: Record<'a' | 'b', number>; _own: 1 }
      export type Infer<T extends { output: unknown }> = T['output'];
      export interface Options { id: string; ${options} }`,
    'src/shapes.ts': `
      import type { Infer, Options, Result } from 'query';
      type Role = 'admin' | 'read-only';
      enum Level { Low, High = 5 }
      enum Tone { Warm = 'w', Cold = 'c' }
      interface Person { name: string; role?: Role; boss: Person | null; address: { city: string } }
      interface Page<T> { items: T[] }
      type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
      interface Nest<T> { inner: Nest<T[]> }
      type Tree = Tree[];
      class HttpError extends Error { status = 500; }
      class Cart { total = 0; private secret = 1; #hidden = 2; add() {} get isEmpty() { return true; } }
      declare const schema: { output: { id: number } };
      type Order = Infer<typeof schema>;
      interface Mine extends Options { own: string }
      ${chain}

      interface Scalars {
        big: bigint; at: Date; bytes: Uint8Array; failure: HttpError; id: string & { brand: 'id' }; size: 1 | 2; open: 'a' | (string & {});
      }
      interface Collections {
        list: readonly string[]; tags: Set<string>; byId: Map<number, Person>; scores: Record<string, number>;
        pair: [number, string]; ragged: [number, number?]; save(id: number): Promise<void>;
      }
      interface Loose { anything: any; mixed: string | number; element: HTMLElement; tree: Tree; maker: typeof Cart }
      interface Uses {
        level: Level; tone: Tone; page: Page<Person>; draft: Partial<Person>; shape: Shape; nest: Nest<string>;
        cart: Cart; result: Result<Person>; mine: Mine; link: Link0; orders: Order[]; byRole: Record<Role, number>;
      }
      /** @overridable */ export function take(a: Scalars, b: Collections, c: Loose, d: Uses) {}`,
  });
});

test.each([
  ['Person', ['required string Name', 'Role? Role', 'required Person? Boss', 'required PersonAddress Address']],
  ['PartialOfPerson', ['string? Name', 'Role? Role', 'Person? Boss', 'PersonAddress? Address']],
  ['PageOfPerson', ['required IReadOnlyList<Person> Items']],
  ['Shape', ['required ShapeKind Kind', 'double? Radius', 'double? Side']],
  ['Role', ['[JsName("admin")] Admin', '[JsName("read-only")] ReadOnly']],
  ['Tone', ['[JsName("c")] Cold', '[JsName("w")] Warm']],
  ['Level', ['Low = 0', 'High = 5']],
  ['Order', ['required double Id']],
  ['RecordOfRoleAndNumber', ['required double Admin', 'required double ReadOnly']],
  ['Cart', ['required double Total', 'required bool IsEmpty']],
])('describes %s', (type, members) => {
  expect(js.membersOf(type)).toEqual(members);
});

test.each([
  ['Scalars', ['BigInteger', 'DateTimeOffset', 'byte[]', 'Exception', 'string', 'double', 'string']],
  ['Loose', ['dynamic', 'dynamic', 'dynamic', 'IReadOnlyList<dynamic>', 'dynamic']],
  [
    'Collections',
    [
      'IReadOnlyList<string>',
      'IReadOnlySet<string>',
      'IReadOnlyDictionary<double, Person>',
      'JsRecord<double>',
      '(double, string)',
      'IReadOnlyList<double?>',
      'Func<double, Task>',
    ],
  ],
])('has C# types for %s', (type, types) => {
  expect(js.membersOf(type).map((member) => member.replace(/^required | \w+$/g, ''))).toEqual(types);
});

test('sends null as undefined only for a property that cannot be null', () => {
  expect(js.csharp).toContain('Set("role", (object?)value ?? global::SafeTest.JavaScript.JsValue.Undefined)');
  expect(js.csharp).toContain('Set("boss", (object?)value);');
});

test('ends a type that grows without end', () => {
  expect(js.membersOf('NestOfArrayOfString')).toEqual(['required dynamic Inner']);
});

test('follows a long chain of types', () => {
  expect(js.membersOf('Link2998')).toEqual(['required Link2999 Next']);
});

test("goes one level into a library's types, and on into the app's", () => {
  expect(js.membersOf('UsesResult')).toEqual(['Person Data', 'bool IsLoading', 'dynamic Client', 'dynamic Counts']);
  expect(js.types).not.toContain('Client');
});

test("leaves out a library's optional members where there are very many", () => {
  expect(js.membersOf('Mine')).toEqual(['required string Own', 'string Id']);
});
