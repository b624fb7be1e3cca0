import { findMarked } from './marked';
import type { Mark } from './mark';

export type { Mark, MarkKind } from './mark';
export { listSources } from './sources';

/** The marks of one file, whose path is relative to the front end and uses `/`. Throws a FrontEndError for a tag that cannot work. */
export function findMarks(path: string, text: string): Mark[] {
  return findMarked(path, text).map((marked) => marked.mark);
}
