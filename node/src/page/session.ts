import { Calls, type Call } from './calls';
import { Codec } from './codec';
import { Link, type Channel } from './link';
import type { Modules } from './modules';
import type { Outcome, TestRequest, Wire } from './wire';
import { wellFormed } from './writer';

/** The page's time with one test. */
export class Session {
  private readonly link: Link;
  private readonly codec: Codec;
  private readonly calls: Calls;

  /** @param hasRun Whether the page has used a point in a way that an override could no longer change. */
  constructor(
    channel: Channel,
    private readonly modules: Modules,
    private readonly hasRun: (id: string) => boolean,
  ) {
    this.link = new Link(channel, (request) => this.answer(request));
    this.codec = new Codec((request) => this.link.ask(request));
    this.calls = new Calls(this.link, this.codec);
  }

  /** Returns false if no test is behind the page. */
  open(): boolean {
    return this.link.open();
  }

  close(): void {
    this.link.close();
  }

  overrides(id: string): boolean {
    return !this.codec.isWriting && this.link.isClaimed(id);
  }

  call(call: Call): unknown {
    return this.calls.run(call);
  }

  plan(): unknown {
    const outcome = this.link.ask<Wire>({ op: 'scriptPlan' });
    return outcome && this.codec.read(this.codec.open(outcome));
  }

  tell(name: string, detail: unknown): void {
    this.codec.open(this.link.ask({ op: 'notice', name, detail: this.codec.write(detail) }) ?? {});
  }

  reportCrash(error: unknown, place: string, stack = ''): void {
    this.link.ask({ op: 'crash', place, exception: { ...this.codec.writeThrown(error), stack: wellFormed(stack) } });
  }

  private answer(request: TestRequest): Outcome<unknown> {
    try {
      return { value: this.serve(request) ?? null };
    } catch (error) {
      return { error: this.codec.writeThrown(error) };
    }
  }

  private serve(request: TestRequest): unknown {
    switch (request.op) {
      case 'claim':
        return this.hasRun(request.point);
      case 'original':
        return this.calls.runOriginal(request.call, request.arguments);
      case 'invoke':
        return this.codec.write(this.invoke(request.function, request.owner, this.readAll(request.arguments)));
      case 'run':
        return this.codec.write(this.modules.call(request.point, this.readAll(request.arguments)));
      case 'settle':
      case 'cancel':
        return this.codec.serve(request);
      default:
        return null;
    }
  }

  private invoke(id: number, owner: number | null, args: unknown[]): unknown {
    const { handles } = this.codec;
    return (handles.get(id) as (...args: unknown[]) => unknown).apply(owner === null ? undefined : handles.get(owner), args);
  }

  private readAll(nodes: Wire[]): unknown[] {
    return nodes.map((node) => this.codec.read(node));
  }
}
