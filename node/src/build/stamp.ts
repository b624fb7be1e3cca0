import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../marks/sources';
import { type Job, outputs } from './job';
import { foldersUpFrom } from './packages';

// An install changes one of these. In a workspace they lie above the front end.
const installRecords = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'node_modules/.package-lock.json'];

interface Saved {
  state: string[];
  imported: Record<string, string>;
}

/** Remembers what the last good run read. Times are compared for equality, so a file that is replaced by an older one counts too. */
export class Stamp {
  private readonly file: string;
  private readonly outputs: string[];

  // Taken before the run, so that an edit during the run is seen by the next one.
  private readonly state: string[];

  constructor(job: Job, kind: 'build' | 'editor') {
    const names = kind === 'build' ? [outputs.csharp, outputs.settings, `${outputs.dist}/index.html`] : [outputs.csharp];
    this.file = path.join(job.out, `${kind}.stamp`);
    this.outputs = names.map((name) => path.join(job.out, name));
    this.state = stateOf(job);
  }

  isCurrent(): boolean {
    if (![this.file, ...this.outputs].every((file) => fs.existsSync(file))) {
      return false;
    }

    const saved = JSON.parse(fs.readFileSync(this.file, 'utf8')) as Saved;
    const importsAreSame = Object.entries(saved.imported).every(([file, version]) => versionOf(file) === version);
    return importsAreSame && saved.state.join('\n') === this.state.join('\n');
  }

  clear(): void {
    fs.rmSync(this.file, { force: true });
  }

  /** `importedFiles` are those that the run turned out to read, which may lie outside the front end. */
  save(importedFiles: string[]): void {
    const saved: Saved = { state: this.state, imported: Object.fromEntries(importedFiles.map((file) => [file, versionOf(file)])) };
    fs.writeFileSync(`${this.file}.new`, JSON.stringify(saved));
    fs.renameSync(`${this.file}.new`, this.file);
  }
}

function stateOf({ root, tools, mode }: Job): string[] {
  const files = [
    path.join(tools, 'cli.mjs'),
    ...listFiles(root).map((file) => path.join(root, file)),
    ...foldersUpFrom(root).flatMap((folder) => installRecords.map((name) => path.join(folder, name))),
  ];
  const variables = Object.entries(process.env).filter(([name]) => name.startsWith('VITE_') || name === 'NODE_ENV');
  return [mode, ...variables.map((pair) => pair.join('=')).sort(), ...files.map((file) => `${file} ${versionOf(file)}`)];
}

function versionOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : 'missing';
}
