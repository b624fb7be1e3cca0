import type { Envelope, Outcome, PageRequest, TestRequest } from './wire';

/** The functions of channel.js, which a test puts into each of its pages. */
export interface Channel {
  exchange(message: string): string | null;
  listen(onMessage: (text: string) => void): void;
  hangUp(): void;
}

/** The page's end of the link to its test. Its requests block, since the function that makes one may not be async. */
export class Link {
  private claims = new Set<string>();
  private conversations = 0;
  private isClosed = false;
  private isFresh = false;

  /** A test waits until a listening page has heard of a claim. Until the page listens, it has to ask. */
  private mustAsk = true;

  constructor(
    private readonly channel: Channel,
    private readonly serve: (request: TestRequest) => Outcome<unknown>,
  ) {}

  /** Returns false if no test is behind the page. */
  open(): boolean {
    if (this.ask({ op: 'join' })?.value !== true) {
      return false;
    }

    this.channel.listen((text) => this.takePush(JSON.parse(text) as Envelope<TestRequest>));
    return true;
  }

  close(): void {
    this.isClosed = true;
    this.channel.hangUp();
  }

  isClaimed(id: string): boolean {
    if (this.mustAsk && !this.isFresh) {
      this.ask({ op: 'refresh' });
    }

    return this.claims.has(id);
  }

  /** Serves the test's own requests until the outcome comes. Gives undefined if the test cannot be reached. */
  ask<T>(request: PageRequest): Outcome<T> | undefined {
    const conversation = ++this.conversations;
    let response = this.exchange({ conversation, request });
    while (response?.request) {
      response = this.exchange({ conversation, answers: response.asks, outcome: this.serve(response.request) });
    }

    return response?.outcome as Outcome<T> | undefined;
  }

  private takePush({ request, asks }: Envelope<TestRequest>): void {
    if (request?.op === 'listening') {
      this.mustAsk = false;
      return;
    }

    const outcome = request && this.serve(request);
    if (asks !== undefined) {
      this.exchange({ answers: asks, outcome });
    }
  }

  private exchange(message: Envelope<PageRequest>): Envelope<TestRequest> | undefined {
    const text = this.isClosed ? null : this.channel.exchange(JSON.stringify(message));
    if (text === null) {
      this.mustAsk = false;
      return undefined;
    }

    const response = JSON.parse(text) as Envelope<TestRequest>;
    this.claims = new Set(response.claims);
    this.stayFreshForThisTurn();
    return response;
  }

  // A timer would not do, since a test may stop the page's clock.
  private stayFreshForThisTurn(): void {
    if (this.mustAsk && !this.isFresh) {
      this.isFresh = true;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        this.isFresh = false;
        port1.close();
      };
      port2.postMessage(null);
    }
  }
}
