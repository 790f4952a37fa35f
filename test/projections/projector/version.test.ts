import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newFolder } from '../../support/folders.ts';

const ROOT = join(import.meta.dirname, '../../..');
const ASKING = `import { viewVersions } from './projections/projector/version.js';
  console.log(JSON.stringify(viewVersions()));`;

/** The versions of a copy of the built code, in which one file may have been altered. */
function versionsWith(altered) {
  const cwd = newFolder();
  for (const name of ['rules', 'events', 'projections'])
    cpSync(join(ROOT, 'dist', name), join(cwd, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
  if (altered) appendFileSync(join(cwd, altered), ';');
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', ASKING], { cwd }));
}

const present = versionsWith(undefined);

test.each([
  ['events/state/merged.js', 'log'],
  ['rules/text/filing.js', 'log'],
  ['projections/views/keywords.js', 'keywords'],
  ['projections/views/word-index.js', 'headings keywords'],
  ['rules/matching/duplicates/reasons.js', 'likeness'],
  ['events/commands/merge.js', ''],
  ['events/store/sqlite.js', ''],
  ['projections/sets/limit-filter.js', ''],
])('an upgrade that alters %s outdates: %s', (file, expected) => {
  const altered = versionsWith(file);
  const outdated = Object.keys(present).filter((name) => altered[name] !== present[name]);
  expect(outdated.includes('log') ? 'log' : outdated.join(' ')).toBe(expected);
});
