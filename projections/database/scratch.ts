import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Runs work in a temporary folder beside the catalog, and removes those left by killed processes.
 */
export async function inScratchFolder<Result>(
  data: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  for (const name of readdirSync(data)) {
    const pid = /^scratch-(\d+)-\w{6}$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(data, name), { recursive: true, force: true });
  }
  const folder = mkdtempSync(join(data, `scratch-${process.pid}-`));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
