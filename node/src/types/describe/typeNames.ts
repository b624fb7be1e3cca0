import ts from 'typescript';
import type { Named } from '../model';
import type { Member } from '../read/members';
import type { Project } from '../read/project';
import { within, type Place } from './place';
import { typeArgumentsOf } from './variants';

const deepestTypeArgument = 3;

/** The name and path that the source gives a type, if it gives any. `Page<Person>` is "Page of Person". */
export function declaredName(project: Project, written: readonly ts.Type[]): Named | undefined {
  const { checker } = project;
  const [type, ...others] = new Set(written.map((each) => checker.getNonNullableType(checker.getBaseConstraintOfType(each) ?? each)));
  if (type === undefined || others.length > 0) {
    return undefined;
  }

  const symbol = namingSymbol(type);
  const declaration = symbol?.declarations?.[0];
  const origin = declaration && project.originOf(declaration);
  const alias = origin === 'app' ? undefined : project.aliases.get(type);
  if (alias !== undefined) {
    return { name: alias.name.text, path: project.pathOf(alias) };
  }

  // `UseQueryResult<Person[], Error>` and `Omit<Person, 'id'>` are better known by where they are used.
  if (symbol === undefined || declaration === undefined || (origin === 'library' && allTypeArguments(checker, type).length > 0)) {
    return undefined;
  }

  const name = wordsFor(project, type, 0) ?? (origin === 'app' ? nameOf(symbol) : undefined);
  return name === undefined ? undefined : { name, path: project.pathOf(declaration) };
}

/** A member's unnamed type is named for the type that declares the member, so that all who inherit the member share it. */
export function placeOfMember(project: Project, member: Member, owner: Place): Place {
  const parent = member.declaration?.parent;
  const declarer = parent && ts.isTypeLiteralNode(parent) ? parent.parent : parent;
  const place = { ...owner, isInLibrary: owner.isInLibrary || member.origin !== 'app', wrappers: [] };
  if (declarer && (ts.isInterfaceDeclaration(declarer) || ts.isTypeAliasDeclaration(declarer))) {
    const name = declarer.name.text.replace(/Props$/, '');
    if (name !== '' && (declarer.typeParameters === undefined || member.origin !== 'app')) {
      return within({ ...place, name, path: project.pathOf(declarer) }, member.key);
    }
  }

  return within(place, member.key);
}

function namingSymbol(type: ts.Type): ts.Symbol | undefined {
  const symbol = type.getSymbol();
  const isNamed = symbol !== undefined && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.Enum);
  return type.aliasSymbol ?? (isNamed ? symbol : undefined);
}

/** The symbol of a default export is called "default". */
function nameOf(symbol: ts.Symbol): string {
  const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : symbol.name;
}

function allTypeArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArgumentsOf(checker, type);
}

function wordsFor(project: Project, type: ts.Type, depth: number): string | undefined {
  const { checker } = project;
  if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean | ts.TypeFlags.BigInt)) {
    return checker.typeToString(type);
  }

  const symbol = namingSymbol(type);
  if (symbol === undefined || depth > deepestTypeArgument) {
    return project.aliases.get(type)?.name.text;
  }

  const words = allTypeArguments(checker, type).map((argument) => wordsFor(project, argument, depth + 1));
  if (words.includes(undefined)) {
    return undefined;
  }

  return words.length === 0 ? nameOf(symbol) : `${nameOf(symbol)} of ${words.join(' and ')}`;
}
