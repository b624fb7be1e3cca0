import type { Named, Shape, SimpleKind, TypeModel } from '../model';

export const runtime = 'global::SafeTest.JavaScript';
export const task = 'global::System.Threading.Tasks.Task';
const collections = 'global::System.Collections.Generic';

const simpleTypes: Record<SimpleKind, string> = {
  string: 'string',
  number: 'double',
  boolean: 'bool',
  bigint: 'global::System.Numerics.BigInteger',
  bytes: 'byte[]',
  date: 'global::System.DateTimeOffset',
  error: 'global::System.Exception',
  signal: 'global::System.Threading.CancellationToken',
  content: `${runtime}.JsContent`,
  loose: 'dynamic',
};

/** Spells types in C#, in full, since the front end may have its own `Task` or `System`. */
export class TypeSpeller {
  constructor(private readonly names: Map<Named, string>) {}

  spell(type: TypeModel): string {
    const isNullable = type.allowsNull || type.allowsUndefined;
    return this.spellShape(type.shape) + (isNullable ? '?' : '');
  }

  /** As `spell`, but a loose type also takes null. Values that a test reads are not nullable, which would only cause warnings. */
  spellInput(type: TypeModel): string {
    return type.shape.kind === 'loose' ? 'dynamic?' : this.spell(type);
  }

  private spellShape(shape: Shape): string {
    switch (shape.kind) {
      case 'list':
        return this.generic(`${collections}.IReadOnlyList`, [shape.item]);
      case 'set':
        return this.generic(`${collections}.IReadOnlySet`, [shape.item]);
      case 'dictionary':
        return this.generic(`${runtime}.JsRecord`, [shape.item]);
      case 'map':
        return this.generic(`${collections}.IReadOnlyDictionary`, [shape.key, shape.value]);
      case 'tuple':
        return `(${shape.items.map((item) => this.spell(item)).join(', ')})`;
      case 'promise':
        return this.generic(task, shape.result ? [shape.result] : []);
      case 'function':
        return shape.result
          ? this.generic('global::System.Func', [...shape.parameters, shape.result])
          : this.generic('global::System.Action', shape.parameters);
      case 'declared':
        return `global::SafeTest.Js.${this.names.get(shape.declaration) ?? ''}`;
      default:
        return simpleTypes[shape.kind];
    }
  }

  private generic(name: string, typeArguments: TypeModel[]): string {
    return typeArguments.length === 0 ? name : `${name}<${typeArguments.map((argument) => this.spell(argument)).join(', ')}>`;
  }
}

/** Whether null in C# has to reach the page as `undefined`, because that is all that the type allows. */
export function nullMeansUndefined(type: TypeModel): boolean {
  return type.allowsUndefined && !type.allowsNull;
}

/** An expression that hands a value to the runtime. The cast also keeps a `dynamic` value from making the call dynamic. */
export function boxed(name: string, type: TypeModel): string {
  return nullMeansUndefined(type) ? `(object?)${name} ?? ${runtime}.JsValue.Undefined` : `(object?)${name}`;
}
