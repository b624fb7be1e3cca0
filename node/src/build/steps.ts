import fs from 'node:fs';
import path from 'node:path';
import { findMarks, listSources, type Mark } from '../marks';
import { mountPlugins } from '../mounts/plugin';
import { type ComponentRef, describe } from '../types';
import { type Job, outputs } from './job';
import { markPlugins } from './mark-plugins';
import { loadVite } from './packages';
import { makeTestBuild } from './test-build';

/** Writes Js.g.cs and the test build. Returns the user's files that the build read. */
export async function buildAll(job: Job): Promise<string[]> {
  const vite = await loadVite(job.root);
  const { marks, components } = await writeTypes(job);
  return makeTestBuild(vite, job, [...markPlugins(job, marks), ...mountPlugins(job.root, components, job.tools)]);
}

export async function writeTypes({ root, out }: Job): Promise<{ marks: Mark[]; components: ComponentRef[] }> {
  const sources = listSources(root);
  const marks = sources.flatMap((source) => findMarks(source, fs.readFileSync(path.join(root, source), 'utf8')));
  const { csharp, components } = await describe(root, sources, marks);
  writeIfDifferent(path.join(out, outputs.csharp), csharp);
  return { marks, components };
}

/** An untouched file spares the test project a compilation. An editor may read or write it at the same time. */
function writeIfDifferent(file: string, text: string): void {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) {
    return;
  }

  const temporary = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, text);
  fs.renameSync(temporary, file);
}
