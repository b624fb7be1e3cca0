const section = (title, ...content) => el('section', {}, el('h3', {}, title), ...content);

const filesOf = (test, kind) => test.attachments.filter(file => file.kind === kind).map(({ path }) => ({ name: fileName(path), url: fileUrl(test, path) }));

function errorBlock({ message, stack, source }) {
  const numbered = (text, index) => el('span', { class: source.firstLine + index === source.line ? 'here' : '', 'data-line': source.firstLine + index }, `${text}\n`);

  // Playwright ends a message with an outline of the whole page, which would push all else out of sight.
  const [summary, ...outline] = message.trim().split(/\r?\nAria snapshot:\r?\n/);
  return el('div', { class: 'error' },
    el('pre', { class: 'message' }, summary),
    source && el('div', { class: 'source' }, el('p', { class: 'quiet' }, `${fileName(source.file)}:${source.line}`), el('pre', {}, source.lines.map(numbered))),
    outline.length > 0 && el('details', {}, el('summary', {}, 'Aria snapshot'), el('pre', {}, outline.join('\n'))),
    stack && el('details', source ? {} : { open: '' }, el('summary', {}, 'Stack trace'), el('pre', {}, stack)));
}

function overrideBlock({ name, callCount, calls }) {
  const unlisted = callCount - calls.length;
  return el('div', { class: 'override' },
    el('p', {}, el('code', {}, name), ' ', el('span', { class: 'tag' }, plural(callCount, 'call'))),
    calls.length > 0 && el('ol', {}, calls.map(call => el('li', {}, el('code', {}, call)))),
    unlisted > 0 && el('p', { class: 'quiet' }, `and ${number(unlisted)} more`));
}

function logSection(title, log) {
  return log && section(title,
    log.omitted > 0 && el('p', { class: 'quiet' }, `The last ${log.entries.length} of ${number(log.omitted + log.entries.length)} entries.`),
    el('ol', { class: 'log' }, log.entries.map(({ atMs, level, source, text }) => el('li', { 'data-level': level },
      el('span', { class: 'quiet' }, (atMs / 1000).toFixed(3)),
      el('span', { class: 'level' }, level),
      el('span', {}, text, source && el('span', { class: 'quiet' }, `  ${source}`))))));
}

function mediaSection(title, files, show) {
  return files.length > 0 && section(title, el('div', { class: 'media' },
    files.map(file => el('figure', {}, show(file), el('figcaption', {}, el('a', { href: file.url }, file.name))))));
}

// The viewer needs a service worker, which a page from disk cannot have.
const canViewTraces = location.protocol !== 'file:' && isSecureContext;

function traceLinks(test) {
  const traces = canViewTraces ? filesOf(test, 'trace') : [];
  return traces.map(({ name, url }) => el('a', { class: 'button primary', target: '_blank', href: `${fileUrl(test, 'trace-viewer/index.html')}?trace=${encodeURIComponent(url)}` },
    traces.length > 1 ? `View ${name}` : 'View trace'));
}

function traceHelp(test) {
  const folder = location.protocol === 'file:' ? (location.host && `//${location.host}`) + decodeURIComponent(new URL('.', location).pathname).replace(/^\/(?=\w:)|\/$/g, '') : 'a copy of this folder';
  return !canViewTraces && filesOf(test, 'trace').length > 0 && section('Trace',
    el('p', {}, 'The trace viewer needs a local server. To start one:'),
    el('pre', { class: 'command' }, `dotnet tool install --global SafeTest.Tool\nsafetest report "${folder}"`));
}
