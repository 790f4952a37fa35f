import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * Runs a command line in the project's folder, and ends this process if it fails.
 * `advise` may then give a likely cause, which is printed last.
 */
export function run(command, advise) {
  const { status } = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true });
  if (status === 0) return;
  console.error(`Stopped because this failed: ${command}`);
  const advice = advise?.();
  if (advice) console.error(advice);
  process.exit(status ?? 1);
}
