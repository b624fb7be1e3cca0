import { entryOf, type Codec } from './codec';
import type { Link } from './link';
import type { CallResult, Replacement, Wire } from './wire';

export type PointKind = 'function' | 'hook' | 'value' | 'method' | 'getter';

/** One call of a marked declaration. */
export interface Call {
  id: string;
  kind: PointKind;
  self: unknown;
  args: unknown[];
  original: (...args: unknown[]) => unknown;
}

interface OpenCall extends Call {
  results: unknown[];
  /** What the test has been sent of this call. */
  seen: Wire[];
}

/** Hands calls to the test, which answers with a value, an error, or "run the original". */
export class Calls {
  private readonly open = new Map<number, OpenCall>();
  private readonly stableResults = new Map<string, unknown>();
  private count = 0;

  constructor(
    private readonly link: Link,
    private readonly codec: Codec,
  ) {}

  run(given: Call): unknown {
    const number = ++this.count;
    const args = given.args.map((arg) => this.codec.write(arg));
    const call: OpenCall = { ...given, results: [], seen: [...args] };
    this.open.set(number, call);
    const outcome = this.link.ask<CallResult>({ op: 'call', call: number, point: call.id, typeArguments: [], arguments: args });

    // An async lambda may ask for the original long after it has returned its task.
    if (!outcome?.value?.staysOpen) {
      this.open.delete(number);
    }

    const answer = outcome && this.codec.open(outcome);
    if (!answer) {
      return call.original.apply(call.self, call.args);
    }

    return answer.originalResult === null ? this.readResult(call, answer.result) : unwatched(call.results[answer.originalResult]);
  }

  runOriginal(number: number, replacements: Replacement[]): { index: number; result: Wire; arguments: [] } {
    const call = this.open.get(number);
    if (!call) {
      throw new Error("The call is over, so 'original' cannot run any more. Call it before the lambda returns.");
    }

    const result = call.original.apply(call.self, this.argumentsOf(call, replacements));
    const written = this.codec.write(result);
    call.seen.push(written);
    return { index: call.results.push(result) - 1, result: written, arguments: [] };
  }

  private argumentsOf(call: Call, replacements: Replacement[]): unknown[] {
    const args = [...call.args];
    for (const [index, replacement] of replacements.entries()) {
      if (replacement?.[1] === 'spread') {
        args.length = index;
        args.push(...((this.codec.read(replacement[0]) ?? []) as unknown[]));
      } else if (replacement) {
        args[index] = this.codec.read(replacement[0]);
      }
    }

    return args;
  }

  // A new object from each call would run every effect that depends on it again, and may never let the page come to rest.
  // So the same .NET object gives the same object, and so does a hook's same answer to the same question.
  private readResult(call: OpenCall, result: Wire): unknown {
    if (result === null || typeof result !== 'object') {
      return result;
    }

    const bare = result.$ === 'optional' ? result.value : result;
    if (bare === null || typeof bare !== 'object' || bare.key === undefined) {
      return this.codec.read(result);
    }

    const identity = call.kind === 'hook' ? { ...bare, key: undefined } : bare;
    const inputs = call.results.length > 0 ? call.seen : [];
    return entryOf(this.stableResults, JSON.stringify([call.id, inputs, identity]), () => this.codec.read(result));
  }
}

// The link listens to a promise that the test has seen, so the browser would not report a rejection that the app leaves unhandled.
function unwatched(result: unknown): unknown {
  const isBarePromise = result instanceof Promise && result.constructor === Promise && Object.keys(result).length === 0;
  return isBarePromise ? result.then() : result;
}
