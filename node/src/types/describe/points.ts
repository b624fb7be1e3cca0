import ts from 'typescript';
import { plain, type ParameterModel, type PointModel, type TypeModel } from '../model';
import type { PointSource } from '../read/points';
import { rootPlace, within, type Place } from './place';
import { argumentsOf, describeParameters } from './signatures';
import type { TypeDescriber } from './types';
import { absent, allHave, typeArgumentsOf, variantsOf } from './variants';

const loose = plain({ kind: 'loose' });

/** The parameters of a function whose type is not known, such as one that an untyped library has wrapped. */
const anyArguments: ParameterModel[] = [{ name: 'values', type: loose, isOptional: false, isRest: true }];

export function describePoint(describer: TypeDescriber, source: PointSource): PointModel {
  const { id, kind, path, owner, name } = source.mark;
  const { checker } = describer.project;
  const point = { id, kind, path, owner, name, summary: source.summary };
  const place = rootPlace({ name: owner === undefined ? name : `${owner} ${name}`, path });
  const resultOf = (types: ts.Type[], at: Place) => (source.isGuessed ? guess(describer, types, at) : describer.describeResult(types, at));

  if (kind === 'value' || kind === 'getter') {
    return { ...point, parameters: [], result: resultOf([source.type], within(place, 'value')) ?? loose };
  }

  const signatures = source.type.getNonNullableType().getCallSignatures();
  if (signatures.length === 0) {
    return { ...point, parameters: anyArguments, result: loose };
  }

  return {
    ...point,
    parameters: describeParameters(describer, signatures.map((signature) => argumentsOf(checker, signature)), place),
    result: resultOf(signatures.map((signature) => signature.getReturnType()), within(place, 'result')),
  };
}

/** What TypeScript infers for an object in plain JavaScript is often too narrow, as for `{ user: null }`, so objects are loose. */
function guess(describer: TypeDescriber, types: readonly ts.Type[], place: Place): TypeModel | undefined {
  const { checker } = describer.project;
  const variants = variantsOf(checker, types);
  if (allHave(variants, absent)) {
    return undefined;
  }

  if (variants.every((variant) => variant.getSymbol()?.name === 'Promise')) {
    return plain({ kind: 'promise', result: guess(describer, variants.flatMap((variant) => typeArgumentsOf(checker, variant)), place) });
  }

  const widened = variants.map((variant) => checker.getBaseTypeOfLiteralType(variant));
  return widened.some((variant) => variant.flags & ts.TypeFlags.Object) ? loose : describer.describe(widened, place);
}
