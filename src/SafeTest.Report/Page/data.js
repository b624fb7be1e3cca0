const formatVersion = 1;
const statuses = ['failed', 'flaky', 'passed', 'skipped'];
const runs = [];
const tests = [];
const testsByKey = new Map();
const problems = new Set();

// Each results.js calls this once, and then addTest for each of its tests.
function addRun(run) {
  runs.push({ ...run, folder: new URL('.', document.currentScript.src), latest: new Map() });
}

function addTest(record) {
  const run = runs.at(-1);
  if (record.version !== formatVersion) {
    problems.add(`${run.project} has results in format ${record.version}, which are left out, since this report reads format ${formatVersion}. Use one version of SafeTest and SafeTest.Tool throughout.`);
    return;
  }

  const identity = `${record.id} ${record.name}`;
  const test = { ...record, run, key: uniqueKey(record.id), earlier: [] };
  const previous = run.latest.get(identity);
  if (previous?.status === 'failed' && previous.attempt < test.attempt) {
    previous.wasRepeated = true;
    test.earlier = [...previous.earlier, previous];
    test.status = test.status === 'passed' ? 'flaky' : test.status;
  }

  test.words = [run.project, test.id, test.name, ...[test, ...test.earlier].flatMap(each => each.errors.map(error => error.message))].join('\n').toLowerCase();
  run.latest.set(identity, test);
  testsByKey.set(test.key, test);
  tests.push(test);
}

const keyUses = new Map();

function uniqueKey(id) {
  keyUses.set(id, (keyUses.get(id) ?? 0) + 1);
  return keyUses.get(id) === 1 ? id : `${id}~${keyUses.get(id)}`;
}

const fileUrl = (test, path) => new URL(path.split('/').map(encodeURIComponent).join('/'), test.run.folder).href;

const fileName = path => path.split(/[\\/]/).at(-1);

// The view is in the address, so that a link, a reload and the back button all keep it.
const view = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

const linkTo = changes => `#${new URLSearchParams(Object.entries({ ...view(), ...changes }).filter(([, value]) => value))}`;

addEventListener('error', ({ target }) => {
  if (target instanceof HTMLScriptElement) {
    problems.add(`${target.getAttribute('src')} is missing. Keep index.html and the runs folder together.`);
  }
}, true);
