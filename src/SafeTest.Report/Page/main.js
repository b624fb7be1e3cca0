function show() {
  const current = view();
  showList(current);
  const test = testsByKey.get(current.test) ?? list.matches[0] ?? null;
  markRow(test);
  showDetails(test);
}

// Typing and arrow keys would otherwise fill the history.
function change(changes) {
  history.replaceState(null, '', linkTo(changes));
  show();
}

function moveTo(index) {
  const clamped = Math.max(0, Math.min(index, list.matches.length - 1));
  change({ test: list.matches[clamped]?.key });
  list.rows[clamped]?.focus();
}

function onKey(event) {
  const index = list.matches.indexOf(shown);
  const focusSearch = () => { byId('search').focus(); byId('search').select(); };
  const anywhere = { '/': focusSearch, j: () => moveTo(index + 1), k: () => moveTo(index - 1) };
  const inList = { ArrowDown: anywhere.j, ArrowUp: anywhere.k, Home: () => moveTo(0), End: () => moveTo(Infinity) };
  const keys = event.target === byId('search') ? { ArrowDown: () => moveTo(0), Enter: () => moveTo(0) }
    : event.target.closest('input[type=url], select') ? {}
    : event.target.closest('#tests') ? { ...anywhere, ...inList } : anywhere;
  if (keys[event.key] && !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing)) {
    event.preventDefault();
    keys[event.key]();
  }
}

function showTotals() {
  for (const status of statuses) {
    const count = list.all.filter(test => test.status === status).length;
    if (count > 0) {
      byId('bar').appendChild(el('span', { class: status })).style.flexGrow = count;
    }
  }

  if (tests.length > 0) {
    const start = tests.reduce((first, test) => Math.min(first, Date.parse(test.startedAt)), Infinity);
    const total = tests.reduce((sum, test) => sum + test.durationMs, 0);
    byId('when').textContent = `${new Date(start).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}  ·  ${duration(total)} in tests`;
  }

  byId('problems').textContent = [...problems].join(' ');
  byId('problems').hidden = problems.size === 0;
}

function useTheme(theme) {
  byId('theme').value = document.documentElement.style.colorScheme = theme;
}

useTheme(recall('theme') ?? 'light dark');

addEventListener('DOMContentLoaded', () => {
  prepareList();
  showTotals();
  show();
  addEventListener('hashchange', show);
  document.addEventListener('keydown', onKey);
  byId('search').addEventListener('input', ({ target }) => change({ q: target.value, test: '' }));
  ['project', 'sort'].forEach(id => byId(id).addEventListener('change', ({ target }) => change({ [id]: target.value, test: '' })));
  byId('theme').addEventListener('change', ({ target }) => { remember('theme', target.value); useTheme(target.value); });
  byId('more').addEventListener('click', () => {
    const first = list.rows.length;
    showRows(first + pageSize);
    list.rows[first].focus();
  });
});
