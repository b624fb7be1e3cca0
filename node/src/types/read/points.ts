import ts from 'typescript';
import { FrontEndError } from '../../errors';
import type { Mark } from '../../marks';
import { summaryOf } from './members';
import type { Project } from './project';
import { isJavaScript } from './syntax';

export interface PointSource {
  mark: Mark;
  type: ts.Type;
  /** Whether it is plain JavaScript, whose result's type is only what TypeScript guesses from the code. */
  isGuessed: boolean;
  summary: string;
}

export function readPoints(project: Project, marks: Mark[]): PointSource[] {
  const byId = new Map(marks.map((mark) => [mark.id, mark]));
  return [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1)).map((mark) => readPoint(project, mark));
}

function readPoint(project: Project, mark: Mark): PointSource {
  const code = project.codeOf(mark.path);
  const symbol = code && project.checker.getSymbolAtLocation(nodeAt(code, mark.nameStart));
  const declaration = symbol?.valueDeclaration;
  if (symbol === undefined || declaration === undefined) {
    const message = `TypeScript finds no declaration of ${mark.name}, which is marked @overridable. Check the file for syntax errors.`;
    throw new FrontEndError(message, mark.path);
  }

  return {
    mark,
    type: project.checker.getTypeOfSymbol(symbol),
    isGuessed: isJavaScript(declaration) && !hasJsDocType(declaration),
    summary: summaryOf(project, symbol),
  };
}

function nodeAt(node: ts.Node, offset: number): ts.Node {
  return ts.forEachChild(node, (child) => (child.pos <= offset && offset < child.end ? nodeAt(child, offset) : undefined)) ?? node;
}

function hasJsDocType(declaration: ts.Declaration): boolean {
  const code = ts.isVariableDeclaration(declaration) ? (declaration.initializer ?? declaration) : declaration;
  return ts.getJSDocType(declaration) !== undefined || ts.getJSDocReturnType(code) !== undefined;
}
