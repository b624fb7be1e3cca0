import type { App } from 'vue';
import { addResettable } from '../stage';

/** Pinia has no public list of its stores. Its own testing package reads `_s` too. */
interface Pinia {
  state: { value: Record<string, unknown> };
  _s: Map<string, { $dispose(): void }>;
}

/** Lets each test in a reused page start with new stores. The entry point may hold on to those that it has made, so they stay. */
export function resetStoresOf(app: App): void {
  const pinia = (app.config.globalProperties as { $pinia?: Pinia }).$pinia;
  if (!pinia) {
    return;
  }

  const stateOf = (id: string) => textOf(pinia.state.value[id]);
  let kept = new Map<string, string | undefined>();
  addResettable({
    settle: () => (kept = new Map([...pinia._s.keys()].map((id) => [id, stateOf(id)]))),
    reset() {
      for (const [id, store] of [...pinia._s].filter(([each]) => !kept.has(each))) {
        store.$dispose();
        delete pinia.state.value[id];
      }

      const changed = [...kept].find(([id, state]) => state === undefined || state !== stateOf(id));
      return changed && `it may have changed the store "${changed[0]}", which the app makes as it loads`;
    },
  });
}

/** Undefined for a state that has no such text, such as one with a circle. */
function textOf(state: unknown): string | undefined {
  try {
    return JSON.stringify(state, (_, value: unknown) => (value instanceof Map || value instanceof Set ? [...value] : value));
  } catch {
    return undefined;
  }
}
