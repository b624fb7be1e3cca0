import type { ProxyOptions } from 'vite';

/** Requests whose path starts with `prefix` go to the app under test, with `to` in its place. */
export interface ProxyRule {
  prefix: string;
  to: string;
}

// A key that starts with ^ is a pattern. These forms of it mean prefixes: ^/api, ^/api/.* and ^/(api|auth)/
const literal = String.raw`(?:[\w/-]|\\[/.-])*`;
const prefixPattern = new RegExp(String.raw`^\^(${literal})(?:\((?:\?:)?((?:${literal}\|)*${literal})\)(${literal}))?(?:\.\*|\(\.\*\))?$`);

/** Reads `server.proxy`. The tests run in .NET, so only rules that can be written as data are kept, and `warn` hears of the rest. */
export function readProxy(proxy: Record<string, string | ProxyOptions>, warn: (message: string) => void): ProxyRule[] {
  return Object.entries(proxy).flatMap(([key, value]) => {
    const options = typeof value === 'string' ? { target: value } : value;
    const rules = prefixesOf(key).map((prefix) => ruleFor(prefix, options));
    if (rules.length > 0 && rules.every((rule) => rule !== undefined)) {
      return rules;
    }

    warn(`Tests cannot follow the server.proxy rule "${key}". Give it a plain prefix, and a rewrite that changes only that prefix.`);
    return [];
  });
}

function prefixesOf(key: string): string[] {
  if (!key.startsWith('^')) {
    return [key];
  }

  const match = prefixPattern.exec(key);
  if (!match) {
    return [];
  }

  const [, start, choices = '', end = ''] = match;
  return choices.split('|').map((choice) => `${start}${choice}${end}`.replaceAll('\\', ''));
}

/** A rewrite is a function, so its effect is learnt from a sample path. */
function ruleFor(prefix: string, options: ProxyOptions): ProxyRule | undefined {
  const rest = `${prefix.endsWith('/') ? '' : '/'}Sample/7.json?a=b`;
  const rewritten = options.rewrite?.(prefix + rest) ?? prefix + rest;
  return rewritten.endsWith(rest) ? { prefix, to: pathOfTarget(options) + rewritten.slice(0, -rest.length) } : undefined;
}

function pathOfTarget({ target, prependPath }: ProxyOptions): string {
  const hasPath = prependPath !== false && typeof target === 'string' && URL.canParse(target);
  return hasPath ? new URL(target).pathname.replace(/\/$/, '') : '';
}
