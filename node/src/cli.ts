// node cli.mjs <front end> <out> [--mode production] [--editor]
// Makes the test build and Js.g.cs, or for an editor only Js.g.cs. Does nothing while the front end is unchanged.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { errorLine, oldNodeLine } from './build/diagnostics';
import type { Job } from './build/job';
import { Stamp } from './build/stamp';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { mode: { type: 'string', default: 'production' }, editor: { type: 'boolean', default: false } },
});
const [frontEnd, out] = positionals.map((folder) => path.resolve(folder));

let failure = oldNodeLine(process.versions.node);
try {
  if (!failure) {
    // Vite names modules by their real paths.
    await run({ root: fs.realpathSync.native(frontEnd), out, tools: import.meta.dirname, mode: values.mode });
  }
} catch (error) {
  console.error(error);
  failure = errorLine(error, frontEnd);
}

// A plugin may have left a timer or a server running.
process.stdout.write(failure ? `${failure}\n` : '', () => process.exit(failure ? 1 : 0));

async function run(job: Job): Promise<void> {
  const stamp = new Stamp(job, values.editor ? 'editor' : 'build');
  if (stamp.isCurrent() || (values.editor && new Stamp(job, 'build').isCurrent())) {
    return;
  }

  // TypeScript takes a while to load, which an unchanged front end should not pay for.
  const { buildAll, writeTypes } = await import('./build/steps');
  stamp.clear();
  if (values.editor) {
    await writeTypes(job);
    stamp.save([]);
  } else {
    stamp.save(await buildAll(job));
  }
}
