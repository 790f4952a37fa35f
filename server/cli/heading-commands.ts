import type { Command } from 'commander';
import type { ChangeRequest } from '../../events/requests.ts';
import { flags } from './flags.ts';
import type { ChangeFlags, RevertFlags } from './change.ts';

interface MergeFlags extends ChangeFlags {
  take?: string[];
  mergeWorks?: boolean;
  variant: boolean;
}

interface SplitFlags extends ChangeFlags {
  into?: string;
  link?: string[];
  statement?: string[];
  name?: string;
  title?: string;
  dates?: string;
  qualifier?: string;
}

function changing(program: Command, usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .option('--summary <text>', 'why, for the history')
    .option('--dry-run', 'show what it would do, and change nothing')
    .option('--json', 'answer as the API does');
}

function requireSummary(command: Command): void {
  const { summary, dryRun } = flags<ChangeFlags>(command);
  if (!summary?.trim() && !dryRun) command.error('error: say why with --summary, or add --dry-run');
}

async function run(command: Command, request: ChangeRequest): Promise<void> {
  requireSummary(command);
  await (await import('./change.ts')).runChange(request, flags<ChangeFlags>(command));
}

export function addHeadingCommands(program: Command): void {
  changing(program, 'merge <from> <into>', 'merge one entity into another, by their ids')
    .option('--take <element...>', 'where these clash, take the value of the one that goes')
    .option('--merge-works', 'also merge the works that come to share a heading')
    .option('--no-variant', 'do not keep the former heading as a variant')
    .action((from: string, into: string, _own, command: Command) => {
      const { take = [], mergeWorks, variant: keepVariant } = flags<MergeFlags>(command);
      const choices = Object.fromEntries(take.map((element) => [element, 'from' as const]));
      return run(command, { action: 'merge', from, into, choices, mergeWorks, keepVariant });
    });

  changing(program, 'replace <from> <into>', 'replace a subject or subdivision wherever it is used')
    .option('--no-variant', 'do not keep the former heading as a variant')
    .action((from: string, into: string, _own, command: Command) =>
      run(command, {
        action: 'replace',
        from,
        into,
        keepVariant: flags<MergeFlags>(command).variant,
      }),
    );

  changing(program, 'split <entity>', 'move links and statements to a new or another entity')
    .option('--link <id...>', 'the entities whose links move')
    .option('--statement <id...>', 'the statements that move')
    .option('--into <id>', 'the entity that takes them, in place of a new one')
    .option('--name <text>', 'the new entity’s name, if it differs')
    .option('--title <text>', 'its title')
    .option('--dates <text>', 'its dates')
    .option('--qualifier <text>', 'its qualifier')
    .action((entity: string, _own, command: Command) => {
      const {
        into,
        link: links = [],
        statement: statements = [],
        ...rest
      } = flags<SplitFlags>(command);
      const parts = {
        name: rest.name,
        title: rest.title,
        dates: rest.dates,
        qualifier: rest.qualifier,
      };
      return run(command, { action: 'split', entity, into, parts, links, statements });
    });

  for (const [verb, description] of [
    ['protect', 'make catalogers’ changes to a heading wait for a reviewer'],
    ['unprotect', 'lift that protection'],
  ] as const) {
    changing(program, `${verb} <entity>`, description).action(
      (entity: string, _own, command: Command) =>
        run(command, { action: 'protect', entity, protect: verb === 'protect' }),
    );
  }

  changing(program, 'revert <id>', 'revert a change, or a whole batch such as an import')
    .option('--keep-later', 'where later work is in the way, keep it and revert the rest')
    .action(async (id: string, _own, command: Command) => {
      requireSummary(command);
      await (await import('./change.ts')).runRevert(id, flags<RevertFlags>(command));
    });
}
