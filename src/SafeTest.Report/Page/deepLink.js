function appAddress(text) {
  try {
    const url = new URL(text.includes('://') ? text : `http://${text}`);
    return /^https?:$/.test(url.protocol) ? `${url.origin}${url.pathname.replace(/\/?$/, '/')}` : null;
  } catch {
    return null;
  }
}

function deepLink(test) {
  const key = `app.${test.run.project}`;
  const link = el('a', { class: 'button', target: '_blank', rel: 'noreferrer' }, 'Open in app');
  const hint = el('span', { id: 'address-hint', class: 'quiet' });
  const input = el('input', { type: 'url', placeholder: 'http://localhost:5000', spellcheck: false, 'aria-describedby': hint.id, input: () => update(true) });
  function update(wasTyped) {
    const base = appAddress(input.value.trim());
    link.hidden = !base;
    link.href = base ? base + test.deepLink : '';
    hint.textContent = base ? '' : 'Give the http or https address of the running app to open this test in it.';
    input.setAttribute('aria-invalid', !base && input.value !== '');
    if (wasTyped) {
      remember(key, base ?? '');
    }
  }

  input.value = recall(key) || (test.run.appUrl ?? '');
  update(false);
  return el('span', { class: 'deep-link' }, link, el('label', { class: 'quiet' }, 'App address', input), hint);
}
