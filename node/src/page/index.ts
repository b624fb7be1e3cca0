// What a test build's guards and mounts call. With no test behind the page, everything runs as the original.
import type { PointKind } from './calls';
import { watchCrashes } from './crashes';
import type { Channel } from './link';
import { Modules, type Loaders } from './modules';
import { Session } from './session';

const modules = new Modules();
const asked = new Set<string>();
const constants = new Set<string>();
const hooks = new Set<string>();
let session: Session | undefined;

/** Runs the override of a function, hook, method or getter, or else its original. */
export function call(id: string, kind: PointKind, self: unknown, args: unknown[], original: (...args: unknown[]) => unknown): unknown {
  asked.add(id);
  if (kind === 'hook') {
    hooks.add(id);
  }

  return session?.overrides(id) ? session.call({ id, kind, self, args, original }) : original.apply(self, args);
}

/** Gives a constant its value, as its module loads. */
export function value<T>(id: string, original: () => T): T {
  constants.add(id);
  return call(id, 'value', undefined, [], original) as T;
}

/** @param loaders By path, for the files that have marks. */
export function setModules(loaders: Loaders): void {
  modules.loaders = loaders;
}

/** Makes a marked function known to `CallAsync`. */
export function register(id: string, fn: unknown): void {
  modules.register(id, fn);
}

/** What the test has put into `JsPage.Plan` by now. */
export function plan(): unknown {
  return session?.plan();
}

/** Raises `JsPage.Told` in the test, and returns once its handlers have run. */
export function tell(event: string, detail?: unknown): void {
  session?.tell(event, detail);
}

/** Fails the test, unless it expects a crash. The place follows "in". */
export function reportCrash(error: unknown, place: string): void {
  session?.reportCrash(error, place);
}

/** The points that this document has called or read, overridden or not. */
export function askedPoints(): string[] {
  return [...asked];
}

/** Ends the link. The components that have used hooks must be gone, since the next test may override those. */
export function hangUp(): void {
  session?.close();
  session = undefined;
  hooks.clear();
}

/** Links the page to the test that has it now. */
export function rejoin(): void {
  hangUp();
  const channel = (globalThis as { __safeTest?: Channel }).__safeTest;
  const next = channel && new Session(channel, modules, (id) => constants.has(id) || hooks.has(id));
  session = next?.open() ? next : undefined;
}

rejoin();
if (typeof window !== 'undefined') {
  watchCrashes(window, (error, place, stack) => session?.reportCrash(error, place, stack));
}
