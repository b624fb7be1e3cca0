import ts from 'typescript';
import { looseMember, readProps, summaryOf, type Member } from './members';
import type { Project } from './project';
import { callsOf } from './syntax';
import { destructuredProps, untypedProp } from './untyped';

/** The props of a .svelte file: those of `$props()`, or else each `export let`. */
export function readSvelteProps(project: Project, code: ts.SourceFile): Member[] {
  const variable = callsOf(code, '$props')[0]?.parent;
  if (variable === undefined || !ts.isVariableDeclaration(variable)) {
    return exportedVariables(code).map((each) => legacyProp(project, each));
  }

  const declared = variable.type ?? ts.getJSDocType(variable);
  return declared ? readProps(project, project.checker.getTypeFromTypeNode(declared)) : destructuredProps(project, variable.name);
}

export function isSnippet(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return symbol?.name === 'Snippet' && (symbol.declarations ?? []).some((each) => each.getSourceFile().fileName.includes('/svelte/'));
}

function exportedVariables(code: ts.SourceFile): ts.VariableDeclaration[] {
  return code.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => [...statement.declarationList.declarations])
    .filter((variable) => ts.isIdentifier(variable.name) && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let)
    .filter((variable) => ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export);
}

function legacyProp(project: Project, variable: ts.VariableDeclaration): Member {
  const key = variable.name.getText();
  if ((variable.type ?? ts.getJSDocType(variable)) === undefined) {
    return untypedProp(project, key, variable.initializer);
  }

  return {
    ...looseMember(key),
    types: [project.checker.getTypeAtLocation(variable.name)],
    isOptional: variable.initializer !== undefined,
    summary: summaryOf(project, project.checker.getSymbolAtLocation(variable.name)),
  };
}
