import { plain, type PointModel } from '../model';
import type { NamedParameter } from '../name/members';
import { declareAll, typeOf } from './parameters';
import { nullMeansUndefined, runtime, type TypeSpeller } from './types';
import type { SourceWriter } from './writer';

const hidden = '[global::System.Diagnostics.StackTraceHidden]';

/** Writes a point's `With`, which converts between the function's own signature and an array of objects. */
export function emitWith(source: SourceWriter, speller: TypeSpeller, point: PointModel, parameters: NamedParameter[], self: string): void {
  // A promise that may be missing is overridden with one that is there.
  const result = point.result?.shape.kind === 'promise' ? plain(point.result.shape) : point.result;
  const awaited = result?.shape.kind === 'promise' ? result.shape.result : result;
  const resultType = result ? speller.spell(result) : 'void';
  const inLambda = ['Original original', ...parameters.map((parameter) => `${typeOf(speller, parameter)} ${parameter.identifier}`)];

  if (awaited && nullMeansUndefined(awaited)) {
    source.line(`[return: ${runtime}.JsUndefined]`);
  }

  source.line(`public delegate ${resultType} Original(${declareAll(speller, parameters, 'original')});`);
  source.line(`public delegate ${result ? speller.spellInput(result) : 'void'} Replacement(${inLambda.join(', ')});`);

  // A loose argument stays an object, or the compiler would bind the call at run time.
  const passed = parameters.map((parameter, index) => {
    const isLoose = parameter.type.shape.kind === 'loose' && !parameter.isRest;
    return `${isLoose ? '' : `(${typeOf(speller, parameter)})`}call.Arguments[${String(index)}]!`;
  });
  const invoke = `replacement(${['OriginalOf(call)', ...passed].join(', ')})`;
  const header = `public ${self} With(Replacement replacement) => base.Replace(replacement, ${hidden} (call) =>`;
  source.summary('Runs the lambda in place of the real code, which is its first parameter.');
  source.block(header, () => source.line(result ? `return ${invoke};` : `${invoke}; return null;`), '});');

  const names = parameters.map((_, index) => `a${String(index)}`);
  const callOriginal = `call.CallOriginal([${names.map((name) => `(object?)${name}`).join(', ')}])`;
  source.line(`private static Original OriginalOf(global::SafeTest.Runtime.Invocation call) => ${hidden} (${names.join(', ')}) =>`);
  source.line(`    ${result ? `(${resultType})${callOriginal}!` : callOriginal};`);
}
