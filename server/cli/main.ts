#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { explained } from '../catalog/explain-error.ts';
import { EXIT } from './exit-codes.ts';
import { createProgram } from './program.ts';

// A reader that has had enough, such as `head`, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`collocate: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? EXIT.done : EXIT.failed);
});

// This file runs from dist/server/cli/.
const manifest = new URL('../../../package.json', import.meta.url);
const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };

try {
  await createProgram(version).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
  } else {
    const { message, stack } = explained(error) ?? (error as Error);
    console.error(`collocate: ${process.env.COLLOCATE_DEBUG ? stack : message}`);
    process.exitCode = EXIT.failed;
    // A database client may hold on to a connection that never opened.
    setTimeout(() => process.exit(), 1000).unref();
  }
}
