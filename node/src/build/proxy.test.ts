import type { ProxyOptions } from 'vite';
import { expect, test, vi } from 'vitest';
import { readProxy } from './proxy';

const target = 'http://localhost:5000';

test.each<[string, string | ProxyOptions, string[]]>([
  ['/api', target, ['/api > /api']],
  ['/api/', { target: `${target}/v1/` }, ['/api/ > /v1/api/']],
  ['/api', { target: `${target}/v1`, prependPath: false }, ['/api > /api']],
  ['/api', { target, rewrite: (path) => path.replace(/^\/api/, '') }, ['/api > ']],
  ['/backend', { target, rewrite: (path) => path.replace(/^\/backend\//, '/api/') }, ['/backend > /api']],
  ['^/weatherforecast', { target }, ['/weatherforecast > /weatherforecast']],
  ['^/api/.*', { target: undefined }, ['/api/ > /api/']],
  ['^\\/(api|sign-in)/', target, ['/api/ > /api/', '/sign-in/ > /sign-in/']],
])('the rule %s %j is read', (key, options, expected) => {
  const warn = vi.fn();

  expect(readProxy({ [key]: options }, warn).map((rule) => `${rule.prefix} > ${rule.to}`)).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
});

test.each<[string, string | ProxyOptions]>([
  ['^/v\\d+/', target],
  ['^(?!/assets)', target],
  ['/api', { target, rewrite: (path) => path.toLowerCase() }],
])('the rule %s %j is left out with a warning', (key, options) => {
  const warn = vi.fn();

  expect(readProxy({ [key]: options, '/other': target }, warn)).toEqual([{ prefix: '/other', to: '/other' }]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(key));
});
