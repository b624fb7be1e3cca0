import type { ComponentModel, EnumModel, PropertyModel, RecordModel } from '../model';
import { nameEnumMembers, nameProperties } from '../name/members';
import { boxed, runtime, type TypeSpeller } from './types';
import { literal, type SourceWriter } from './writer';

export function emitComponent(source: SourceWriter, speller: TypeSpeller, component: ComponentModel, name: string): void {
  source.summary(component.summary, `A component in ${component.path}.`);
  source.block(`public sealed record ${name}() : ${runtime}.JsComponent(${literal(component.id)})`, () => {
    emitProperties(source, speller, nameProperties(component.properties, [name, 'Children']));
  });
}

export function emitRecord(source: SourceWriter, speller: TypeSpeller, record: RecordModel, name: string): void {
  source.summary(record.summary, `An object type in ${record.path}.`);
  source.block(`public sealed record ${name} : ${runtime}.JsObject`, () => {
    emitProperties(source, speller, nameProperties(record.properties, [name]));
  });
}

export function emitEnum(source: SourceWriter, model: EnumModel, name: string): void {
  source.summary(`A choice of values in ${model.path}.`);
  source.block(`public enum ${name}`, () => {
    for (const member of nameEnumMembers(model)) {
      source.summary(JSON.stringify(member.value));
      if (typeof member.value === 'string') {
        source.line(`[${runtime}.JsName(${literal(member.value)})] ${member.name},`);
      } else {
        source.line(`${member.name} = ${String(member.value)},`);
      }
    }
  });
}

function emitProperties(source: SourceWriter, speller: TypeSpeller, properties: [PropertyModel, string][]): void {
  for (const [property, name] of properties) {
    const type = speller.spell(property.type);
    const key = literal(property.key);
    const modifiers = property.isRequired ? 'public required' : 'public';
    source.summary(property.summary === '' ? `The property ${property.key}.` : property.summary);
    if (type === 'dynamic') {
      source.line('[global::System.Diagnostics.CodeAnalysis.AllowNull]');
    }

    source.line(`${modifiers} ${type} ${name} { get => Get<${type}>(${key}); init => Set(${key}, ${boxed('value', property.type)}); }`);
  }
}
