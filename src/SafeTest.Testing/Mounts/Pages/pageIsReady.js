// Whether the page can be used. Blazor marks each interactive component with a comment, renames it to
// bl-root when it finds it, and blanks it at the component's first render, which attaches the event handlers.
({ mountPath, rootAttribute, isHeld }) => {
  if (document.readyState !== 'complete' && !isHeld) {
    return false;
  }

  // A page's own script can ask for more time.
  if (globalThis.__safeTest?.whyNotReady?.(isHeld)) {
    return false;
  }

  let awaitsBlazor = false;
  let streams = false;
  const comments = document.createNodeIterator(document, NodeFilter.SHOW_COMMENT);
  for (let comment; (comment = comments.nextNode()); ) {
    awaitsBlazor ||= /^(\s*Blazor:\{.*"type":|bl-root$)/.test(comment.data);
    streams ||= /^bl:\d+$/.test(comment.data);
  }

  // A standalone WebAssembly app has no markers.
  awaitsBlazor ||= !!document.querySelector('script[src*="blazor.webassembly"]') && globalThis.__safeTest?.isRendering === false;

  // A mounted component may navigate away as it starts.
  const awaitsMount = decodeURIComponent(location.pathname) === mountPath && !document.querySelector(`[${rootAttribute}]`);
  if (awaitsMount) {
    return false;
  }

  // A sign-in provider hands the user back with a form that posts itself, so its page is only on the way.
  const isHandOver = (form) =>
    form.querySelector(['code', 'id_token', 'SAMLResponse', 'wresult'].map((name) => `input[type="hidden"][name="${name}"]`).join()) &&
    URL.parse(form.getAttribute('action') ?? '', document.baseURI)?.origin !== location.origin &&
    ![...form.querySelectorAll('input, button, select, textarea')].some((field) => field.getClientRects().length > 0);
  if ([...document.forms].some(isHandOver)) {
    return false;
  }

  // A streamed page does not finish loading while the test holds one of its calls.
  return (document.readyState === 'complete' && !awaitsBlazor) || (isHeld && streams && 'Blazor' in window);
}
