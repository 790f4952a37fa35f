import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newFolder } from '../../support/folders.ts';

const ASKING = `import { projectionVersion } from './projections/projector/version.js';
  console.log(projectionVersion());`;

/** The version of a copy of the built code, in which one file may have been altered. */
function versionWith(altered) {
  const cwd = newFolder();
  for (const name of ['rules', 'events', 'projections']) {
    cpSync(join(import.meta.dirname, '../../../dist', name), join(cwd, name), { recursive: true });
  }
  writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
  if (altered) appendFileSync(join(cwd, altered), ';');
  return execFileSync(process.execPath, ['--input-type=module', '-e', ASKING], { cwd }).toString();
}

test('an upgrade calls for a rebuild only if it alters the code that derives the projections', () => {
  const deriving = ['rules/text/filing.js', 'events/state/merged.js', 'projections/views/links.js'];
  const others = [
    'events/commands/merge.js',
    'events/store/sqlite.js',
    'projections/sets/limit-filter.js',
  ];
  const present = versionWith(undefined);
  expect([...deriving, ...others].filter((one) => versionWith(one) !== present)).toEqual(deriving);
});
