// What the page's objects show of themselves, and how they are copied.

type Fields = Record<PropertyKey, unknown>;

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function describe(value: object): string {
  const name = (value.constructor as { name?: string } | undefined)?.name ?? '';
  return name === '' ? 'an object' : `an instance of ${name}`;
}

/** The words for an object whose content is the browser's or a framework's, and no data. Undefined for any other. */
export function whyOpaque(value: object): string | undefined {
  if ('$$typeof' in value) {
    return 'a React element or component';
  }

  if ('__v_isVNode' in value) {
    return 'a Vue node';
  }

  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const isBuiltIn = tag !== 'Object' && (tag in globalThis || Symbol.iterator in value || Symbol.asyncIterator in value);
  return isBuiltIn && !(value instanceof Error) ? `an instance of ${tag}` : undefined;
}

/** The names of an object's data. For an instance, that includes the getters of its classes. */
export function fieldNames(value: object): string[] {
  if ('__v_isRef' in value) {
    return ['value'];
  }

  if (value instanceof Error) {
    const cause = 'cause' in value ? ['cause'] : [];
    return [...new Set(['name', 'message', ...cause, ...Object.keys(value)])];
  }

  return [...new Set([...Object.keys(value), ...inheritedGetters(value)])];
}

/** A copy for the test's changes to go into. All else in it is the original's own. */
export function copyOf(original: object): object {
  return isPlain(original) ? copyPlain(original as Fields) : overlay(original);
}

/** Also works for a name such as `__proto__`, and over an inherited setter. */
export function define(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

function inheritedGetters(value: object): string[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    return [];
  }

  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const names = members.filter(([, member]) => 'get' in member).map(([name]) => name);
  return [...names, ...inheritedGetters(prototype)];
}

// Getters stay getters, since that is how a plain object hands out reactive state.
function copyPlain(original: Fields): object {
  const copy = Object.create(Object.getPrototypeOf(original) as object | null) as object;
  for (const name of Reflect.ownKeys(original)) {
    const member = Object.getOwnPropertyDescriptor(original, name);
    if (member?.get) {
      const set = (value: unknown) => Reflect.set(original, name, value);
      Object.defineProperty(copy, name, { get: () => original[name], set, enumerable: member.enumerable, configurable: true });
    } else if (member?.enumerable) {
      define(copy, name, original[name]);
    }
  }

  return copy;
}

// Private fields and the browser's internal state cannot be copied, so an instance's getters and methods run on the original.
function overlay(original: object): object {
  const changes = Object.create(Object.getPrototypeOf(original) as object) as object;
  const ownerOf = (name: PropertyKey) => (Object.hasOwn(changes, name) ? changes : original);
  const methods = new Map<unknown, unknown>();
  const bound = (method: (...args: unknown[]) => unknown) => {
    methods.set(method, methods.get(method) ?? method.bind(original));
    return methods.get(method);
  };

  return new Proxy(changes, {
    get(_, name) {
      const value = (ownerOf(name) as Fields)[name];
      const isMethod = typeof value === 'function' && name !== 'constructor' && !Object.hasOwn(ownerOf(name), name);
      return isMethod ? bound(value as () => unknown) : value;
    },
    set: (_, name, value) => Reflect.set(ownerOf(name), name, value),
    has: (_, name) => name in ownerOf(name),
    ownKeys: () => [...new Set([...Reflect.ownKeys(original), ...Reflect.ownKeys(changes)])],
    getOwnPropertyDescriptor(_, name) {
      const member = Reflect.getOwnPropertyDescriptor(ownerOf(name), name);
      return member && { ...member, configurable: true };
    },
  });
}
