// The forms in which values and messages cross. JsReader.cs and JsWriter.cs are the test's half.

/**
 * An `id` from the page is the object's handle, by which the test can refer to it later.
 * An `id` from the test only serves `again`, except for a function's, by which the page calls it.
 */
export type Tagged =
  | { $: 'undefined' }
  | { $: 'number' | 'bigint'; text: string }
  | { $: 'text'; units: number[] }
  | { $: 'date'; id?: number; time: number }
  | { $: 'bytes'; id?: number; base64: string }
  | { $: 'array' | 'set'; id: number; items: Wire[] }
  | { $: 'map'; id: number; entries: [Wire, Wire][] }
  | WireObject
  | { $: 'function'; id: number; arity?: number }
  | { $: 'promise'; id?: number; task: number | Outcome }
  | { $: 'signal'; id?: number; token: number }
  | { $: 'opaque'; id: number; what: string }
  // An object that has occurred earlier in the same value.
  | { $: 'again'; id: number }
  // One of the page's own objects.
  | { $: 'ref'; id: number }
  // A value, or a promise of one, in which null stands for undefined.
  | { $: 'optional'; value: Wire };

export interface WireObject {
  $: 'object' | 'error';
  id: number;
  fields: [Wire, Wire][];
  /** The page's object of which this is a copy. Then `fields` holds only the changes. */
  from?: number;
  /** The test's exception from which this error was made. */
  own?: number;
  stack?: string;
}

/** `key` is the same each time that the test sends one object. */
export type Wire = null | boolean | number | string | (Tagged & { key?: number });

export interface Thrown {
  thrown: Wire;
  /** Where it was thrown, in the form of a stack, if the browser has said so. */
  stack?: string;
}

export interface Outcome<T = Wire> {
  value?: T;
  error?: Thrown;
}

export interface CallResult {
  staysOpen: boolean;
  result: Wire;
  originalResult: number | null;
}

/** Null keeps the page's own argument. */
export type Replacement = null | [value: Wire, spread?: 'spread'];

export type LiveRequest = { op: 'settle'; id: number; outcome: Outcome } | { op: 'cancel'; id: number };

export type PageRequest =
  | LiveRequest
  | { op: 'join' | 'refresh' | 'scriptPlan' }
  | { op: 'call'; call: number; point: string; typeArguments: []; arguments: Wire[] }
  | { op: 'callback'; callback: number; arguments: Wire[] }
  | { op: 'notice'; name: string; detail: Wire }
  | { op: 'crash'; place: string; exception: Thrown };

export type TestRequest =
  | LiveRequest
  | { op: 'listening' }
  | { op: 'claim'; point: string }
  | { op: 'original'; call: number; arguments: Replacement[] }
  | { op: 'invoke'; function: number; owner: number | null; arguments: Wire[] }
  | { op: 'run'; point: string; arguments: Wire[] };

/** Envelope.cs explains the fields. */
export interface Envelope<Request> {
  request?: Request;
  asks?: number;
  answers?: number;
  outcome?: Outcome<unknown>;
  conversation?: number;
  claims?: string[];
}

export const neverAborted = 0;
export const alreadyAborted = -1;
