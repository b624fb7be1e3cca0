import type { PointModel } from '../model';
import { pascalCase } from '../name/identifiers';
import { nameParameters, type NamedParameter } from '../name/members';
import type { NamedPoint } from '../name/tree';
import { declareAll, typeOf } from './parameters';
import { boxed, runtime, task, type TypeSpeller } from './types';
import { emitWith } from './with';
import { literal, type SourceWriter } from './writer';

/** Writes one override point and its class, which only adds types. The behaviour is in the base class. */
export function emitPoint(source: SourceWriter, speller: TypeSpeller, { point, name, className, displayName }: NamedPoint): void {
  const parameters = nameParameters(point.parameters);
  const info = `${runtime}.JsPoints.Info(${literal(point.id)}, ${literal(displayName)}, ${runtime}.JsPointKind.${pascalCase(point.kind)})`;

  source.summary(`Overrides and spies on ${point.name} in ${point.path}.`, point.summary);
  source.line(`public static ${className} ${name} => new();`);
  source.line('[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]');
  source.block(`public sealed class ${className} : ${baseClass(speller, point, className)}`, () => {
    source.line(`public ${className}() : base(${info}) { }`);
    emitWith(source, speller, point, parameters, className);
    if (point.kind === 'function' && point.owner === undefined) {
      emitCallAsync(source, speller, point, parameters);
    }

    source.block('public sealed class Call : global::SafeTest.RecordedCall', () => {
      parameters.forEach((parameter, index) => {
        const type = typeOf(speller, parameter);
        source.line(`public ${type} ${parameter.propertyName} => (${type})Arguments[${String(index)}]!;`);
      });
    });
    source.block('public sealed class Assertions : global::SafeTest.CallAssertions<Assertions, Call>', () => {
      emitCalledWith(source, speller, parameters);
    });
  });
}

function baseClass(speller: TypeSpeller, { result }: PointModel, self: string): string {
  const own = `${self}, ${self}.Call, ${self}.Assertions`;
  if (result === undefined) {
    return `global::SafeTest.Points.VoidPoint<${own}>`;
  }

  if (result.shape.kind !== 'promise') {
    return `global::SafeTest.Points.ValuePoint<${own}, ${speller.spellInput(result)}>`;
  }

  const awaited = result.shape.result;
  return `global::SafeTest.Points.TaskPoint<${awaited ? `${own}, ${speller.spellInput(awaited)}` : own}>`;
}

function emitCallAsync(source: SourceWriter, speller: TypeSpeller, point: PointModel, parameters: NamedParameter[]): void {
  const awaited = point.result?.shape.kind === 'promise' ? point.result.shape.result : point.result;
  const result = awaited ? speller.spell(awaited) : 'object';
  const values = parameters.map(({ identifier, type, isRest }) => (isRest ? `.. ${identifier}` : boxed(identifier, type)));
  source.summary('Calls the function in the live page.');
  source.line(`public ${awaited ? `${task}<${result}>` : task} CallAsync(${declareAll(speller, parameters, 'input')}) =>`);
  source.line(`    ${runtime}.JsPoints.CallAsync<${result}>(${literal(point.id)}, [${values.join(', ')}]);`);
}

function emitCalledWith(source: SourceWriter, speller: TypeSpeller, parameters: NamedParameter[]): void {
  const compared = parameters.filter((parameter) => parameter.type.shape.kind !== 'signal');
  if (compared.length === 0) {
    return;
  }

  const expected = compared.map((parameter) => `(${String(parameters.indexOf(parameter))}, (object?)${parameter.identifier})`);
  source.summary('Waits for a call with these arguments. Collections and plain objects are compared by content.');
  source.line(`public ${task} ToHaveBeenCalledWithAsync(${declareAll(speller, compared, 'input')}) =>`);
  source.line(`    base.CalledWithAsync([${expected.join(', ')}]);`);
}
