import ts from 'typescript';
import { summaryOf, type Member } from './members';
import type { Project } from './project';
import { readReactProps } from './react';
import { readSvelteProps } from './svelte';
import { nameOfFile } from './syntax';
import { readVueFileProps, readVueProps } from './vue';

export interface ComponentSource {
  id: string;
  path: string;
  exportName: string;
  name: string;
  summary: string;
  props: Member[];
}

/** The components that a file declares and exports. */
export function readComponents(project: Project, path: string): ComponentSource[] {
  const code = project.codeOf(path);
  if (code === undefined) {
    return [];
  }

  if (path.endsWith('.vue')) {
    return [component(path, 'default', readVueFileProps(project, code, project.textOf(path)))];
  }

  if (path.endsWith('.svelte')) {
    return [component(path, 'default', readSvelteProps(project, code))];
  }

  return ownExports(project, code, path).flatMap(({ exportName, symbol, declaration }) => {
    const props = readReactProps(project, symbol, declaration) ?? readVueProps(project, project.checker.getTypeOfSymbol(symbol));
    return props === undefined ? [] : [component(path, exportName, props, summaryOf(project, symbol))];
  });
}

function component(path: string, exportName: string, props: Member[], summary = ''): ComponentSource {
  const name = exportName === 'default' ? nameOfFile(path) : exportName;
  return { id: `${path}#${exportName}`, path, exportName, name, summary, props };
}

/** The exported values whose names could be a component's. What a file only passes on belongs to the file that declares it. */
function ownExports(project: Project, code: ts.SourceFile, path: string) {
  const { checker } = project;
  const module = checker.getSymbolAtLocation(code);
  const exported = (module ? checker.getExportsOfModule(module) : []).flatMap((each) => {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    const declaration = symbol.valueDeclaration;
    if (declaration?.getSourceFile() !== code) {
      return [];
    }

    const declaredName = ts.getNameOfDeclaration(declaration)?.getText() ?? '';
    const name = each.name === 'default' ? declaredName : each.name;
    return /^\p{Ll}/u.test(name) ? [] : [{ exportName: each.name, symbol, declaration }];
  });

  // `export function Header` with `export default Header` in Header.tsx is one component.
  const namesake = exported.find(({ exportName }) => exportName === nameOfFile(path));
  return exported.filter(({ exportName, symbol }) => exportName !== 'default' || symbol !== namesake?.symbol);
}
