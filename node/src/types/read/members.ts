import ts from 'typescript';
import type { Origin, Project } from './project';

/** A property of an object, or a prop, emit or slot of a component. */
export interface Member {
  key: string;
  /** The value has one of these types. With none, it can be anything. */
  types: ts.Type[];
  isOptional: boolean;
  origin: Origin;
  summary: string;
  declaration?: ts.Declaration | undefined;
  /** For a Vue emit, what its listener gets: one value, a tuple's items, or a signature's parameters after the first. */
  emit?: { value: ts.Type } | { tuple: ts.Type } | { signature: ts.Signature };
  /** For a Vue slot, its name. */
  slot?: string;
}

/** Of the 290 or so attributes that an element has, those that tests set. */
const usualAttributes = new Set(
  `alt aria-label autoFocus checked children class className defaultChecked defaultValue disabled hidden href id max min name
   placeholder readOnly readonly required role src style tabIndex target title type value
   onBlur onChange onClick onFocus onInput onKeyDown onSubmit onblur onchange onclick onfocus oninput onkeydown onsubmit`.split(/\s+/),
);

const mostLibraryMembers = 60;

/** The members of an object that has one of these types. A member that some of them lack is optional. */
export function readMembers(project: Project, types: readonly ts.Type[]): Member[] {
  const byKey = new Map<string, ts.Symbol[]>();
  for (const symbol of types.flatMap((type) => project.checker.getPropertiesOfType(type)).filter(isData)) {
    byKey.set(symbol.name, [...(byKey.get(symbol.name) ?? []), symbol]);
  }

  // A member of a type such as `Record<Role, string>` has no declaration, so its neighbours tell whose it is.
  const origins = new Map([...byKey].map(([key, symbols]) => [key, originOfMember(project, symbols)]));
  const undeclared: Origin = [...origins.values()].some((origin) => origin === 'library' || origin === 'platform') ? 'library' : 'app';
  const all = [...byKey].map(([key, symbols]) => ({
    key,
    symbols,
    isOptional: symbols.length < types.length || symbols.some((symbol) => symbol.flags & ts.SymbolFlags.Optional),
    origin: origins.get(key) ?? undeclared,
  }));
  const isLibrarySmall = all.filter((member) => member.origin === 'library').length <= mostLibraryMembers;
  const kept = all.filter(({ key, origin, isOptional }) => {
    const isWanted = origin === 'library' && !key.startsWith('_') && (isLibrarySmall || !isOptional);
    return origin === 'app' || isWanted || usualAttributes.has(key);
  });

  return kept.map(({ symbols, ...member }) => ({
    ...member,
    types: symbols.map((symbol) => project.checker.getTypeOfSymbol(symbol)),
    summary: member.origin === 'platform' ? '' : summaryOf(project, symbols[0]),
    declaration: symbols[0]?.declarations?.[0],
  }));
}

/** The members of a component's props, which may be a union or a type parameter. */
export function readProps(project: Project, props: ts.Type): Member[] {
  const type = project.checker.getBaseConstraintOfType(props) ?? props;
  const variants = type.isUnion() ? type.types : [type];
  return readMembers(project, variants.filter((variant) => variant.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)));
}

export function looseMember(key: string): Member {
  return { key, types: [], isOptional: true, origin: 'app', summary: '' };
}

/** The first paragraph of a symbol's JSDoc comment. */
export function summaryOf(project: Project, symbol: ts.Symbol | undefined): string {
  const comment = ts.displayPartsToString(symbol?.getDocumentationComment(project.checker));
  return comment.split(/\n\s*\n/)[0] ?? '';
}

function originOfMember(project: Project, symbols: ts.Symbol[]): Origin | undefined {
  const origins = symbols.flatMap((symbol) => symbol.declarations ?? []).map((declaration) => project.originOf(declaration));
  return (['app', 'library', 'platform'] as const).find((origin) => origins.includes(origin));
}

/** Symbol keys, private members and a class's methods do not cross to the test. */
function isData(symbol: ts.Symbol): boolean {
  if (/^__[@#]/.test(symbol.escapedName as string)) {
    return false;
  }

  const declaration = symbol.valueDeclaration;
  if (declaration === undefined) {
    return true;
  }

  const isMethod = ts.isClassLike(declaration.parent) && ts.isMethodDeclaration(declaration);
  return !isMethod && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}
