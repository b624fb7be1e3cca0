import ts from 'typescript';
import type { MarkKind } from './mark';
import { contains, unwrap } from './syntax';

export type FunctionNode = Exclude<ts.FunctionLikeDeclaration, ts.ConstructorDeclaration | ts.SetAccessorDeclaration>;

/** What a tag stands before. `code` is the function, or the initializer of a value. */
export type Declaration = { name: ts.Identifier; container?: string } & (
  | { kind: 'value'; code: ts.Expression }
  | { kind: Exclude<MarkKind, 'value'>; code: FunctionNode }
);

/** Ends the build, with the reason why a tag cannot work and the fix. */
export type Refuse = (reason: string) => never;

// The compilers of Vue and Svelte accept these only as the whole initializer.
const compilerMacro = /^(\$(state|derived|props|bindable|host)\b|(define(Props|Emits|Model|Slots)|withDefaults)$)/;

export function readDeclaration(node: ts.Node, refuse: Refuse): Declaration {
  if (ts.isFunctionDeclaration(node) || ts.isVariableStatement(node)) {
    if (!ts.isSourceFile(node.parent)) {
      refuse('the declaration is inside a function or a block. Move it to the top level of the file.');
    }
    return ts.isFunctionDeclaration(node) ? readFunction(node.name, node, refuse) : readConstant(node.declarationList, refuse);
  }
  if (ts.isMethodDeclaration(node) || ts.isGetAccessor(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) {
    return readMember(node, refuse);
  }
  return refuse('only a named function, a constant, a method or a getter can be marked. Put the tag directly before one of those.');
}

function readFunction(name: ts.Identifier | undefined, code: FunctionNode, refuse: Refuse): Declaration {
  if (!name) {
    refuse('the function has no name. Give it one.');
  }
  checkBody(name, code, refuse);
  return { name, kind: /^use[A-Z\d]/.test(name.text) ? 'hook' : 'function', code };
}

function readConstant(list: ts.VariableDeclarationList, refuse: Refuse): Declaration {
  const { name, initializer } = list.declarations[0];
  if (list.declarations.length > 1 || !ts.isIdentifier(name)) {
    refuse('the statement does not declare one plain name. Give the constant a statement of its own.');
  }
  if (!initializer) {
    refuse(`${name.text} has no value here. Mark a constant that has one.`);
  }

  const value = unwrap(initializer);
  const callee = ts.isCallExpression(value) ? value.expression.getText() : '';
  if (compilerMacro.test(callee)) {
    refuse(`the framework's compiler must see ${callee}() as it is written. Mark a function or a constant that gives it its value.`);
  }
  if (list.getFirstToken()?.kind !== ts.SyntaxKind.ConstKeyword) {
    refuse(`${name.text} can be assigned again, which would undo an override. Declare it with const.`);
  }
  if (isFunction(value)) {
    return readFunction(name, value, refuse);
  }
  if (contains(initializer, ts.isAwaitExpression, ts.isFunctionLike)) {
    refuse(`the value of ${name.text} is awaited. Mark the async function that gives it.`);
  }
  return { name, kind: 'value', code: initializer };
}

type Member = ts.MethodDeclaration | ts.GetAccessorDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment;

function readMember(member: Member, refuse: Refuse): Declaration {
  const { name } = member;
  if (!ts.isIdentifier(name)) {
    refuse(`${name.getText()} is a private, quoted or computed name. Give the member a plain name.`);
  }

  const code = 'initializer' in member ? member.initializer && unwrap(member.initializer) : member;
  if (!code || !isFunction(code)) {
    refuse(`${name.text} is a field. Make it a getter, or mark a constant that gives it its value.`);
  }
  checkBody(name, code, refuse);
  return { name, container: containerOf(member, refuse), kind: ts.isGetAccessor(code) ? 'getter' : 'method', code };
}

/** The name of the top-level class or constant that has the member. A default export may have none. */
function containerOf(member: Member, refuse: Refuse): string | undefined {
  if (ts.findAncestor(member.parent, (node) => ts.isFunctionLike(node) || ts.isBlock(node) || ts.isModuleBlock(node))) {
    refuse('its class or object is inside a function or a block. Move that to the top level of the file.');
  }

  const container = ts.findAncestor(member, (node) => ts.isClassDeclaration(node) || ts.isVariableDeclaration(node));
  return container?.name && ts.isIdentifier(container.name) ? container.name.text : undefined;
}

function checkBody(name: ts.Identifier, code: FunctionNode, refuse: Refuse): void {
  if (!code.body) {
    refuse(`this declaration of ${name.text} has no body. Put the tag on the one that has.`);
  }
  if (code.asteriskToken) {
    refuse(`${name.text} is a generator, whose result cannot cross to a test. Mark a function that it calls.`);
  }
}

function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node) || ts.isGetAccessor(node);
}
