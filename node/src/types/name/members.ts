import type { EnumModel, ParameterModel, PropertyModel } from '../model';
import { camelCase, pascalCase, UniqueNames } from './identifiers';
import { objectMembers } from './tree';

/** What C# adds to a record, and what `JsObject` has. */
const recordMembers = [...objectMembers, 'Clone', 'EqualityContract', 'PrintMembers', 'Get', 'Set'];

export interface NamedParameter extends ParameterModel {
  identifier: string;
  /** The property of a recorded call that holds the argument. */
  propertyName: string;
}

/** `reserved` has the record's own name, which C# gives to no member, and what else the record inherits. */
export function nameProperties(properties: PropertyModel[], reserved: string[]): [PropertyModel, string][] {
  const unique = new UniqueNames([...recordMembers, ...reserved]);
  return properties.map((property) => {
    const wanted = property.names.map(pascalCase);
    return [property, unique.take(...wanted, `${wanted.at(-1) ?? ''}Value`)];
  });
}

export function nameEnumMembers(model: EnumModel): { name: string; value: string | number }[] {
  const unique = new UniqueNames();
  return model.members.map(({ name, value }) => ({ name: unique.take(pascalCase(name)), value }));
}

export function nameParameters(parameters: ParameterModel[]): NamedParameter[] {
  const identifiers = new UniqueNames(['original']);
  const properties = new UniqueNames(['Call', 'Arguments', ...objectMembers]);
  return parameters.map((parameter) => ({
    ...parameter,
    // The sign lets a parameter be called `class` or `params`, and callers leave it out.
    identifier: `@${identifiers.take(camelCase(parameter.name))}`,
    propertyName: properties.take(pascalCase(parameter.name), `${pascalCase(parameter.name)}Value`),
  }));
}
