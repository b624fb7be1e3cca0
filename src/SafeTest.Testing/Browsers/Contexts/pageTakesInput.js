// Whether the keyboard or the mouse may act. They name no element, so they wait for all of the page's components.
({ isKey }) => {
  const blazor = globalThis.__safeTest?.blazor;
  const focused = document.activeElement;
  const isForLiveElement = isKey && focused && focused !== document.body && !focused.closest('[data-safetest-prerendered]');
  const canNeverStart = !!blazor?.endedScript && !('Blazor' in window);
  return !blazor?.isAwaited() || isForLiveElement || canNeverStart;
}
