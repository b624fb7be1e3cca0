// Chromium leaves a context's user agent, which names the test, out of some requests. These name it in another way,
// and only in a page that makes such requests. FallbackTokens.cs takes the token off again before the app sees it.
(() => {
  const token = navigator.userAgent.match(/ SafeTest\/(\S+)$/)?.[1];
  if (!token || origin === 'null') {
    return;
  }

  const intercept = (owner, name, trap, prepare) => {
    if (owner?.[name]) {
      owner[name] = new Proxy(owner[name], { [trap]: (...call) => Reflect[trap](...prepare(call)) });
    }
  };

  // All requests of a shared worker, and a service worker's script and WebSockets.
  const withCookie = (call) => {
    document.cookie = `.SafeTest.Worker=${token}; path=/; samesite=lax`;
    return call;
  };
  intercept(globalThis, 'SharedWorker', 'construct', withCookie);
  intercept(globalThis.ServiceWorkerContainer?.prototype, 'register', 'apply', withCookie);

  // What a page sends as it is left. A cookie would stay for the next page, where the test could see it.
  const withParameter = ([send, self, [address, ...rest]]) => {
    const url = address instanceof Request ? null : URL.parse(address, document.baseURI);
    if (url?.origin !== origin) {
      return [send, self, [address, ...rest]];
    }

    url.search += `${url.search ? '&' : ''}_safetest-token=${encodeURIComponent(token)}`;
    return [send, self, [url.href, ...rest]];
  };
  const onLeaving = () => {
    intercept(Navigator.prototype, 'sendBeacon', 'apply', withParameter);
    intercept(globalThis, 'fetch', 'apply', withParameter);
  };
  addEventListener('pagehide', onLeaving, { capture: true, once: true });
})();
