// The browser's part in handing a page from one test to the next. A function that gives text says why it cannot be.
(() => {
  const safeTest = globalThis.__safeTest;
  if (safeTest.kept || top !== window) {
    return;
  }

  // A WebAssembly app puts its own function here.
  let app = () => null;
  let atRest;
  let hasNavigated = false;

  const stores = () => [localStorage, sessionStorage];
  const roots = () => [document.documentElement, document.body];
  const attributesOf = (element) => new Map([...element.attributes].map(({ name, value }) => [name, value]));

  const settle = () => {
    atRest = { stored: stores().map((store) => new Map(Object.entries(store))), attributes: roots().map(attributesOf), children: new Set(document.body.children) };
    globalThis.Blazor?.addEventListener?.('enhancednavigationstart', () => (hasNavigated = true));
    safeTest.pending.watch();
    return app('settle', null);
  };

  const restore = (now, before, set, remove) => {
    [...now.keys()].filter((key) => !before.has(key)).forEach(remove);
    [...before].filter(([key, value]) => now.get(key) !== value).forEach(([key, value]) => set(key, value));
  };

  // Focus goes to the document's start, so that Tab finds the first control, as in a new page.
  const resetFocus = () => {
    const start = document.createElement('span');
    start.tabIndex = -1;
    document.documentElement.prepend(start);
    start.focus({ preventScroll: true });
    start.remove();
    getSelection().removeAllRanges();
  };

  const hasBox = (element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) && element.offsetWidth * element.offsetHeight > 0;

  const leave = async () => {
    safeTest.pending.finish();
    await null;
    const problem = app('leave', null) ?? safeTest.pending.find();
    stores().forEach((store, index) => restore(new Map(Object.entries(store)), atRest.stored[index], (key, value) => store.setItem(key, value), (key) => store.removeItem(key)));
    roots().forEach((root, index) => restore(attributesOf(root), atRest.attributes[index], (name, value) => root.setAttribute(name, value), (name) => root.removeAttribute(name)));
    resetFocus();
    scrollTo({ top: 0, left: 0, behavior: 'instant' });
    const leftOver = [...document.body.children].find((element) => !atRest.children.has(element) && hasBox(element));
    return problem ?? (hasNavigated ? 'it loaded another document' : leftOver ? `it left a <${leftOver.localName}> in the body` : null);
  };

  const whenSettled = (action) => (argument) => (atRest ? action(argument) : 'it loaded another document');
  safeTest.keep = (obey) => (app = obey);
  safeTest.kept = { settle, leave: whenSettled(leave), clear: whenSettled(() => app('clear', null)), show: (url) => app('show', url) };
})();
