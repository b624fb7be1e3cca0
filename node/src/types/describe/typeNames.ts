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
  if (symbol === undefined || declaration === undefined) {
    return undefined;
  }

  // `Omit<Person, 'id'>` is better known by where it is used than as "Omit".
  const isUtility = project.originOf(declaration) === 'platform';
  const name = wordsFor(checker, type, 0) ?? (isUtility ? undefined : nameOf(symbol));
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

function wordsFor(checker: ts.TypeChecker, type: ts.Type, depth: number): string | undefined {
  if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean | ts.TypeFlags.BigInt)) {
    return checker.typeToString(type);
  }

  const symbol = namingSymbol(type);
  if (symbol === undefined || depth > deepestTypeArgument) {
    return undefined;
  }

  const typeArguments = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArgumentsOf(checker, type);
  const words = typeArguments.map((argument) => wordsFor(checker, argument, depth + 1));
  if (words.includes(undefined)) {
    return undefined;
  }

  return words.length === 0 ? nameOf(symbol) : `${nameOf(symbol)} of ${words.join(' and ')}`;
}
