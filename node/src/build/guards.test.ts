import vm from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { findMarked } from '../marks/marked';
import { addGuards } from './guards';

type Original = (...args: unknown[]) => unknown;

const tag = '/** @overridable */';

function guard(text: string): string {
  return addGuards(text, findMarked('a.tsx', text)).toString();
}

/** Runs a module that exports `result`. Each guard puts brackets around what its original gives. */
function run(text: string) {
  const calls: unknown[] = [];
  const registered = new Map<string, Original>();
  const runtime = {
    call(id: string, kind: string, self: unknown, args: unknown[], original: Original) {
      calls.push({ id, kind, self, args });
      const result = original.apply(self, args);
      return result instanceof Promise ? result.then((value) => `[${String(value)}]`) : `[${String(result)}]`;
    },
    value: (_: string, original: Original) => `[${String(original())}]`,
    register: (id: string, guarded: Original) => registered.set(id, guarded),
  };

  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.React };
  const { outputText, diagnostics } = ts.transpileModule(guard(text), { fileName: 'a.tsx', compilerOptions, reportDiagnostics: true });
  expect(diagnostics?.map((each) => each.messageText)).toEqual([]);

  const exports: { result?: unknown } = {};
  (vm.compileFunction(outputText, ['exports', 'require']) as Original)(exports, () => runtime);
  return { result: exports.result, calls, registered };
}

test.each([
  [`export const result = f(1); ${tag} function f(a: number) { return a; }`, '[1]'],
  [`${tag} function f(n: number): string { return n ? f(n - 1) : 'x'; } export const result = f(2);`, '[[[x]]]'],
  [`${tag} export default async function f<T>(a: T) { return await a; } export const result = f(1);`, '[1]'],
  [`${tag} function f({ a }, b = a + 1, ...c) { return [a, b, c]; } export const result = f({ a: 1 }, undefined, 3, 4);`, '[1,2,3,4]'],
  [`${tag} function f(this: A, a?: A) { return this.n + arguments.length; } export const result = f.call({ n: 1 }, 1, 2);`, '[3]'],
  [`${tag} const f = a => a\nexport const result = f(1);`, '[1]'],
  [`${tag} const f = (async <T,>(a: T) => await a) as F; export const result = f(1);`, '[1]'],
  [`${tag} const f = function g(n) { return n ? g(0) : 'x'; }; export const result = f(1);`, '[[x]]'],
  [`${tag} const f = (a, b = 1) => 0; ${tag} function g(a, b) {} export const result = f.name + f.length + g.name + g.length;`, 'f1g2'],
  [`${tag} const a: number = 1 // one\n${tag} const b = { toString: () => a }\nexport const result = b;`, '[[1]]'],
  [`'use client';${tag}const a=1;${tag}function f(){return a}${tag}function g(){return f()}export const result=g()`, '[[[1]]]'],
  [`class A { #n = 1; ${tag} m(a: number) { return this.#n + a; } } export const result = new A().m(2);`, '[3]'],
  [`class A { static n = 1; ${tag} static async m() { return this.n; } } export const result = A.m();`, '[1]'],
  [`class A { n = 1; ${tag} get m(): number { return this.n; } } export const result = new A().m;`, '[1]'],
  [`class A { n = 1; ${tag} m = () => this.n; } const { m } = new A(); export const result = m();`, '[1]'],
  [`class A extends Array { ${tag} async push<T>(a: T): P\n{ return super.push(a); } } export const result = new A().push(7);`, '[1]'],
  [`const o = { n: 1, ${tag} delete() { return this.n; }, ${tag} b: () => 2 }; export const result = o.delete() + o.b();`, '[1][2]'],
  [`${tag} const o = { ${tag} toString() { return 1; } }; export const result = o;`, '[[1]]'],
])('each use meets the guard: %s', async (text, expected) => {
  expect(await run(text).result).toBe(expected);
  expect(guard(text).split('\n')).toHaveLength(text.split('\n').length);
});

test('a guard passes on its id, its kind, the instance and the arguments', () => {
  const { calls } = run(`${tag} const useA = (a) => a; class B { n = 1; ${tag} get c() { return useA(2, 3); } } new B().c;`);

  expect(calls).toEqual([
    { id: 'js:a.tsx#B.c', kind: 'getter', self: { n: 1 }, args: [] },
    { id: 'js:a.tsx#useA', kind: 'hook', self: undefined, args: [2, 3] },
  ]);
});

test('top-level functions are registered with their guards', () => {
  const { registered } = run(`${tag} function f() { return 1; } ${tag} const g = () => 2\n${tag} const h = 3;`);

  expect([...registered].map(([id, guarded]) => [id, guarded()])).toEqual([
    ['js:a.tsx#f', '[1]'],
    ['js:a.tsx#g', '[2]'],
  ]);
});

test('a stack trace has the name of the original', () => {
  const { result } = run(`${tag} const load = () => new Error().stack; export const result = load();`);

  expect(String(result).split('\n')[1]).toContain('load');
});

test('a path stays text', () => {
  const path = `a"'\`\${x}</script>\u2028.ts`;
  const text = `${tag} const a = 1;`;

  const literal = /value\((".*"),/.exec(addGuards(text, findMarked(path, text)).toString())![1];

  expect(JSON.parse(literal)).toBe(`js:${path}#a`);
  expect(literal).not.toContain('</script');
});
