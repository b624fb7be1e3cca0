// Whether an action on an element may go ahead. Blazor replaces a prerendered element, and Playwright then reports it as detached.
(element) => {
  for (let node = element; node; node = node.parentNode ?? node.host) {
    if (node.hasAttribute?.('data-safetest-prerendered')) {
      return !element.isConnected;
    }
  }

  return true;
}
