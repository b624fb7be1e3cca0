// Resolves once a condition holds. Playwright's own waiting would first compile its large script into the page.
(condition) => (argument) =>
  new Promise((resolve) => {
    const ended = new AbortController();
    const check = () => {
      if (condition(argument)) {
        changes.disconnect();
        ended.abort();
        clearInterval(timer);
        resolve();
      }
    };

    const changes = new MutationObserver(check);
    changes.observe(document, { childList: true, characterData: true, subtree: true });
    for (const type of ['readystatechange', 'load']) {
      document.addEventListener(type, check, { capture: true, signal: ended.signal });
    }

    // For what changes with no event, such as the address or the layout.
    const timer = setInterval(check, 100);
    check();
  })
