// Knows what a test's scripts have left running in a reused page. Its requests would pass for the next test's.
(() => {
  const safeTest = globalThis.__safeTest;
  if (safeTest.pending || top !== window) {
    return;
  }

  // An animation's or a debouncer's timer is run early. Cancelling it would leave its library waiting for good.
  const longestToRunEarly = 1000;
  const timers = new Map();
  const requests = new Set();
  const sockets = new Set();
  let isWatching = false;
  let hasStored = false;

  const wrap = (holder, name, wrapper) => holder?.[name] && (holder[name] = new Proxy(holder[name], wrapper));
  const after = (holder, name, note) =>
    wrap(holder, name, {
      apply(original, self, args) {
        const result = Reflect.apply(original, self, args);
        if (isWatching) {
          note(result, args, self);
        }

        return result;
      },
    });

  // Blazor and the .NET runtime keep timers of their own going.
  const isFrameworks = () => /\/_framework\/(blazor|dotnet)\./.test(new Error().stack.split('\n').find((line) => /\bhttps?:|\beval\b/.test(line)) ?? '');
  const isOurs = (url) => /\/_(blazor|safetest)\b/.test(url);

  const cancel = clearTimeout.bind(window);
  wrap(window, 'setTimeout', {
    apply(original, self, [callback, delay, ...args]) {
      if (!isWatching || typeof callback !== 'function' || isFrameworks()) {
        return original.call(self, callback, delay, ...args);
      }

      const run = () => timers.delete(id) && callback.apply(window, args);
      const id = original.call(self, run, delay);
      timers.set(id, { due: performance.now() + (Number(delay) || 0), run });
      return id;
    },
  });
  after(window, 'setInterval', (id) => isFrameworks() || timers.set(id, { due: Infinity }));
  for (const name of ['clearTimeout', 'clearInterval']) {
    after(window, name, (_, [id]) => timers.delete(id));
  }

  after(window, 'fetch', (response, [resource]) => {
    const forget = () => requests.delete(response);
    if (!isOurs(resource?.url ?? resource)) {
      requests.add(response);
      response.then(forget, forget);
    }
  });
  after(XMLHttpRequest.prototype, 'send', (_, __, request) => {
    if (request.readyState !== XMLHttpRequest.DONE) {
      requests.add(request);
      request.addEventListener('loadend', () => requests.delete(request));
    }
  });
  for (const name of ['WebSocket', 'EventSource']) {
    wrap(window, name, {
      construct(original, args, target) {
        const socket = Reflect.construct(original, args, target);
        if (isWatching && !isOurs(socket.url)) {
          sockets.add(socket);
        }

        return socket;
      },
    });
  }

  after(globalThis.IDBFactory?.prototype, 'open', () => (hasStored = true));
  after(globalThis.IDBDatabase?.prototype, 'transaction', (transaction) => (hasStored ||= transaction.mode !== 'readonly'));
  after(globalThis.CacheStorage?.prototype, 'open', () => (hasStored = true));

  const finish = () => {
    const soon = performance.now() + longestToRunEarly;
    for (const [id, timer] of [...timers].filter(([, each]) => each.due <= soon).sort(([, a], [, b]) => a.due - b.due)) {
      cancel(id);
      timer.run();
    }
  };

  const isOpen = (socket) => socket.readyState <= socket.OPEN;
  const find = () => {
    const open = [...sockets].some(isOpen);
    sockets.clear();
    return timers.size > 0 ? 'a JavaScript timer that it started was still running'
      : requests.size > 0 ? 'a request that it made was still unanswered'
      : open ? 'a connection that it opened was still open'
      : hasStored ? 'it used IndexedDB or the Cache API'
      : null;
  };

  safeTest.pending = { watch: () => (isWatching = true), finish, find };
})();
