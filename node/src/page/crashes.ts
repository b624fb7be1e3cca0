/** @param stack Where it was thrown, for a value that has no stack of its own. */
export type CrashReporter = (error: unknown, place: string, stack?: string) => void;

/** Reports what the page throws and leaves unhandled. */
export function watchCrashes(page: Window, report: CrashReporter): void {
  page.addEventListener('error', ({ error, filename, lineno, colno }) => {
    // The browser's own notices, such as that of a ResizeObserver loop, have no line. Nor have the errors of another origin's scripts.
    if (error != null || lineno > 0) {
      report(error, 'the page', `    at ${filename}:${lineno}:${colno}`);
    }
  });
  page.addEventListener('unhandledrejection', ({ reason }) => report(reason, 'a promise of the page'));
}
