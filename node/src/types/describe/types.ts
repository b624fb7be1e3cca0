import ts from 'typescript';
import type { Shape, TypeModel } from '../model';
import type { Project } from '../read/project';
import { isReactContent } from '../read/react';
import { isSnippet } from '../read/svelte';
import { builtInShape } from './builtIns';
import { Declarations } from './declarations';
import type { Place } from './place';
import { functionShape } from './signatures';
import { absent, allHave, variantsOf } from './variants';

const deepestWrapping = 8;

/** Decides which shape a type has. */
export class TypeDescriber {
  readonly declarations: Declarations;

  constructor(readonly project: Project) {
    this.declarations = new Declarations(project);
  }

  /** Describes a value that has one of these types. */
  describe(types: readonly ts.Type[], place: Place): TypeModel {
    const variants = variantsOf(this.project.checker, types);
    const present = variants.filter((variant) => !(variant.flags & (absent | ts.TypeFlags.Null)));
    return {
      shape: this.shapeOf(present, types, place),
      allowsNull: variants.some((variant) => variant.flags & ts.TypeFlags.Null),
      allowsUndefined: variants.some((variant) => variant.flags & absent),
    };
  }

  /** Describes what a function returns or a promise gives, which may be nothing. */
  describeResult(types: readonly ts.Type[], place: Place): TypeModel | undefined {
    return allHave(variantsOf(this.project.checker, types), absent) ? undefined : this.describe(types, place);
  }

  private shapeOf(variants: ts.Type[], written: readonly ts.Type[], place: Place): Shape {
    // A type such as `type Tree = Tree[]` has no end, and no record by whose name it could refer to itself.
    const isEndless = place.wrappers.length > deepestWrapping || variants.some((variant) => place.wrappers.includes(variant));
    if (variants.length === 0 || isEndless) {
      return { kind: 'loose' };
    }

    if (variants.some((variant) => isReactContent(variant) || isSnippet(variant))) {
      return { kind: place.takesContent ? 'content' : 'loose' };
    }

    const inner = { ...place, wrappers: [...place.wrappers, ...variants] };
    return (
      this.declarations.enumOf(variants, written, place) ??
      primitiveShape(variants) ??
      builtInShape(this, variants, inner) ??
      functionShape(this, variants, inner) ??
      this.declarations.recordOf(variants, written, place) ?? { kind: 'loose' }
    );
  }
}

function primitiveShape(variants: ts.Type[]): Shape | undefined {
  const primitives = [
    ['string', ts.TypeFlags.StringLike],
    ['number', ts.TypeFlags.NumberLike],
    ['boolean', ts.TypeFlags.BooleanLike],
    ['bigint', ts.TypeFlags.BigIntLike],
  ] as const;
  const match = primitives.find(([, flags]) => allHave(variants, flags));
  return match && { kind: match[0] };
}
