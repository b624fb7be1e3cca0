// For tests: runs the generator on a few files, and reads its C# without the namespaces.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findMarks, listSources } from '../marks';
import { describe, type ComponentRef } from '.';

export class Generated {
  private readonly lines: string[];

  private constructor(
    readonly csharp: string,
    readonly components: ComponentRef[],
  ) {
    this.lines = csharp.split('\n').map((line) => line.trim().replace(/global::(\w+\.)+/g, ''));
  }

  /** The front end finds React, Vue and Svelte in a folder above it, and may have a node_modules of its own. */
  static async from(files: Record<string, string>, order = (sources: string[]) => sources): Promise<Generated> {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'safetest-types-'));
    const root = path.join(folder, 'app');
    try {
      fs.symlinkSync(path.join(import.meta.dirname, '../../node_modules'), path.join(folder, 'node_modules'), 'junction');
      for (const [name, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
        fs.writeFileSync(path.join(root, name), text);
      }

      const sources = order(listSources(root));
      const { csharp, components } = await describe(root, sources, sources.flatMap((source) => findMarks(source, files[source])));
      return new Generated(csharp, components);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }

  /** The names in `Js`. */
  get types(): string[] {
    return this.lines.flatMap((line) => /^public (?:sealed record|enum) ([^\s(]+)/.exec(line)?.[1] ?? []);
  }

  /** The declarations in a record or an enum, such as `required string Name`. */
  membersOf(type: string): string[] {
    const start = this.find((line) => /^public (?:sealed record|enum) ([^\s(]+)/.exec(line)?.[1] === type, type);
    const body = this.lines.slice(start + 2, this.lines.indexOf('}', start));
    const members = body.filter((line) => line.startsWith('public ') || line.endsWith(','));
    return members.map((line) => line.replace(/^public | \{ get =>.*|,$/g, ''));
  }

  /** The signature of a point under `Overrides.Js`, such as `string (double page)`. */
  signatureOf(point: string): string {
    const literal = `, "Js.${point}", `;
    const start = this.find((line) => line.includes(literal), point);
    const original = this.lines.slice(start).find((line) => line.includes(' Original(')) ?? '';
    return original.replace(/^public delegate |Original|@|;$/g, '');
  }

  private find(matches: (line: string) => boolean, name: string): number {
    const index = this.lines.findIndex(matches);
    if (index < 0) {
      throw new Error(`${name} was not generated:\n${this.csharp}`);
    }

    return index;
  }
}
