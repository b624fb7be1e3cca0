// Says what to photograph: { obstacle } while nothing can be, { clip, fullPage } for an element that has no box
// of its own, and {} where Playwright can tell. A page comes without a list of elements.
(elements) => {
  if (elements && elements.length !== 1) {
    return { obstacle: elements.length ? `the locator matches ${elements.length} elements, and must match one` : 'the locator matches no element' };
  }

  // Layout is what makes the browser ask for the fonts of new text.
  const page = document.documentElement;
  page.getBoundingClientRect();
  if (document.fonts.status === 'loading') {
    const families = new Set([...document.fonts].filter((font) => font.status === 'loading').map((font) => font.family));
    return { obstacle: `fonts are still loading (${[...families].join(', ')})` };
  }

  const hasArea = (box) => box.right > box.left && box.bottom > box.top;
  const target = elements?.[0];
  if (!target || (hasArea(target.getBoundingClientRect()) && getComputedStyle(target).visibility === 'visible')) {
    return {};
  }

  const combine = (a, b, start, end) => ({ left: start(a.left, b.left), top: start(a.top, b.top), right: end(a.right, b.right), bottom: end(a.bottom, b.bottom) });
  const intersect = (a, b) => combine(a, b, Math.max, Math.min);
  const unite = (a, b) => combine(a, b, Math.min, Math.max);
  const everywhere = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
  const viewport = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;
  const childrenOf = (element) => (element.assignedNodes?.().length ? element.assignedNodes() : (element.shadowRoot ?? element).childNodes);

  // The overflow of the root, or else of the body, is the viewport's.
  const cuts = (element, style) =>
    element !== page && (element !== document.body || getComputedStyle(page).overflow !== 'visible')
    && style.overflow !== 'visible' && style.display !== 'contents' && (style.display !== 'inline' || element instanceof SVGSVGElement);

  const holdsFixed = (style) =>
    ['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter'].some((name) => style[name] !== 'none') || /layout|paint|strict|content/.test(style.contain);

  // Where an element can show, and where its children can: a positioned one escapes the ancestors that do not contain it.
  const limitsOf = (element, outer) => {
    const style = getComputedStyle(element);
    const own = element.matches(':modal, :popover-open') && style.position === 'fixed' ? viewport : outer[style.position] ?? outer.flow;
    let flow = own;
    if (cuts(element, style)) {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      flow = intersect(own, { ...everywhere, ...(style.overflowX !== 'visible' && { left, right }), ...(style.overflowY !== 'visible' && { top, bottom }) });
    }

    return { style, own, flow, absolute: style.position !== 'static' || holdsFixed(style) ? flow : outer.absolute, fixed: holdsFixed(style) ? flow : outer.fixed };
  };

  const boxesIn = (node, outer) => {
    if (node.nodeType === Node.TEXT_NODE) {
      const range = document.createRange();
      range.selectNodeContents(node);
      return outer.style.visibility === 'visible' && node.data.trim() ? [intersect(range.getBoundingClientRect(), outer.flow)] : [];
    }

    if (node.nodeType !== Node.ELEMENT_NODE) {
      return [];
    }

    const limits = limitsOf(node, outer);
    if (limits.style.display !== 'contents' && !node.checkVisibility()) {
      return [];
    }

    const isFolded = node.matches('details:not([open])');
    const inside = [...childrenOf(node)].filter((child) => !isFolded || child.localName === 'summary').flatMap((child) => boxesIn(child, limits));
    return limits.style.visibility === 'visible' ? [intersect(node.getBoundingClientRect(), limits.own), ...inside] : inside;
  };

  const measure = (outer) => boxesIn(target, outer).filter(hasArea).reduce((all, box) => (all ? unite(all, box) : box), null);

  const ancestors = [];
  for (let element = parentOf(target); element; element = parentOf(element)) {
    ancestors.push(element);
  }

  // The boxes must be those of the picture, for which Playwright ends finite animations and takes endless ones off.
  const animations = document.getAnimations().filter((animation) => animation.effect && animation.playbackRate !== 0);
  const endless = new Set(animations.filter((animation) => animation.effect.getComputedTiming().endTime === Infinity));
  animations.forEach((animation) => (endless.has(animation) ? animation.cancel() : animation.finish()));

  // A picture can reach past the viewport, but not into the hidden part of a scrolling panel.
  const distance = (start, end, min, max) => (start < min ? start - min : Math.max(0, Math.min(end - max, start - min)));
  for (const panel of ancestors.filter((element) => cuts(element, getComputedStyle(element)) && /auto|scroll/.test(getComputedStyle(element).overflow))) {
    const content = measure({ flow: everywhere, absolute: everywhere, fixed: { left: 0, top: 0, right: 0, bottom: 0 } });
    if (content) {
      const box = panel.getBoundingClientRect();
      const [left, top] = [box.left + panel.clientLeft, box.top + panel.clientTop];
      panel.scrollBy({
        left: distance(content.left, content.right, left, left + panel.clientWidth),
        top: distance(content.top, content.bottom, top, top + panel.clientHeight),
        behavior: 'instant',
      });
    }
  }

  const { scrollWidth, scrollHeight } = document.scrollingElement ?? page;
  const reachable = unite(viewport, { left: -scrollX, top: -scrollY, right: scrollWidth - scrollX, bottom: scrollHeight - scrollY });
  const area = measure(ancestors.reduceRight((outer, element) => limitsOf(element, outer), { flow: reachable, absolute: reachable, fixed: viewport }));
  endless.forEach((animation) => animation.play());

  if (!area) {
    return { obstacle: 'the element shows nothing, since it is empty or hidden' };
  }

  if (window !== window.top) {
    return { obstacle: 'the element has no box of its own and is inside a frame, so use a locator of the frame or of an element with a box' };
  }

  const fullPage = area.left < 0 || area.top < 0 || area.right > innerWidth || area.bottom > innerHeight;
  const [dx, dy] = fullPage ? [scrollX, scrollY] : [0, 0];
  const [x, y] = [Math.floor(area.left + dx), Math.floor(area.top + dy)];
  return { fullPage, clip: { x, y, width: Math.ceil(area.right + dx) - x, height: Math.ceil(area.bottom + dy) - y } };
}
