import type { Handles } from './handles';
import { copyOf, define } from './objects';
import type { Outcome, Tagged, Wire, WireObject } from './wire';

export interface ReaderContext {
  readonly handles: Handles;
  noteOwn(error: object, own: number): void;
  callbackOf(id: number, arity: number): unknown;
  promiseOf(task: number | Outcome): Promise<unknown>;
  signalOf(token: number): AbortSignal;
}

const builtInErrors = new Map<unknown, new (message: string) => Error>(
  [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((type) => [type.name, type]),
);

const optionalPromises = new WeakMap<Promise<unknown>, Promise<unknown>>();

/** Reads one value from the test. */
export class Reader {
  private readonly made = new Map<number, unknown>();

  constructor(private readonly context: ReaderContext) {}

  read(node: Wire): unknown {
    return node !== null && typeof node === 'object' ? this.readTagged(node) : node;
  }

  private readTagged(node: Tagged): unknown {
    switch (node.$) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(node.text);
      case 'bigint':
        return BigInt(node.text);
      case 'text':
        return node.units.map((unit) => String.fromCharCode(unit)).join('');
      case 'date':
        return new Date(node.time);
      case 'bytes':
        return Uint8Array.from(atob(node.base64), (letter) => letter.charCodeAt(0));
      case 'array':
        return this.fill(node.id, [] as unknown[], (array) => node.items.forEach((item) => array.push(this.read(item))));
      case 'set':
        return this.fill(node.id, new Set(), (set) => node.items.forEach((item) => set.add(this.read(item))));
      case 'map':
        return this.fill(node.id, new Map(), (map) => node.entries.forEach(([key, item]) => map.set(this.read(key), this.read(item))));
      case 'object':
        return this.withFields(node, node.from === undefined ? {} : copyOf(this.context.handles.get(node.from) as object));
      case 'error':
        return this.readError(node);
      case 'function':
        return this.context.callbackOf(node.id, node.arity ?? 0);
      case 'promise':
        return this.context.promiseOf(node.task);
      case 'signal':
        return this.context.signalOf(node.token);
      case 'again':
        return this.made.get(node.id);
      case 'ref':
      case 'opaque':
        return this.context.handles.get(node.id);
      case 'optional':
        return nullToUndefined(this.read(node.value));
    }
  }

  // The container is known before its parts are read, since they may lead back to it.
  private fill<T>(id: number, container: T, addParts: (container: T) => void): T {
    this.made.set(id, container);
    addParts(container);
    return container;
  }

  private withFields(node: WireObject, target: object): object {
    return this.fill(node.id, target, () => {
      for (const [name, value] of node.fields) {
        define(target, this.read(name) as string, this.read(value));
      }
    });
  }

  private readError(node: WireObject): object {
    const fields = new Map(node.fields);
    const error = newError(String(this.read(fields.get('name') ?? 'Error')), String(this.read(fields.get('message') ?? '')));
    if (node.own !== undefined) {
      this.context.noteOwn(error, node.own);
    }

    return this.withFields({ ...node, fields: node.fields.filter(([name]) => name !== 'name' && name !== 'message') }, error);
  }
}

function newError(name: string, message: string): Error {
  if (name === 'AbortError') {
    return new DOMException(message, name);
  }

  const error = new (builtInErrors.get(name) ?? Error)(message);
  return error.name === name ? error : Object.defineProperty(error, 'name', { value: name, writable: true, configurable: true });
}

function nullToUndefined(value: unknown): unknown {
  if (!(value instanceof Promise)) {
    return value ?? undefined;
  }

  const optional = optionalPromises.get(value) ?? value.then(nullToUndefined);
  optionalPromises.set(value, optional);
  return optional;
}
