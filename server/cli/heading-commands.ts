import type { Command } from 'commander';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { ChangeFlags, RevertFlags } from './change.ts';
import { changing } from './changing-command.ts';
import { flags } from './flags.ts';
import { examples } from './help.ts';

interface MergeFlags extends ChangeFlags {
  take?: string[];
  mergeWorks?: boolean;
  leaveOut?: string[];
  also?: string[];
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

async function run(command: Command, request: ChangeRequest): Promise<void> {
  await (await import('./change.ts')).runChange(request, flags<ChangeFlags>(command));
}

export function addHeadingCommands(program: Command): void {
  changing(program, 'merge', 'merge one entity into another')
    .argument('<from>', 'the id of the entity that goes')
    .argument('<into>', 'the id of the entity that stays')
    .option('--take <element...>', 'where these clash, take the value of the one that goes')
    .option('--merge-works', 'also merge the works that come to share a heading')
    .option('--leave-out <statement...>', 'the ids of statements that the survivor is not to gain')
    .option('--no-variant', 'do not keep the former heading as a variant')
    .addHelpText(
      'after',
      examples(
        'merge FROM_ID INTO_ID --dry-run',
        'merge FROM_ID INTO_ID --take dates --merge-works --summary "One person"',
      ),
    )
    .action((from: string, into: string, _own, command: Command) => {
      const { take = [], mergeWorks, leaveOut, variant: keepVariant } = flags<MergeFlags>(command);
      const choices = Object.fromEntries(take.map((element) => [element, 'from' as const]));
      return run(command, {
        action: 'merge',
        from,
        into,
        choices,
        mergeWorks,
        leaveOut,
        keepVariant,
      });
    });

  changing(program, 'replace', 'replace a subject, genre or class number wherever it is used')
    .argument('<from>', 'the id of the heading that goes')
    .argument('<into>', 'the id of the heading that takes its place')
    .option('--also <id...>', 'further headings that stand beside that one')
    .option('--no-variant', 'do not keep the former heading as a variant')
    .addHelpText('after', examples('replace FROM_ID INTO_ID --summary "Use the current term"'))
    .action((from: string, into: string, _own, command: Command) =>
      run(command, {
        action: 'replace',
        from,
        into,
        also: flags<MergeFlags>(command).also,
        keepVariant: flags<MergeFlags>(command).variant,
      }),
    );

  changing(program, 'split', 'move links and statements to a new or another entity')
    .argument('<entity>', 'the id of the entity that they leave')
    .option('--link <id...>', 'the entities whose links move')
    .option('--statement <id...>', 'the statements that move')
    .option('--into <id>', 'the entity that takes them, in place of a new one')
    .option('--name <text>', 'the new entity’s name, if it differs')
    .option('--title <text>', 'its title')
    .option('--dates <text>', 'its dates')
    .option('--qualifier <text>', 'its qualifier')
    .addHelpText(
      'after',
      examples(
        'split ID --link WORK_ID --dates 1938-1994 --summary "Two people"',
        'split ID --link WORK_ID --into OTHER_ID --dry-run',
      ),
    )
    .action((entity: string, _own, command: Command) => {
      const { into, link = [], statement = [], ...rest } = flags<SplitFlags>(command);
      const { name, title, dates, qualifier } = rest;
      const parts = { name, title, dates, qualifier };
      return run(command, {
        action: 'split',
        entity,
        into,
        parts,
        links: link,
        statements: statement,
      });
    });

  for (const [verb, description] of [
    ['protect', 'make catalogers’ changes to a heading wait for a reviewer'],
    ['unprotect', 'lift a heading’s protection'],
  ] as const) {
    changing(program, verb, description)
      .argument('<entity>', 'the id of the heading')
      .addHelpText('after', examples(`${verb} ID --summary "Agreed by the reviewers"`))
      .action((entity: string, _own, command: Command) =>
        run(command, { action: 'protect', entity, protect: verb === 'protect' }),
      );
  }

  changing(program, 'revert', 'revert a change, or a whole batch such as an import')
    .argument('<id>', 'the id of a change, or the batch that import --json gives')
    .option('--keep-later', 'where later work is in the way, keep it and revert the rest')
    .addHelpText(
      'after',
      examples(
        'revert CHANGE_ID --summary "The dates were right"',
        'revert BATCH_ID --keep-later --summary "The wrong file"',
      ),
    )
    .action(async (id: string, _own, command: Command) => {
      await (await import('./change.ts')).runRevert(id, flags<RevertFlags>(command));
    });
}
