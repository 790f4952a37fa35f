import type { Command } from 'commander';
import type { ChangeFlags } from './change.ts';
import { flags } from './flags.ts';

const IDS = `
It acts with a maintainer’s rights, and the history names “command line” as its
author. An id is the end of a page’s address, and is given by search --json.`;

function requireSummary(command: Command): void {
  const { summary, dryRun } = flags<ChangeFlags>(command);
  if (!summary?.trim() && !dryRun) command.error('error: say why with --summary, or add --dry-run');
}

/** A command that changes the catalog, with the flags that all of those have. */
export function changing(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--summary <text>', 'why, for the history; required but for a dry run')
    .option('--dry-run', 'show what it would do, and change nothing')
    .option('--json', 'answer in JSON, as the API does')
    .addHelpText('after', IDS)
    .hook('preAction', requireSummary);
}
