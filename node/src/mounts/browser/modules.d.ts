/// <reference types="vite/client" />
declare module 'virtual:safetest/components' {
  /** For each component's id, a function that imports it. */
  const loaders: Map<string, () => Promise<unknown>>;
  export default loaders;
}
