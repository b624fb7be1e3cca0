/** A problem that the user can fix in the front end. `file` is absolute or relative to the front end, and `line` starts at 1. */
export class FrontEndError extends Error {
  constructor(
    message: string,
    readonly file?: string,
    readonly line?: number,
  ) {
    super(message);
    this.name = 'FrontEndError';
  }
}

/** An `@overridable` tag that cannot work. */
export class MarkError extends FrontEndError {}

/** The front end's packages are not installed, or its Vite cannot be used. */
export class PackageError extends FrontEndError {}
