import { beforeAll, expect, test } from 'vitest';
import { Generated } from './generated';

let js: Generated;

beforeAll(async () => {
  js = await Generated.from({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
    'tsconfig.app.json': `{
      // An option of a later TypeScript does no harm.
      "compilerOptions": { "strict": false, "notInventedYet": true, "paths": { "@/*": ["./src/*"] } },
      "include": ["src"]
    }`,
    'src/globals.d.ts': 'interface Session { user: string }',
    'src/person.ts': 'export interface Person { name: string }',
    'src/api.ts': `\ufeff
      import type { Person } from '@/person';
      /** @overridable */ export async function fetchPeople(signal?: AbortSignal): Promise<Person[]> { return []; }
      /** @overridable */ export const useFlags = () => ({ isAdmin: false });
      /** @overridable */ export const DEFAULT_LANGUAGE = 'en';
      /** @overridable */ export function session(): Session | null { return null; }
      /** @overridable */ export function find(): string | undefined { return undefined; }
      /** @overridable */ export function sum(first = 1, ...rest: number[]) { return first; }
      /** @overridable */ export function first<T extends Person, U>(items: T[], other: U): T { return items[0]; }
      /** @overridable */ export function cached(): string | Promise<string> { return ''; }
      export function pad(text: string): string;
      export function pad(text: string, width: number): string;
      /** @overridable */ export function pad(text: string, width?: number) { return text; }
      export class PeopleApi {
        /** @overridable */ async save(person: Person) {}
        /** @overridable */ get count() { return 1; }
      }
      export const store = { /** @overridable */ clear: (all: boolean) => {} };`,
    'src/plain.js': `
      /** @overridable */ export async function load(url, tries = 2) { return { user: null }; }
      /**
       * @overridable
       * @param {string} text
       * @returns {{ length: number }}
       */
      export const measure = (text) => ({ length: text.length });`,
  });
});

test.each([
  ['types from a path alias', 'FetchPeople', 'Task<IReadOnlyList<Person>> ([JsUndefined] CancellationToken? signal = null)'],
  ['a hook with an inferred result', 'UseFlags', 'UseFlagsResult ()'],
  ['a constant', 'DefaultLanguage', 'string ()'],
  ['a global type that may be null', 'Session', 'Session? ()'],
  ['default and rest parameters', 'Sum', 'double ([JsUndefined] double? first = null, params double[] rest)'],
  ['type parameters, as their constraints', 'First', 'Person (IReadOnlyList<Person> items, dynamic? other)'],
  ['a result that may be a promise', 'Cached', 'Task<string> ()'],
  ['overloads, as one signature', 'Pad', 'string (string text, [JsUndefined] double? width = null)'],
  ['a method', 'PeopleApi.Save', 'Task (Person person)'],
  ['a getter', 'PeopleApi.Count', 'double ()'],
  ["an object's function", 'Store.Clear', 'void (bool all)'],
  ['plain JavaScript, loosely', 'Load', 'Task<dynamic> (dynamic? url, [JsUndefined] double? tries = null)'],
  ['JSDoc types', 'Measure', 'MeasureResult (string text)'],
])('describes %s', (_, point, signature) => {
  expect(js.signatureOf(point)).toBe(signature);
});

test('says of a result whether null stands for undefined', () => {
  expect(js.csharp).toMatch(/\[return: \S+JsUndefined\]\s+public delegate string\? Original\(\)/);
  expect(js.csharp.match(/\[return: /g)).toHaveLength(1);
});

test('can call only top-level functions in the page, and spreads a rest parameter', () => {
  expect(js.csharp).toContain('("js:src/api.ts#sum", [(object?)@first ?? global::SafeTest.JavaScript.JsValue.Undefined, .. @rest])');
  expect(js.csharp).not.toMatch(/CallAsync<.*#(useFlags|DEFAULT_LANGUAGE|PeopleApi)/);
});
