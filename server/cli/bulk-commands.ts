import type { Command } from 'commander';
import type { BulkFlags } from './bulk-edit.ts';
import { changing } from './changing-command.ts';
import { flags } from './flags.ts';
import { examples } from './help.ts';

export function addBulkCommands(program: Command): void {
  /** The operations are done in the order in which they are given. */
  const operations: BulkFlags['operations'] = [];
  const noted = (op: BulkFlags['operations'][number][0]) => (value: string) => {
    operations.push([op, value]);
    return value;
  };

  changing(program, 'bulk-edit', 'do the same to many entities, as one batch')
    .argument('[id...]', 'the entities, besides any that the flags select')
    .option('--search <query>', 'select all that this search finds')
    .option('--index <index>', 'for the search: headings, or keywords for whole descriptions')
    .option('--type <type>', 'for the search: the types of entity, with commas between')
    .option(
      '--numbers <file>',
      'select by barcodes or other numbers, one to a line; - reads them in',
    )
    .option(
      '--level <type>',
      'take the works, expressions, manifestations or items of the selection',
    )
    .option('--under', 'take in all that stands under the selection')
    .option('--add <element=value>', 'add a statement. A link’s value is an id', noted('add'))
    .option('--set <element=value>', 'make this the element’s only statement', noted('set'))
    .option('--remove <element[=value]>', 'remove that statement, or all of them', noted('remove'))
    .option(
      '--replace-text <element=text>',
      'replace this text within an element',
      noted('replace-text'),
    )
    .option('--with <text>', 'what the --replace-text before it puts there', noted('with'))
    .option('--move <id>', 'move them under this entity', noted('move'))
    .option('--delete', 'delete them')
    .option('--no-variant', 'do not keep a former heading as a variant')
    .addHelpText(
      'after',
      examples(
        'bulk-edit --search "austen" --type work --add subject=ID --dry-run',
        'bulk-edit --numbers barcodes.txt --set location=Annex --summary "Moved"',
        'bulk-edit ID --level item --replace-text location=Main --with Central --dry-run',
      ),
    )
    .action(async (ids: string[], _own, command: Command) =>
      (await import('./bulk-edit.ts')).runBulkEdit(ids, {
        ...flags<BulkFlags>(command),
        operations,
      }),
    );

  program
    .command('resume')
    .description('do the rest of a bulk edit, or other batch of steps, that was cut short')
    .argument('<batch>', 'its id, which is the end of its page’s address')
    .option('--json', 'answer in JSON, as the API does')
    .addHelpText('after', examples('resume BATCH_ID'))
    .action(async (batch: string, _own, command: Command) =>
      (await import('./change.ts')).runResume(batch, flags(command)),
    );
}
