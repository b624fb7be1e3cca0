import loaders from 'virtual:safetest/components';

export interface ComponentPart {
  component: unknown;
  props: Record<string, unknown>;
}

/** Stands for the whole app inside a wrapper. */
export const theApp = Symbol('app');

export type Part = string | ComponentPart | typeof theApp;

const loaded = new Map<string, unknown>();

/** Imports each component that a value of the test's names, however deep. */
export async function loadComponents(value: unknown): Promise<void> {
  const ids = objectsIn(value).map((each) => each.$component).filter((id) => typeof id === 'string');
  await Promise.all(ids.map(load));
}

export function hasApp(value: unknown): boolean {
  return objectsIn(value).some((each) => each.$app === true);
}

/** Whether a value is a `JsComponent` or a `JsContent`. */
export function isContent(value: unknown): boolean {
  return isData(value) && ('$component' in value || '$content' in value || '$app' in value);
}

export function partsOf(content: unknown): Part[] {
  if (!isData(content)) {
    return typeof content === 'string' ? [content] : [];
  }

  if (content.$app === true) {
    return [theApp];
  }

  if (Array.isArray(content.$content)) {
    return content.$content.flatMap(partsOf);
  }

  const { $component, ...props } = content;
  return [{ component: componentOf(String($component)), props }];
}

/** Replaces the content in a prop, and in what its functions return, with the framework's own form. */
export function withContent(value: unknown, render: (parts: Part[]) => unknown): unknown {
  if (isContent(value)) {
    return render(partsOf(value));
  }

  if (typeof value === 'function') {
    return (...args: unknown[]) => withContent(Reflect.apply(value, undefined, args), render);
  }

  if (!objectsIn(value).some(isContent)) {
    return value;
  }

  return Array.isArray(value) ? value.map((item) => withContent(item, render)) : propsWithContent(value as object, render);
}

export function propsWithContent(props: object, render: (parts: Part[]) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(props).map(([name, value]) => [name, withContent(value, render)]));
}

async function load(id: string): Promise<void> {
  const component = await loaders.get(id)?.();
  if (component === undefined) {
    throw new Error(`The test build has no component ${id}. Build the test project again.`);
  }

  loaded.set(id, component);
}

function componentOf(id: string): unknown {
  if (!loaded.has(id)) {
    throw new Error(`A lambda returned the component ${id}, which is not loaded. Return text, or a component that the mount has too.`);
  }

  return loaded.get(id);
}

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);
}

function objectsIn(value: unknown): Record<string, unknown>[] {
  // A set's loop also visits what is added meanwhile, and each object once.
  const found = new Set([value].filter(isData));
  for (const each of found) {
    Object.values(each).filter(isData).forEach((child) => found.add(child));
  }

  return [...found];
}
