import { tell } from '../../page/index';
import { hasApp } from './content';
import { noteProgress, type Delay } from './harness';

/** What JsMount.cs plans. */
export interface Plan {
  content: unknown;
  address: string;
  isAddressGiven: boolean;
}

/** The same element as around a Blazor mount. A slot has no box, and needs no style for that. */
export const stageTag = 'slot';
export const stageAttributes = { 'data-safetest-root': '' };

/** One mount of a test in this document. */
export class Scene {
  readonly wrapsApp: boolean;
  /** False in a document that the test has gone on to. The mount then shows only if the app returns to its address. */
  readonly startsAtMount: boolean;
  private routerPath?: string;
  private isShown = false;
  private obstacle?: string;

  constructor(
    private readonly plan: Plan,
    startAddress: string,
  ) {
    this.wrapsApp = hasApp(plan.content);
    this.startsAtMount = this.isAtAddress(startAddress);
  }

  get content(): unknown {
    return this.plan.content;
  }

  get isAwaited(): boolean {
    return !this.isShown && (this.startsAtMount || this.wrapsApp);
  }

  /** Whether the mount takes the place of the page that a router has for a path. It keeps to the first path that it takes. */
  takes(routerPath: string): boolean {
    const followsRedirect = this.startsAtMount && !this.plan.isAddressGiven;
    if (!this.wrapsApp && (followsRedirect || this.isAtAddress())) {
      this.routerPath ??= routerPath;
    }

    return this.routerPath === routerPath;
  }

  noteShown(): void {
    if (!this.isShown) {
      this.isShown = true;
      tell(this.wrapsApp ? 'wrapped' : 'shown');
      noteProgress();
    }
  }

  noteNoRoute(): void {
    if (!this.wrapsApp) {
      this.obstacle = `No route of the app matches ${location.pathname}, so there is no page whose place the mount could take. `
        + 'Set RenderOptions.Url to an address that the app has.';
      noteProgress();
    }
  }

  /** Why the mount has not shown, although the app has rendered. */
  delay(): Delay {
    if (this.obstacle !== undefined) {
      return { reason: this.obstacle, isFinal: true };
    }

    if (this.wrapsApp || this.isAtAddress()) {
      const reason = 'The app has rendered, but the mount has not. Check that the layout shows its page at this address, '
        + 'and that no loader, guard or suspended component is still waiting.';
      return { reason };
    }

    const reason = `The app went to ${location.href} and not to the mount. If it needs a signed-in user, sign in first, `
      + 'as [SignedInAs] does, or override what it asks.';
    return { reason, isFinal: document.querySelector('input[type="password"]') !== null };
  }

  private isAtAddress(address = location.href): boolean {
    const here = pageOf(address);
    return here === pageOf(this.plan.address) || (!this.plan.isAddressGiven && here === pageOf(import.meta.env.BASE_URL));
  }
}

/** Leaves out what does not choose the page: a slash at the end, a query, and a fragment that is no path. */
function pageOf(address: string): string {
  const url = new URL(address, location.origin);
  const hashPath = url.hash.startsWith('#/') ? url.hash.slice(1).split('?')[0] : '';
  return [url.pathname, hashPath].map((path) => path.replace(/\/$/, '')).join('#');
}
