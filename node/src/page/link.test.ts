import { expect, test, vi } from 'vitest';
import { Link } from './link';

function newLink(respond: () => object | null) {
  let onMessage: (text: string) => void;
  const channel = {
    exchange: vi.fn(() => {
      const response = respond();
      return response && JSON.stringify(response);
    }),
    listen: vi.fn((listener: typeof onMessage) => void (onMessage = listener)),
    hangUp: vi.fn(),
  };
  return { link: new Link(channel, () => ({ value: false })), channel, push: (message: object) => onMessage(JSON.stringify(message)) };
}

test('a page with no test makes one request, and opens no socket', () => {
  const { link, channel } = newLink(() => null);

  expect(link.open()).toBe(false);
  expect(link.isClaimed('a')).toBe(false);
  expect(channel.exchange).toHaveBeenCalledOnce();
  expect(channel.listen).not.toHaveBeenCalled();
});

test('a page that does not listen yet asks for the claims once in a turn', async () => {
  const claims: string[] = [];
  const { link, channel } = newLink(() => ({ outcome: { value: true }, claims }));
  link.open();
  claims.push('a');

  await Promise.resolve();
  expect(link.isClaimed('a')).toBe(false);
  await expect.poll(() => link.isClaimed('a')).toBe(true);
  expect(channel.exchange).toHaveBeenCalledTimes(2);
});

test('a page that listens learns of a claim as it answers', () => {
  const claims: string[] = [];
  const { link, push } = newLink(() => ({ outcome: { value: true }, claims }));
  link.open();
  push({ request: { op: 'listening' } });
  claims.push('a');

  push({ request: { op: 'claim', point: 'a' }, asks: 1 });

  expect(link.isClaimed('a')).toBe(true);
});
