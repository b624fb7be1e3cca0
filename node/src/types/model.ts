// What a front end offers to tests. Nothing here refers to TypeScript's checker or to C#.

export type SimpleKind = 'string' | 'number' | 'boolean' | 'bigint' | 'bytes' | 'date' | 'error' | 'signal' | 'content' | 'loose';

export type Shape =
  | { kind: SimpleKind }
  | { kind: 'list' | 'set' | 'dictionary'; item: TypeModel }
  | { kind: 'map'; key: TypeModel; value: TypeModel }
  | { kind: 'tuple'; items: TypeModel[] }
  | { kind: 'promise'; result: TypeModel | undefined }
  | { kind: 'function'; parameters: TypeModel[]; result: TypeModel | undefined }
  | { kind: 'declared'; declaration: RecordModel | EnumModel };

export interface TypeModel {
  shape: Shape;
  allowsNull: boolean;
  allowsUndefined: boolean;
}

/** Something that gets a name in C#. Its path tells it from others of the same name. */
export interface Named {
  name: string;
  path: string;
}

export interface PropertyModel {
  key: string;
  /** The names that it could go by, best first. */
  names: string[];
  type: TypeModel;
  isRequired: boolean;
  summary: string;
}

export interface RecordModel extends Named {
  kind: 'record';
  summary: string;
  properties: PropertyModel[];
}

export interface EnumModel extends Named {
  kind: 'enum';
  members: { name: string; value: string | number }[];
}

export interface ComponentModel extends Named {
  id: string;
  summary: string;
  properties: PropertyModel[];
}

export interface ParameterModel {
  name: string;
  /** For a rest parameter, the type of one argument. */
  type: TypeModel;
  isOptional: boolean;
  isRest: boolean;
}

export interface PointModel extends Named {
  id: string;
  kind: 'function' | 'hook' | 'value' | 'method' | 'getter';
  owner: string | undefined;
  summary: string;
  parameters: ParameterModel[];
  result: TypeModel | undefined;
}

export interface FrontEndModel {
  points: PointModel[];
  components: ComponentModel[];
  declarations: (RecordModel | EnumModel)[];
}

export function plain(shape: Shape): TypeModel {
  return { shape, allowsNull: false, allowsUndefined: false };
}
