// What a script of the page says that it is still waiting for, or null.
() => globalThis.__safeTest?.whyNotReady?.(false)?.reason ?? null
