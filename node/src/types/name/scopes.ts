import { posix } from 'node:path';
import type { Named } from '../model';
import { pascalCase, type UniqueNames } from './identifiers';

/**
 * Names the things in one C# class. Namesakes get as many of their folders as tell them apart, as in `Admin_Header`, or else
 * their file, or else a number. Each rank is named before the next, so a type never takes a component's name from it.
 */
export function nameScope(names: UniqueNames, ranks: Named[][]): Map<Named, string> {
  const result = new Map<Named, string>();
  for (const rank of ranks) {
    const groups = new Map<string, Named[]>();
    for (const item of rank) {
      const name = pascalCase(item.name);
      groups.set(name, [...(groups.get(name) ?? []), item]);
    }

    for (const [name, namesakes] of groups) {
      const qualifiers = qualifiersOf(namesakes.map((item) => item.path));
      namesakes.forEach((item, index) => {
        const qualified = [...(qualifiers[index] ?? []), name].join('_');
        const nearest = foldersOf(item.path).at(-1) ?? fileOf(item.path);
        const fallback = qualified === name && namesakes.length === 1 ? `${nearest}_${name}` : qualified;
        result.set(item, names.take(qualified, fallback));
      });
    }
  }

  return result;
}

/** For each path, the words that tell it from the others. */
function qualifiersOf(paths: string[]): string[][] {
  const folders = paths.map(foldersOf);
  const count = (tails: string[][]) => new Set(tails.map((tail) => tail.join())).size;
  const tailsOf = (length: number) => folders.map((each) => (length === 0 ? [] : each.slice(-length)));
  let length = 0;
  while (count(tailsOf(length)) < count(folders)) {
    length++;
  }

  const tails = tailsOf(length);
  const filesByTail = new Map<string, Set<string>>();
  paths.forEach((path, index) => {
    const tail = String(tails[index]);
    filesByTail.set(tail, (filesByTail.get(tail) ?? new Set<string>()).add(path));
  });
  return paths.map((path, index) => {
    const tail = tails[index] ?? [];
    return filesByTail.get(String(tail))?.size === 1 ? tail : [...tail, fileOf(path)];
  });
}

/** Nearly all code is under `src`, so that tells nothing. */
function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1).filter((folder) => folder !== 'src' && folder !== '..').map(pascalCase);
}

function fileOf(path: string): string {
  return pascalCase(posix.parse(path).name);
}
