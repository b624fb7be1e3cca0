import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { Job } from './job';

const installed = path.join(import.meta.dirname, '../../node_modules');

/** For tests: a front end in a folder of its own, whose name would trip a shell or a URL. */
export class TemporaryApp {
  readonly job: Job;

  constructor(files: Record<string, string>) {
    const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'front end é&$-')));
    const start = process.cwd();
    onTestFinished(() => {
      process.chdir(start);
      fs.rmSync(folder, { recursive: true });
    });

    this.job = { root: path.join(folder, 'app'), out: path.join(folder, 'out'), tools: path.join(folder, 'tools'), mode: 'production' };
    this.write({ 'package.json': '{ "type": "module" }', '../out/package.json': '{ "type": "module" }', ...files });
  }

  path(file: string): string {
    return path.join(this.job.root, file);
  }

  write(files: Record<string, string>): void {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), text);
    }
  }

  /** Links one of this workspace's packages into the app. */
  install(name: string, from = name): void {
    const link = this.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(installed, from), link, 'junction');
  }

  /** Each file of the app with the time of its last change. */
  snapshot(folder = this.job.root): string[] {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? this.snapshot(file) : [`${file} ${fs.lstatSync(file).mtimeMs}`];
    });
  }
}
