import { defineConfig } from 'vitest/config';

const patience = (milliseconds) => ({
  testTimeout: milliseconds,
  hookTimeout: milliseconds,
  expect: { poll: { timeout: 15_000 } },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**'],
          ...patience(180_000),
        },
      },
      { test: { name: 'corpus', include: ['test/corpus/**/*.test.ts'], ...patience(600_000) } },
    ],
  },
});
