// Notes that the browser is done with Blazor's script, whether it has run or failed. A page cannot find that out later.
(() => {
  const blazor = (__safeTest.blazor ??= {});
  blazor.isScript = (element) => element instanceof HTMLScriptElement && /\/blazor\.(web|server|webassembly)\b[^/]*$/.test(element.src);
  for (const type of ['load', 'error']) {
    document.addEventListener(type, ({ target }) => blazor.isScript(target) && (blazor.endedScript = target.src), { capture: true });
  }
})();
