// What keeps a page that is not ready from ever becoming so, or null while it still may.
({ mountPath, rootAttribute, isHeld }) => {
  const delay = globalThis.__safeTest?.whyNotReady?.(isHeld);
  if (delay?.isFinal) {
    return { kind: 'Own', reason: delay.reason };
  }

  const blazor = globalThis.__safeTest?.blazor;
  if (!blazor || document.readyState !== 'complete') {
    return null;
  }

  const script = [...document.scripts].find(blazor.isScript);
  const hasRun = 'Blazor' in window;
  const isStandalone = script ? script.src.includes('blazor.webassembly') : hasRun;
  const needsBlazor = blazor.hasHadMarkers || isStandalone;
  if (needsBlazor && !hasRun && blazor.endedScript) {
    const status = performance.getEntriesByName(blazor.endedScript).at(-1)?.responseStatus ?? 0;
    return { kind: 'FailedScript', script: blazor.endedScript, status };
  }

  // Another script may yet load Blazor's, or lead to another page.
  const grace = [...document.scripts].every(blazor.isScript) ? 0 : 3000;
  blazor.loadedAt ??= performance.now();
  if (performance.now() - blazor.loadedAt < grace || document.querySelector('meta[http-equiv="refresh" i]')) {
    return null;
  }

  if (needsBlazor) {
    return hasRun || script ? null : { kind: 'NoScript' };
  }

  const lacksMount = decodeURIComponent(location.pathname) === mountPath && !document.querySelector(`[${rootAttribute}]`);
  return lacksMount ? { kind: script ? 'NoMount' : 'NoBlazor' } : null;
}
