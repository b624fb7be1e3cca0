export interface Delay {
  reason: string;
  /** Whether waiting is of no use. */
  isFinal?: boolean;
}

/** What SafeTest's own scripts have put into the page. */
interface Harness {
  /** `RenderAsync` waits while this gives a delay. `isHeld` says that the test is holding a call. */
  whyNotReady?: (isHeld: boolean) => Delay | undefined;
  /** Only a reused page has this. */
  keep?: (obey: (command: 'settle' | 'show' | 'clear' | 'leave', url: string | null) => unknown) => void;
}

export const harness = (globalThis as { __safeTest?: Harness }).__safeTest ?? {};

/** Has `RenderAsync` look at the page again. */
export function noteProgress(): void {
  document.dispatchEvent(new Event('safetest:progress'));
}
