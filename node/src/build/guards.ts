// The real body stays where it is, and no edit adds a line. So lines are right even after a plugin that drops source maps.
import MagicString from 'magic-string';
import ts from 'typescript';
import type { FunctionNode } from '../marks/declarations';
import type { Marked } from '../marks/marked';
import { contains } from '../marks/syntax';

export const runtimeModule = 'virtual:safetest/runtime';

/** Puts a guard on each marked declaration of a file. */
export function addGuards(text: string, marked: Marked[]): MagicString {
  const output = new MagicString(text);
  const runtimes = new Map<ts.SourceFile, string>();
  for (const { mark, declaration } of marked) {
    const script = declaration.name.getSourceFile();
    const runtime = runtimes.get(script) ?? importRuntime(output, script, runtimes.size);
    runtimes.set(script, runtime);

    const id = quote(mark.id);
    if (declaration.kind === 'value') {
      wrap(output, declaration.code.getStart(), declaration.code.end, `${runtime}.value(${id}, () => (`, '))');
      continue;
    }

    guardFunction(output, declaration.code, mark.name, `${runtime}.call(${id}, ${quote(mark.kind)}`);
    if (mark.kind === 'function' || mark.kind === 'hook') {
      const statement = ts.findAncestor(declaration.name, (node) => node.parent === script)!;
      output.appendLeft(statement.end, `; ${runtime}.register(${id}, ${mark.name});`);
    }
  }
  return output;
}

/** The two scripts of a component share their imports, so each gets a name of its own. */
function importRuntime(output: MagicString, script: ts.SourceFile, index: number): string {
  const name = `__safetest${index}`;
  const isDirective = (statement: ts.Statement) => ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  const first = script.statements.find((statement) => !isDirective(statement))!;
  output.appendLeft(first.getStart(), `import * as ${name} from ${quote(runtimeModule)}; `);
  return name;
}

/**
 * Turns `function f(a: T) { body }` into `function f(_0) { return call(..., { f(a: T) { body } }.f); }`.
 * The declaration keeps its form, and so its hoisting, its exports and its `length`, and calls within the module meet the guard.
 * As a member of an object, the original has its name in stack traces, while `f` in its body still means the guard.
 */
function guardFunction(output: MagicString, code: FunctionNode, name: string, call: string): void {
  const async = ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async ? 'async ' : '';
  const parameters = standInParameters(code);

  if (ts.isArrowFunction(code)) {
    const all = [...parameters, '...__rest'].join(', ');
    const self = ts.findAncestor(code, ts.isPropertyDeclaration) ? 'this' : 'undefined';
    wrap(output, code.getStart(), code.end, `${async}(${all}) => ${call}, ${self}, [${all}], { ${name}: `, ` }.${name})`);
    return;
  }

  // Only an arrow function sees the `super` of the method around it.
  const usesSuper = contains(code, (node) => node.kind === ts.SyntaxKind.SuperKeyword);
  const original = usesSuper ? `${name}: ${async}` : `${async}${name}`;
  const guard = `(${parameters.join(', ')}) { return ${call}, this, [...arguments], { ${original}`;
  const signatureStart = (code.typeParameters ?? code.parameters).pos - 1;
  wrap(output, signatureStart, code.end, guard, ` }.${name}); }`);
  if (usesSuper) {
    finishArrow(output, code);
  }
}

function finishArrow(output: MagicString, code: FunctionNode): void {
  output.appendLeft(code.body!.pos, ' =>');

  // In TSX, <T> alone would start an element.
  if (code.typeParameters && !code.typeParameters.hasTrailingComma) {
    output.appendLeft(code.typeParameters.end, ',');
  }
}

/** One name for each parameter that counts towards the function's `length`. */
function standInParameters(code: FunctionNode): string[] {
  const parameters = code.parameters.filter((parameter) => parameter.name.getText() !== 'this');
  const firstUncounted = parameters.findIndex((parameter) => parameter.initializer ?? parameter.dotDotDotToken);
  return parameters.slice(0, firstUncounted < 0 ? undefined : firstUncounted).map((_, index) => `__${index}`);
}

function wrap(output: MagicString, start: number, end: number, before: string, after: string): void {
  output.appendRight(start, before);
  output.prependLeft(end, after);
}

/** A string literal that cannot end the script element around it, or add a line. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[<\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
