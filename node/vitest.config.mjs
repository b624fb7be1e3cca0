import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts'],
    // Some tests run a real compiler or a real build.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
