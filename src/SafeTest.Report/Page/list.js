// Rows are made a page at a time, which keeps typing quick with thousands of tests.
const pageSize = 200;
const collator = new Intl.Collator('en', { numeric: true });
const list = { all: [], matches: [], rows: [], filter: null };

function prepareList() {
  const rank = test => statuses.indexOf(test.status);
  list.all = tests.filter(test => !test.wasRepeated)
    .sort((a, b) => rank(a) - rank(b) || collator.compare(a.class, b.class) || collator.compare(a.name, b.name));
  byId('statuses').append(...['', ...statuses].filter(status => status !== 'flaky' || list.all.some(test => test.status === status)).map(status =>
    el('button', { type: 'button', value: status, class: status, click: () => change({ status, test: '' }) }, status ? status[0].toUpperCase() + status.slice(1) : 'All', ' ', el('b', {}))));
  const projects = [...new Set(runs.map(run => run.project))];
  byId('project').append(...projects.map(project => el('option', { value: project }, project)));
  byId('project').hidden = projects.length < 2;
}

function showList({ q = '', status = '', project = '', sort = '' }) {
  const filter = JSON.stringify([q, status, project, sort]);
  if (filter === list.filter) {
    return;
  }

  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const found = list.all.filter(test => (!project || test.run.project === project) && words.every(word => test.words.includes(word)));
  const having = wanted => found.filter(test => !wanted || test.status === wanted);
  Object.assign(list, { filter, rows: [], matches: having(status) });
  if (sort) {
    list.matches.sort((a, b) => b.durationMs - a.durationMs);
  }

  for (const button of byId('statuses').children) {
    button.setAttribute('aria-pressed', button.value === status);
    button.lastChild.textContent = number(having(button.value).length);
  }

  for (const [id, value] of Object.entries({ search: q, project, sort })) {
    byId(id).value = value;
  }

  byId('count').textContent = list.matches.length === list.all.length ? plural(list.all.length, 'test') : `${number(list.matches.length)} of ${plural(list.all.length, 'test')}`;
  byId('tests').replaceChildren();
  byId('tests').parentElement.scrollTop = 0;
  showRows(pageSize);
}

function showRows(count) {
  const added = list.matches.slice(list.rows.length, count).map(row);
  list.rows.push(...added);
  byId('tests').append(...added.map(link => el('li', {}, link)));
  byId('more').hidden = list.rows.length === list.matches.length;
}

function row(test) {
  const extras = new Set([...test.comparisons.map(() => 'diff'), ...test.attachments.map(file => file.kind).filter(kind => kind === 'trace' || kind === 'video')]);
  return el('a', { href: linkTo({ test: test.key }), tabindex: -1 },
    statusIcon(test.status),
    el('span', { class: 'name' }, test.name),
    el('span', { class: 'quiet time' }, duration(test.durationMs)),
    el('span', { class: 'quiet where' }, test.class),
    el('span', { class: 'tags' }, [...extras].map(extra => el('span', { class: 'tag' }, extra))));
}

// The list is one stop for the Tab key, and the arrow keys move within it.
function markRow(test) {
  const index = list.matches.indexOf(test);
  if (index >= list.rows.length) {
    showRows(index + pageSize);
  }

  const previous = byId('tests').querySelector('[tabindex="0"]');
  previous?.setAttribute('tabindex', -1);
  previous?.removeAttribute('aria-current');
  list.rows[Math.max(index, 0)]?.setAttribute('tabindex', 0);
  list.rows[index]?.setAttribute('aria-current', 'true');
  list.rows[index]?.scrollIntoView({ block: 'nearest' });
}
