import ts from 'typescript';
import { FrontEndError } from '../../errors.js';
import type { Mark } from '../../marks/index.js';
import { summaryOf } from './members.js';
import type { Project } from './project.js';
import { isJavaScript } from './syntax.js';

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
  const declaration = code && declarationAt(code, mark.nameStart);
  if (declaration === undefined) {
    const message = `TypeScript finds no declaration of ${mark.name}, which is marked @overridable. Check the file for syntax errors.`;
    throw new FrontEndError(message, mark.path);
  }

  const name = ts.getNameOfDeclaration(declaration);
  const symbol = name && project.checker.getSymbolAtLocation(name);
  const typed = ts.isExportAssignment(declaration) ? declaration.expression : declaration;
  return {
    mark,
    type: symbol ? project.checker.getTypeOfSymbol(symbol) : project.checker.getTypeAtLocation(typed),
    isGuessed: isJavaScript(declaration) && !hasJsDocType(declaration),
    summary: summaryOf(project, symbol),
  };
}

/** The innermost declaration around an offset. */
function declarationAt(node: ts.Node, offset: number): ts.Declaration | undefined {
  const inner = ts.forEachChild(node, (child) => (child.pos <= offset && offset < child.end ? declarationAt(child, offset) : undefined));
  if (inner !== undefined) {
    return inner;
  }

  const canBeMarked = ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isExportAssignment(node);
  return canBeMarked || ts.isClassElement(node) ? node : undefined;
}

function hasJsDocType(declaration: ts.Declaration): boolean {
  return ts.getJSDocType(declaration) !== undefined || ts.getJSDocReturnType(declaration) !== undefined;
}
