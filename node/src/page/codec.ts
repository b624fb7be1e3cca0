import { Handles } from './handles';
import { Reader, type ReaderContext } from './reader';
import { alreadyAborted, neverAborted, type LiveRequest, type Outcome, type PageRequest, type Thrown, type Wire } from './wire';
import { Writer, type WriterContext } from './writer';

/**
 * Reads and writes the values of one link. A promise, a signal or a function crosses as a number, and later messages refer to that.
 * Such a message may overtake the value, so whichever of the two arrives first creates the entry.
 */
export class Codec implements ReaderContext, WriterContext {
  readonly handles = new Handles();

  private readonly owns = new WeakMap<object, number>();
  private readonly followed = new Map<object, number>();
  private readonly callbacks = new Map<number, unknown>();
  private readonly promises = new Map<number, Promise<unknown>>();
  private readonly outcomes = new Map<number, { outcome: Promise<Outcome>; settle: (outcome: Outcome) => void }>();
  private readonly controllers = new Map<number, AbortController>();
  private writing = 0;

  /** @param ask Gives undefined if the test cannot be reached. */
  constructor(private readonly ask: (request: PageRequest) => Outcome | undefined) {}

  /** Writing runs the app's getters, and those are no calls that the test should see. */
  get isWriting(): boolean {
    return this.writing > 0;
  }

  write(value: unknown): Wire {
    this.writing++;
    try {
      return new Writer(this).write(value);
    } finally {
      this.writing--;
    }
  }

  read(node: Wire): unknown {
    return new Reader(this).read(node);
  }

  writeThrown(error: unknown): Thrown {
    return { thrown: this.write(error) };
  }

  /** Gives an outcome's value unread, or throws its error. */
  open<T>(outcome: Outcome<T>): T | null {
    if (outcome.error) {
      throw this.read(outcome.error.thrown);
    }

    return outcome.value ?? null;
  }

  serve(request: LiveRequest): void {
    if (request.op === 'settle') {
      this.awaited(request.id).settle(request.outcome);
    } else {
      this.controller(request.id).abort();
    }
  }

  ownOf(error: object): number | undefined {
    return this.owns.get(error);
  }

  noteOwn(error: object, own: number): void {
    this.owns.set(error, own);
  }

  taskOf(promise: Promise<unknown>): number {
    return this.follow(promise, (id) => {
      void promise.then(
        (value) => this.ask({ op: 'settle', id, outcome: { value: this.write(value) } }),
        (error: unknown) => this.ask({ op: 'settle', id, outcome: { error: this.writeThrown(error) } }),
      );
    });
  }

  tokenOf(signal: AbortSignal): number {
    if (signal.aborted) {
      return alreadyAborted;
    }

    return this.follow(signal, (id) => signal.addEventListener('abort', () => this.ask({ op: 'cancel', id })));
  }

  promiseOf(task: number | Outcome): Promise<unknown> {
    const valueOf = (outcome: Outcome) => this.read(this.open(outcome));
    if (typeof task !== 'number') {
      return Promise.resolve(task).then(valueOf);
    }

    return entryOf(this.promises, task, () => this.awaited(task).outcome.then(valueOf));
  }

  signalOf(token: number): AbortSignal {
    if (token === alreadyAborted) {
      return AbortSignal.abort();
    }

    return (token === neverAborted ? new AbortController() : this.controller(token)).signal;
  }

  callbackOf(id: number, arity: number): unknown {
    return entryOf(this.callbacks, id, () => (...args: unknown[]) => {
      const outcome = this.ask({ op: 'callback', callback: id, arguments: args.slice(0, arity).map((arg) => this.write(arg)) });
      return outcome && this.read(this.open(outcome));
    });
  }

  private follow(value: object, start: (id: number) => void): number {
    return entryOf(this.followed, value, () => {
      const id = this.followed.size + 1;
      start(id);
      return id;
    });
  }

  private awaited(id: number) {
    return entryOf(this.outcomes, id, () => {
      let settle!: (outcome: Outcome) => void;
      const outcome = new Promise<Outcome>((resolve) => (settle = resolve));
      return { outcome, settle };
    });
  }

  private controller(id: number): AbortController {
    return entryOf(this.controllers, id, () => new AbortController());
  }
}

export function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) {
    map.set(key, make());
  }

  return map.get(key) as V;
}
