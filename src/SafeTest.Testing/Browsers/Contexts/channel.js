// The browser's half of the link between a WebAssembly app and its test. Without such an app it sends nothing.
(() => {
  if (globalThis.__safeTest) {
    return;
  }

  const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');
  let page = newId();
  let socket;
  const address = () => new URL(`_safetest/channel?page=${page}`, document.baseURI);
  let isFresh = false;

  // ChannelWarnings.cs looks for this text.
  const warn = (cause) => console.warn(`SafeTest: The page cannot reach its test: ${cause}`);

  // The empty message also goes to sites that have no channel.
  const giveUp = (message, cause) => {
    if (message !== '{}') {
      warn(cause);
    }

    return null;
  };

  // Synchronous, since the member that is being overridden may be.
  const exchange = (message) => {
    isFresh = true;
    queueMicrotask(() => (isFresh = false));
    try {
      const request = new XMLHttpRequest();
      request.open('POST', address(), false);
      request.send(message);
      if (request.status === 200 && request.getResponseHeader('X-SafeTest')) {
        return request.responseText;
      }

      // 410 is the test's own word that the link has ended.
      return request.status === 410 ? null : giveUp(message, `A request was answered with status ${request.status}.`);
    } catch (error) {
      return giveUp(message, `A request failed with a ${error.name}.`);
    }
  };

  const listen = (onMessage) => {
    socket = new WebSocket(address().href.replace(/^http/, 'ws'));
    socket.onmessage = (event) => onMessage(event.data);
    socket.onclose = ({ code }) => code === 1000 || warn(`Its WebSocket was closed with status ${code}.`);
  };

  const hangUp = () => {
    if (socket) {
      socket.onmessage = socket.onclose = null;
      socket.close();
    }

    page = newId();
  };

  // A build without SafeTest does not say when it renders, but Blazor leaves a comment for each component.
  let isRendering = false;
  const hasComponents = () => document.createNodeIterator(document, NodeFilter.SHOW_COMMENT, (comment) => comment.data === '!').nextNode() !== null;

  const safeTest = {
    exchange,
    listen,
    hangUp,
    isFresh: () => isFresh,
    noteRendering: () => (isRendering = true),
    get isRendering() {
      return isRendering || hasComponents();
    },
  };
  Object.defineProperty(globalThis, '__safeTest', { value: safeTest });

  // Left to itself, Auto mode goes by what the browser has cached. This runs before Blazor reads its markers.
  const chooseAutoMode = () => {
    let mode;
    const comments = document.createNodeIterator(document, NodeFilter.SHOW_COMMENT);
    for (let comment; (comment = comments.nextNode()); ) {
      if (/^\s*Blazor:\{"type":"auto"/.test(comment.data)) {
        mode ??= JSON.parse(exchange('{}') ?? '{}').autoMode ?? 'auto';
        comment.data = comment.data.replace('"type":"auto"', `"type":"${mode}"`);
      }
    }
  };
  addEventListener('DOMContentLoaded', chooseAutoMode, { capture: true });
})();
