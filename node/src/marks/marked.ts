import { posix } from 'node:path';
import { MarkError } from '../errors';
import { type Declaration, readDeclaration, type Refuse } from './declarations';
import type { Mark } from './mark';
import { isComponentFile, parseScripts } from './scripts';
import { findTags, tagName } from './tags';

/** A mark with its syntax, which the transform needs. */
export interface Marked {
  mark: Mark;
  declaration: Declaration;
}

export function findMarked(path: string, text: string): Marked[] {
  if (!text.includes(tagName)) {
    return [];
  }

  const found = new Map<string, Marked>();
  for (const tag of parseScripts(path, text).flatMap(findTags)) {
    const refuse: Refuse = (reason) => {
      throw new MarkError(`${tagName} cannot work here: ${reason}`, path, tag.line);
    };
    if (!tag.isInDocComment) {
      refuse(`it is in a plain comment. Write /** ${tagName} */.`);
    }

    const declaration = readDeclaration(tag.target, refuse);
    const mark = markOf(path, declaration);
    const earlier = found.get(mark.id);
    if (earlier && earlier.mark.nameStart !== mark.nameStart) {
      refuse(`another ${mark.name} is marked in the same place, and a test could not tell them apart. Rename one.`);
    }
    found.set(mark.id, { mark, declaration });
  }
  return [...found.values()];
}

function markOf(path: string, { name, container, kind }: Declaration): Mark {
  const isMember = kind === 'method' || kind === 'getter';
  const fileName = isMember || isComponentFile(path) ? posix.parse(path).name : undefined;
  const fullName = container ? `${container}.${name.text}` : name.text;
  return { id: `js:${path}#${fullName}`, path, name: name.text, owner: container ?? fileName, kind, nameStart: name.getStart() };
}
