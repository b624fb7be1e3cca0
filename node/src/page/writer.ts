import type { Handles } from './handles';
import { describe, fieldNames, isPlain, whyOpaque } from './objects';
import type { Wire, WireObject } from './wire';

export interface WriterContext {
  readonly handles: Handles;
  /** The number of the test's exception from which an error was made. */
  ownOf(error: object): number | undefined;
  /** The numbers by which the test hears of what becomes of a promise or a signal. */
  taskOf(promise: Promise<unknown>): number;
  tokenOf(signal: AbortSignal): number;
}

const mostDepth = 90;
const mostValues = 100_000;

// Instances lead on to whole frameworks, as a store does to each of its subscribers.
const mostInstancesDeep = 4;

// The years that .NET's dates cover.
const earliest = Date.parse('0001-01-01T00:00:00Z');
const latest = Date.parse('9999-12-31T23:59:59.999Z');

const halfPairs = /\p{Surrogate}/gu;

/** .NET cannot read JSON that holds half a surrogate pair. */
export function wellFormed(text: string): string {
  return text.replace(halfPairs, '\ufffd');
}

/** Writes one value for the test. It never fails: a part that cannot cross goes as opaque, with the reason. */
export class Writer {
  private readonly written = new Set<object>();
  private count = 0;
  private depth = 0;
  private instancesDeep = 0;

  constructor(private readonly context: WriterContext) {}

  write(value: unknown): Wire {
    this.count++;
    switch (typeof value) {
      case 'undefined':
        return { $: 'undefined' };
      case 'boolean':
        return value;
      case 'number':
        return writeNumber(value);
      case 'bigint':
        return { $: 'bigint', text: value.toString() };
      case 'string':
        return wellFormed(value) === value ? value : { $: 'text', units: value.split('').map((unit) => unit.charCodeAt(0)) };
      case 'symbol':
        return this.opaque(value, 'a symbol');
      case 'function':
        return { $: 'function', id: this.context.handles.idOf(value) };
      default:
        return value === null ? null : this.writeObject(value as object);
    }
  }

  private opaque(value: unknown, what: string): Wire {
    return { $: 'opaque', id: this.context.handles.idOf(value), what: wellFormed(what) };
  }

  private writeObject(value: object): Wire {
    const id = this.context.handles.idOf(value);
    if (this.written.has(value)) {
      return { $: 'again', id };
    }

    if (this.depth === mostDepth || this.count > mostValues) {
      return this.opaque(value, `a part beyond the first ${mostDepth} levels or ${mostValues} values`);
    }

    const writtenBefore = this.written.size;
    const { depth, instancesDeep } = this;
    this.depth++;
    this.written.add(value);
    try {
      return this.writeLeaf(value, id) ?? this.writeParts(value, id);
    } catch {
      // Such as a revoked proxy, or a window of another origin. The test never sees the parts that were written so far.
      [...this.written].slice(writtenBefore).forEach((part) => this.written.delete(part));
      return this.opaque(value, 'an object that throws when it is read');
    } finally {
      this.depth = depth;
      this.instancesDeep = instancesDeep;
    }
  }

  private writeLeaf(value: object, id: number): Wire | undefined {
    if (value instanceof Date) {
      const time = value.getTime();
      return time >= earliest && time <= latest ? { $: 'date', id, time } : this.opaque(value, 'a Date that is invalid or out of range');
    }

    if (value instanceof Uint8Array) {
      return { $: 'bytes', id, base64: btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join('')) };
    }

    if (value instanceof AbortSignal) {
      return { $: 'signal', id, token: this.context.tokenOf(value) };
    }

    // Other objects with a `then`, such as a query builder, may start work when that is called.
    return value instanceof Promise ? { $: 'promise', id, task: this.context.taskOf(value) } : undefined;
  }

  private writeParts(value: object, id: number): Wire {
    if (Array.isArray(value) || value instanceof Set) {
      return { $: Array.isArray(value) ? 'array' : 'set', id, items: Array.from(value as Iterable<unknown>, (item) => this.write(item)) };
    }

    if (value instanceof Map) {
      return { $: 'map', id, entries: Array.from(value, ([key, item]) => [this.write(key), this.write(item)]) };
    }

    const what = whyOpaque(value);
    if (what !== undefined) {
      return this.opaque(value, what);
    }

    if (!isPlain(value) && ++this.instancesDeep > mostInstancesDeep) {
      return this.opaque(value, `${describe(value)} inside ${mostInstancesDeep} other instances`);
    }

    const fields = fieldNames(value).map((name): [Wire, Wire] => [this.write(name), this.writeField(value, name)]);
    const node: WireObject = { $: 'object', id, fields };
    return value instanceof Error ? { ...node, $: 'error', own: this.context.ownOf(value), stack: wellFormed(String(value.stack)) } : node;
  }

  private writeField(owner: object, name: string): Wire {
    let value: unknown;
    try {
      value = Reflect.get(owner, name);
    } catch {
      return this.opaque(undefined, 'a getter that throws');
    }

    const isInternal = name.startsWith('_') && !isPlain(owner) && typeof value === 'object' && value !== null;
    return isInternal && !this.written.has(value as object) ? this.opaque(value, 'a private part of an instance') : this.write(value);
  }
}

function writeNumber(value: number): Wire {
  if (Object.is(value, -0)) {
    return { $: 'number', text: '-0' };
  }

  return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
}
