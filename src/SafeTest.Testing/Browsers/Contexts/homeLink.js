// A mount with no address has the app's root until a link leads there. With enhanced navigation, the request
// of such a link looks the same as that of NavigationManager.Refresh(), so this marks it for the server.
addEventListener(
  'click',
  (event) => {
    if (!event.composedPath().some((node) => node instanceof HTMLAnchorElement && node.href === document.baseURI)) {
      return;
    }

    // Blazor makes the request while this event is still on its way.
    const original = globalThis.fetch;
    const marking = (address, options) => {
      const isEnhanced = address === document.baseURI && options?.headers?.accept?.includes('blazor-enhanced-nav');

      // That request is in the mode no-cors, which drops any header of our own.
      return original(address, isEnhanced ? { ...options, headers: { ...options.headers, 'content-language': 'x-safetest' } } : options);
    };
    globalThis.fetch = marking;
    setTimeout(() => globalThis.fetch === marking && (globalThis.fetch = original));
  },
  { capture: true },
);
