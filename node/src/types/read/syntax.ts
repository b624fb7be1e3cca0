import { posix } from 'node:path';
import ts from 'typescript';

export function descendants<T extends ts.Node>(root: ts.Node, matches: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node) => {
    if (matches(node)) {
      found.push(node);
    }

    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function callsOf(root: ts.Node, name: string): ts.CallExpression[] {
  return descendants(root, ts.isCallExpression).filter((call) => ts.isIdentifier(call.expression) && call.expression.text === name);
}

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** What a default export goes by: its file's name, or for an index file its folder's. */
export function nameOfFile(path: string): string {
  const { dir, name } = posix.parse(path);
  return name === 'index' && dir !== '' ? posix.basename(dir) : name;
}
