import ts from 'typescript';

const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike | ts.TypeFlags.BooleanLike;

export const absent = ts.TypeFlags.Undefined | ts.TypeFlags.Void;

/** The distinct types that a value can have, with unions taken apart and type parameters replaced by their constraints. */
export function variantsOf(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type[] {
  return [...new Set(types.flatMap((type) => split(checker, type)))];
}

export function allHave(types: readonly ts.Type[], flags: ts.TypeFlags): boolean {
  return types.every((type) => type.flags & flags);
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return hasObjectFlag(type, ts.ObjectFlags.Reference) ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

export function hasObjectFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0;
}

function split(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  if (type.isUnion()) {
    return type.types.flatMap((variant) => split(checker, variant));
  }

  if (type.flags & ts.TypeFlags.Never) {
    return [];
  }

  // A brand, as in `string & { __brand: 'Id' }`, does not exist at run time.
  const branded = type.isIntersection() ? type.types.find((part) => part.flags & primitive) : undefined;
  if (branded !== undefined) {
    return [branded];
  }

  if (type.flags & ts.TypeFlags.Instantiable && !(type.flags & primitive)) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? split(checker, constraint) : [checker.getUnknownType()];
  }

  return [type];
}
