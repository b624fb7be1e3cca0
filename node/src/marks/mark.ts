export type MarkKind = 'function' | 'hook' | 'value' | 'method' | 'getter';

/** A declaration that has the `@overridable` tag. */
export interface Mark {
  /** `js:<path>#<name>`, or `js:<path>#<class or object>.<name>` for a member. */
  id: string;
  path: string;
  name: string;
  /** The class or the constant object that has the member. Otherwise, in a .vue or .svelte file, the file's name. */
  owner?: string;
  kind: MarkKind;
  /** The offset of the declaration's name in the file. */
  nameStart: number;
}
