// Makes Playwright wait with an action on prerendered markup, which would swallow it, as it waits for a disabled
// button. Blazor throws these elements away when the component becomes interactive, so nothing has to be undone.
(() => {
  const isStart = (node) => node.nodeType === Node.COMMENT_NODE && /^(\s*Blazor:\{.*"type":|bl-root$)/.test(node.data);
  const isEnd = (node) => node.nodeType === Node.COMMENT_NODE && /^(\s*Blazor:\{"prerenderId"|\/bl-root$)/.test(node.data);
  const waiting = new Set();
  __safeTest.blazor.isAwaited = () => [...waiting].some((start) => start.isConnected && isStart(start));

  const block = (start) => {
    const elements = [];
    let node = start.nextSibling;
    for (; node && !isEnd(node) && !isStart(node); node = node.nextSibling) {
      if (node.nodeType === Node.ELEMENT_NODE) {
        elements.push(node);
      }
    }

    // A component that is not prerendered has no end marker.
    for (const element of node && isEnd(node) ? elements : []) {
      element.setAttribute('data-safetest-prerendered', '');
      element.setAttribute('aria-disabled', 'true');
      element.style.setProperty('pointer-events', 'none');
    }
  };

  new MutationObserver((changes) => {
    for (const added of changes.flatMap((change) => [...change.addedNodes])) {
      const comments = document.createNodeIterator(added, NodeFilter.SHOW_COMMENT);
      for (let comment; (comment = comments.nextNode()); ) {
        if (isStart(comment)) {
          waiting.add(comment);
          __safeTest.blazor.hasHadMarkers = true;
        }
      }
    }

    for (const start of waiting) {
      if (start.isConnected && isStart(start)) {
        block(start);
      } else {
        waiting.delete(start);
      }
    }
  }).observe(document, { childList: true, subtree: true });
})();
