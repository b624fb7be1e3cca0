// Chromium leaves a context's user agent, which names the test, out of a shared worker's requests and some of a service
// worker's. A cookie does reach those. It is set only in a page that starts such a worker, and the app does not see it.
(() => {
  const token = navigator.userAgent.match(/ SafeTest\/(\S+)$/)?.[1];
  const nameTest = () => (document.cookie = `.SafeTest.Worker=${token}; path=/; samesite=lax`);
  if (!token || origin === 'null') {
    return;
  }

  if (globalThis.SharedWorker) {
    globalThis.SharedWorker = new Proxy(SharedWorker, {
      construct(...call) {
        nameTest();
        return Reflect.construct(...call);
      },
    });
  }

  const container = globalThis.ServiceWorkerContainer?.prototype;
  if (container) {
    container.register = new Proxy(container.register, {
      apply(...call) {
        nameTest();
        return Reflect.apply(...call);
      },
    });
  }
})();
