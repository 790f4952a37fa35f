import { dirname, join, relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from './scripts/run.js';

const SOURCE = /^(rules|events|formats|projections|server)[/\\](.+)\.ts$/;

/**
 * A test that imports a source file gets its built form. That is the code which its servers run,
 * so they share projections, and Node runs it faster than it does Vitest's rewriting of it.
 */
const built = {
  name: 'built',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return null;
    const [, folder, name] = SOURCE.exec(relative(root, join(dirname(importer), path))) ?? [];
    return folder ? join(root, 'dist', folder, `${name}.js`) : null;
  },
};

const project = (name, patience, files) => ({
  plugins: [built],
  test: {
    name,
    ...files,
    isolate: false,
    setupFiles: ['test/support/each-file.ts'],
    server: { deps: { external: [/\/dist\/.+\.js$/] } },
    testTimeout: patience,
    hookTimeout: patience,
    expect: { poll: { timeout: 15_000 } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ['test/support/first.ts'],
    projects: [
      project('main', 180_000, { include: ['test/**/*.test.ts'], exclude: ['test/corpus/**'] }),
      project('corpus', 600_000, { include: ['test/corpus/**/*.test.ts'] }),
    ],
  },
});
