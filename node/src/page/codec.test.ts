import { expect, test } from 'vitest';
import { Codec } from './codec';
import type { Outcome, PageRequest, Wire, WireObject } from './wire';

function newCodec(answer: Outcome = {}) {
  const requests: PageRequest[] = [];
  const codec = new Codec((request) => {
    requests.push(request);
    return answer;
  });
  return { codec, requests };
}

/** What the page reads if the test sends a value back by content. */
function echo(value: unknown): unknown {
  return newCodec().codec.read(JSON.parse(JSON.stringify(newCodec().codec.write(value))) as Wire);
}

function fieldsOf(value: unknown): Record<string, Wire> {
  return Object.fromEntries((newCodec().codec.write(value) as WireObject).fields as [string, Wire][]);
}

/** What the page reads if the test sends a value back with changes. */
function change<T extends object>(value: T, fields: [string, Wire][]): T {
  const { codec } = newCodec();
  return codec.read({ $: 'object', id: 0, from: codec.handles.idOf(value), fields }) as T;
}

class Purse {
  #coins = 3;
  _audit = { entries: [] };
  owner = 'Ada';

  get coins() {
    return this.#coins;
  }

  pay() {
    return --this.#coins;
  }
}

test.each<[unknown]>([
  [undefined],
  [null],
  [NaN],
  [-0],
  [-Infinity],
  [2n ** 80n],
  ['half \ud83d pair'],
  [new Date(5)],
  [new Uint8Array([0, 255])],
  [{ $: 'undefined', missing: undefined, nested: [null, { a: 1 }] }],
  [new Map([[{ key: 1 }, new Set([1, 'a'])]])],
  [Object.assign(new RangeError('far'), { status: 404 })],
])('a value keeps its content: %o', (value) => {
  expect(echo(value)).toStrictEqual(value);
});

test('cycles and shared parts keep their shape', () => {
  const shared = { list: [] as unknown[] };
  shared.list.push(shared);

  const [first, second] = echo([shared, shared]) as (typeof shared)[];

  expect(first).toBe(second);
  expect(first.list[0]).toBe(first);
});

test('a property named __proto__ stays a property', () => {
  const read = echo(JSON.parse('{"__proto__":{"isAdmin":true}}')) as { isAdmin?: boolean };

  expect(Object.keys(read)).toEqual(['__proto__']);
  expect(read.isAdmin).toBeUndefined();
});

test('an instance shows its getters, and hides its private objects', () => {
  expect(fieldsOf(new Purse())).toMatchObject({ owner: 'Ada', coins: 3, _audit: { $: 'opaque' } });
});

test.each<[unknown, string]>([
  [Symbol('a'), 'a symbol'],
  [new Date(NaN), 'a Date that is invalid or out of range'],
  [new Response(), 'an instance of Response'],
  [{ $$typeof: Symbol('element') }, 'a React element or component'],
])('what has no data goes by name, and comes back as itself: %o', (value, what) => {
  const { codec } = newCodec();

  const written = codec.write(value) as { id: number };

  expect(written).toMatchObject({ $: 'opaque', what });
  expect(codec.read({ $: 'ref', id: written.id })).toBe(value);
});

test('a part that throws when it is read spoils nothing else', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value = Object.defineProperty({ proxy, fine: 1 }, 'broken', { enumerable: true, get: () => JSON.parse('{') as unknown });

  expect(fieldsOf(value)).toMatchObject({ proxy: { $: 'opaque' }, fine: 1, broken: { what: 'a getter that throws' } });
});

test('a value without end is cut off', () => {
  const endless = (): object => Object.defineProperty({}, 'next', { enumerable: true, get: endless });

  expect(JSON.stringify(newCodec().codec.write(endless()))).toContain('a part beyond the first 90 levels');
});

test('a changed copy of a plain object keeps the other parts, and its getters stay live', () => {
  let count = 1;
  const original = Object.defineProperty({ isOn: false, list: [1], count: 0 }, 'count', { get: () => count });

  const copy = change(original, [['isOn', true]]);
  count++;

  expect([original.isOn, copy.isOn, copy.count]).toEqual([false, true, 2]);
  expect(copy.list).toBe(original.list);
});

test('a changed copy of an instance keeps its class and its private state', () => {
  const original = new Purse();

  const copy = change(original, [['owner', 'Grace']]);

  expect(copy).toBeInstanceOf(Purse);
  expect([copy.pay(), copy.coins, copy.owner, original.owner]).toEqual([2, 2, 'Grace', 'Ada']);
  expect({ ...copy }).toEqual({ _audit: original._audit, owner: 'Grace' });
});

test('a delegate is one function, and sends only the arguments that it takes', () => {
  const { codec, requests } = newCodec({ value: 'done' });
  const node: Wire = { $: 'function', id: 7, arity: 1 };
  const callback = codec.read(node) as (...args: unknown[]) => unknown;

  expect(callback('a', 'b')).toBe('done');
  expect(codec.read(node)).toBe(callback);
  expect(requests).toEqual([{ op: 'callback', callback: 7, arguments: ['a'] }]);
});

test("a task's outcome may arrive before the task", async () => {
  const { codec } = newCodec();

  codec.serve({ op: 'settle', id: 4, outcome: { value: null } });

  await expect(codec.read({ $: 'promise', task: 4 })).resolves.toBeNull();
  await expect(codec.read({ $: 'optional', value: { $: 'promise', task: 4 } })).resolves.toBeUndefined();
});

test('the test hears once of a promise that settles, and of a signal that aborts', async () => {
  const { codec, requests } = newCodec();
  const promise = Promise.resolve(5);
  const controller = new AbortController();

  codec.write([promise, controller.signal]);
  codec.write(promise);
  await promise;
  controller.abort();

  expect(requests).toEqual([
    { op: 'settle', id: 1, outcome: { value: 5 } },
    { op: 'cancel', id: 2 },
  ]);
});
