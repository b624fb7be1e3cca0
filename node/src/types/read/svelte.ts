import ts from 'typescript';
import { asGuess, looseMember, readProps, summaryOf, type Member } from './members';
import type { Project } from './project';
import { callsOf } from './syntax';

/** The props of a .svelte file: those of `$props()`, or else each `export let`. */
export function readSvelteProps(project: Project, code: ts.SourceFile): Member[] {
  const variable = callsOf(code, '$props')[0]?.parent;
  if (variable === undefined || !ts.isVariableDeclaration(variable)) {
    return exportedVariables(code).map((each) => legacyProp(project, each));
  }

  const declared = variable.type ?? ts.getJSDocType(variable);
  if (declared !== undefined) {
    return readProps(project, project.checker.getTypeFromTypeNode(declared));
  }

  const elements = ts.isObjectBindingPattern(variable.name) ? variable.name.elements : [];
  return elements.filter((element) => element.dotDotDotToken === undefined).flatMap((element) => untypedProp(project, element));
}

export function isSnippet(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return symbol?.name === 'Snippet' && (symbol.declarations ?? []).some((each) => each.getSourceFile().fileName.includes('/svelte/'));
}

function untypedProp(project: Project, element: ts.BindingElement): Member[] {
  const name = element.propertyName ?? element.name;
  if (!ts.isIdentifier(name) && !ts.isStringLiteral(name)) {
    return [];
  }

  const types = element.initializer ? [project.checker.getTypeAtLocation(element.initializer)] : [];
  return [asGuess({ ...looseMember(name.text), types })];
}

function exportedVariables(code: ts.SourceFile): ts.VariableDeclaration[] {
  return code.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => [...statement.declarationList.declarations])
    .filter((variable) => ts.isIdentifier(variable.name) && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let)
    .filter((variable) => ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export);
}

function legacyProp(project: Project, variable: ts.VariableDeclaration): Member {
  const prop: Member = {
    ...looseMember(variable.name.getText()),
    types: [project.checker.getTypeAtLocation(variable.name)],
    isOptional: variable.initializer !== undefined,
    summary: summaryOf(project, project.checker.getSymbolAtLocation(variable.name)),
  };
  return (variable.type ?? ts.getJSDocType(variable)) ? prop : asGuess(prop);
}
