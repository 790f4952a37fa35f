import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { newFolder } from '../support/folders.ts';

/** Sets up a new checkout as on some Node, with only these programs and an npm that fails. */
function setUp(version, programs) {
  const [checkout, bin] = [newFolder(), newFolder()];
  for (const name of ['scripts', 'package.json'])
    cpSync(join(root, name), join(checkout, name), { recursive: true });
  const add = (name, body) => writeFileSync(join(bin, name), `#!/bin/sh\n${body}`, { mode: 0o755 });
  add('npm', 'echo npm ran; exit 1');
  for (const name of programs) add(name, 'exit 0');
  const asNode = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const options = { cwd: checkout, env: { PATH: bin }, encoding: 'utf8' };
  return spawnSync(process.execPath, ['--import', asNode, 'scripts/set-up.js'], options);
}

test('on Node 20 with no compiler, set-up says what to install before it installs anything', () => {
  const { status, stdout, stderr } = setUp('20.19.0', ['python3']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^On Node 20, SQLite .* compiled, .* lacks a C\+\+ compiler and make\./);
  expect(stderr).toContain('apt-get install g++');
  expect(stderr).toContain('or use Node 22 or 24');
});

test('on Node 24 it tries without one, and names it if the installation fails', () => {
  const { status, stdout, stderr } = setUp('24.0.0', ['make', 'python3']);
  expect([status, stdout]).toEqual([1, 'npm ran\n']);
  expect(stderr).toMatch(/failed: npm ci.*\n.*cannot be downloaded.* lacks a C\+\+ compiler\./);
});

test('a machine that has the tools is not told to install them', () => {
  const { stdout, stderr } = setUp('20.19.0', ['clang++', 'make', 'python3']);
  expect(stdout).toBe('npm ran\n');
  expect(stderr).not.toContain('lacks');
});
