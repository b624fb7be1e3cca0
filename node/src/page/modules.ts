export type Loaders = Record<string, () => Promise<unknown>>;

/** The marked functions that a test can call. A function is known once its module has loaded. */
export class Modules {
  loaders: Loaders = {};

  private readonly functions = new Map<string, unknown>();

  register(id: string, fn: unknown): void {
    this.functions.set(id, fn);
  }

  async call(id: string, args: unknown[]): Promise<unknown> {
    const path = id.slice('js:'.length, id.lastIndexOf('#'));
    if (!this.functions.has(id) && Object.hasOwn(this.loaders, path)) {
      await this.loaders[path]();
    }

    const fn = this.functions.get(id);
    if (typeof fn !== 'function') {
      throw new Error(
        `CallAsync cannot call ${id}: loading ${path} did not give that function. ` +
          'It calls marked functions at the top level of a module, and none of a class or of a component.',
      );
    }

    return (fn as (...args: unknown[]) => unknown)(...args);
  }
}
