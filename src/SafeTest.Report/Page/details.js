let shown;

function showDetails(test) {
  if (test !== shown) {
    shown = test;
    byId('details').replaceChildren(test ? details(test) : el('p', { class: 'empty quiet' }, tests.length > 0 ? 'No test matches.' : 'No test has finished yet.'));
    byId('details').scrollTop = 0;
  }
}

function details(test) {
  const files = [...test.attachments.map(file => file.path), ...test.comparisons.flatMap(each => [each.expected, each.actual, each.diff])].filter(Boolean);

  // A video starts on a blank page, so the screenshot of the same page is its cover.
  const cover = video => filesOf(test, 'screenshot').find(file => file.name === video.name.replace(/^video(.*)webm$/, 'screenshot$1png'))?.url ?? '';
  const { shard } = test.run;
  const facts = [test.class, duration(test.durationMs), shard && `shard ${shard.number}/${shard.total}`, (test.attempt > 1 || test.wasRepeated) && `attempt ${test.attempt}`];
  return el('article', {},
    el('h2', {}, statusIcon(test.status), test.name),
    el('p', { class: 'quiet facts' }, facts.filter(Boolean).join('  ·  ')),
    el('div', { class: 'actions' },
      traceLinks(test),
      test.earlier.map(each => el('a', { class: 'button', href: linkTo({ test: each.key }) }, `Failed attempt ${each.attempt}`)),
      test.deepLink && deepLink(test)),
    test.errors.length > 0 && section(test.status === 'skipped' ? 'Reason' : 'Error', test.errors.map(errorBlock)),
    test.notes.length > 0 && section('Notes', test.notes.map(note => el('p', { class: 'note' }, note))),
    test.comparisons.map(each => comparison(test, each)),
    test.overrides.length > 0 && section('Overrides and calls', test.overrides.map(overrideBlock)),
    el('div', { class: 'columns' },
      mediaSection('Screenshot', filesOf(test, 'screenshot'), file => el('img', { src: file.url, alt: 'The page when the test failed' })),
      mediaSection('Video', filesOf(test, 'video'), file => el('video', { src: file.url, poster: cover(file), controls: '', preload: 'metadata', 'aria-label': file.name }))),
    traceHelp(test),
    logSection('Browser console', test.console),
    logSection('Server log', test.serverLog),
    files.length > 0 && section('Files', el('ul', { class: 'files' }, files.map(path => el('li', {}, el('a', { href: fileUrl(test, path) }, fileName(path)))))));
}
