// The banner on a visitor's pages. Its styles are set through the DOM, which a content security policy allows.
({ name, pingEvery }) => {
  const script = document.currentScript.src;
  const banner = document.createElement('safetest-visit');
  const bar = banner.attachShadow({ mode: 'open' }).appendChild(document.createElement('aside'));
  bar.setAttribute('aria-label', 'SafeTest');
  bar.style.cssText = `position: fixed; z-index: 2147483647; right: 12px; bottom: 12px; max-width: 80vw; padding: 8px 14px; border-radius: 8px;
    background: #1b2330; color: #fff; font: 13px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; box-shadow: 0 2px 10px #0005`;
  const text = bar.appendChild(document.createElement('span'));
  text.textContent = `In test ${name}`;
  const leave = bar.appendChild(document.createElement('a'));
  Object.assign(leave, { textContent: 'Leave the test', href: new URL('leave', script), target: '_top' });
  leave.style.cssText = 'margin-left: 14px; color: #9cc7ff; white-space: nowrap';

  // Enhanced navigation removes whatever the new page does not have.
  const show = () => banner.isConnected || document.documentElement.append(banner);
  new MutationObserver(show).observe(document.documentElement, { childList: true });
  show();

  const ping = setInterval(async () => {
    if ((await fetch(script).catch(() => null))?.status === 410) {
      clearInterval(ping);
      text.textContent = `The visit to ${name} has ended, and this is the real app.`;
    }
  }, pingEvery);
}
