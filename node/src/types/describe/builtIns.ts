import ts from 'typescript';
import type { Shape } from '../model';
import type { Project } from '../read/project';
import { within, type Place } from './place';
import type { TypeDescriber } from './types';
import { typeArgumentsOf } from './variants';

type BuiltIn = 'bytes' | 'date' | 'signal' | 'error' | 'promise' | 'set' | 'map' | 'list' | 'dictionary';

const byName = new Map<string, BuiltIn>([
  ['Uint8Array', 'bytes'],
  ['Date', 'date'],
  ['AbortSignal', 'signal'],
  ['Promise', 'promise'],
  ['PromiseLike', 'promise'],
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
]);

const longestTuple = 7;

/** The shape of types that are all the same kind of built-in object. A mix with other types is loose. */
export function builtInShape(describer: TypeDescriber, variants: ts.Type[], place: Place): Shape | undefined {
  const { project } = describer;
  const { checker } = project;
  const kinds = new Set(variants.map((variant) => builtInOf(project, variant)));
  const argumentsAt = (index: number) => variants.flatMap((variant) => typeArgumentsOf(checker, variant)[index] ?? []);
  const itemPlace = within(place, 'item');

  // Code that is handed `T | Promise<T>` has to await it, so a promise always serves.
  if (kinds.has('promise')) {
    const awaited = variants.map((variant) => awaitedType(project, variant));
    const others = place.wrappers.filter((wrapper) => !awaited.includes(wrapper));
    return { kind: 'promise', result: describer.describeResult(awaited, { ...place, wrappers: others }) };
  }

  if (kinds.size > 1) {
    return { kind: 'loose' };
  }

  const [kind] = kinds;
  switch (kind) {
    case 'set':
      return { kind, item: describer.describe(argumentsAt(0), itemPlace) };
    case 'map':
      return { kind, key: describer.describe(argumentsAt(0), within(place, 'key')), value: describer.describe(argumentsAt(1), itemPlace) };
    case 'list':
      return tupleShape(describer, variants, place) ?? { kind, item: describer.describe(indexedTypes(checker, variants), itemPlace) };
    case 'dictionary':
      return { kind, item: describer.describe(indexedTypes(checker, variants), itemPlace) };
    case 'bytes':
    case 'date':
    case 'signal':
    case 'error':
      return { kind };
    default:
      return undefined;
  }
}

function builtInOf(project: Project, type: ts.Type): BuiltIn | undefined {
  const { checker } = project;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
    return undefined;
  }

  const symbol = type.getSymbol();
  if (symbol && byName.has(symbol.name) && isOfPlatform(project, symbol)) {
    return byName.get(symbol.name);
  }

  if (type.getNumberIndexType() && checker.isArrayLikeType(type)) {
    return 'list';
  }

  if (isOfPlatform(project, type.getProperty('stack')) && type.getProperty('message')) {
    return 'error';
  }

  return type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length > 0 ? 'dictionary' : undefined;
}

function isOfPlatform(project: Project, symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((declaration) => project.originOf(declaration) === 'platform');
}

/** The checker's own answer for `Promise<T>` is `Awaited<T>`, which hides the constraint of `T`. */
function awaitedType(project: Project, type: ts.Type): ts.Type {
  const inner = builtInOf(project, type) === 'promise' ? typeArgumentsOf(project.checker, type)[0] : undefined;
  return inner ?? type;
}

function indexedTypes(checker: ts.TypeChecker, variants: ts.Type[]): ts.Type[] {
  return variants.flatMap((variant) => checker.getIndexInfosOfType(variant).map((index) => index.type));
}

/** Tuples whose length can vary are lists. */
function tupleShape(describer: TypeDescriber, variants: ts.Type[], place: Place): Shape | undefined {
  const { checker } = describer.project;
  const lengths = new Set(variants.map((variant) => fixedLength(checker, variant)));
  const [length = 0] = lengths;
  if (lengths.size > 1 || length < 2 || length > longestTuple) {
    return undefined;
  }

  const items = Array.from({ length }, (_, index) => {
    const types = variants.flatMap((variant) => typeArgumentsOf(checker, variant)[index] ?? []);
    return describer.describe(types, within(place, `item${String(index + 1)}`));
  });
  return { kind: 'tuple', items };
}

function fixedLength(checker: ts.TypeChecker, type: ts.Type): number {
  const flags = checker.isTupleType(type) ? (type as ts.TupleTypeReference).target.elementFlags : [];
  return flags.every((flag) => flag & ts.ElementFlags.Required) ? flags.length : 0;
}
