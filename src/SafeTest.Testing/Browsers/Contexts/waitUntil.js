// Resolves with the result of the first condition that holds. Playwright's own waiting would first compile its large script into the page.
(...conditions) => (argument) =>
  new Promise((resolve) => {
    const ended = new AbortController();
    const check = () => {
      const result = conditions.reduce((found, condition) => found || condition(argument), false);
      if (result) {
        changes.disconnect();
        ended.abort();
        clearInterval(timer);
        resolve(result);
      }
    };

    const changes = new MutationObserver(check);
    changes.observe(document, { childList: true, characterData: true, subtree: true });
    for (const type of ['readystatechange', 'load', 'safetest:progress']) {
      document.addEventListener(type, check, { capture: true, signal: ended.signal });
    }

    // For what changes with no event, such as the address or the layout.
    const timer = setInterval(check, 100);
    check();
  })
