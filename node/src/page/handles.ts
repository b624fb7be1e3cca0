/** Numbers the page's objects that a test has seen, so that the test can hand them back. */
export class Handles {
  private readonly ids = new Map<unknown, number>();
  private readonly values: unknown[] = [];

  idOf(value: unknown): number {
    let id = this.ids.get(value);
    if (id === undefined) {
      id = this.values.push(value) - 1;
      this.ids.set(value, id);
    }

    return id;
  }

  get(id: number): unknown {
    return this.values[id];
  }
}
