import { Option, type Command } from 'commander';
import type { SourceList } from '../sources/source-list.ts';
import { flags } from './flags.ts';
import { examples } from './help.ts';

async function withSources<Result>(
  command: Command,
  work: (list: SourceList) => Promise<Result>,
): Promise<Result> {
  const [{ withStore }, { SourceList }] = await Promise.all([
    import('./with-store.ts'),
    import('../sources/source-list.ts'),
  ]);
  return withStore(flags(command), (store) => work(new SourceList(store)));
}

export function addSourceCommands(program: Command): void {
  const source = program
    .command('source')
    .description('manage the outside catalogs that records are copied from')
    .addHelpText('after', examples('source add lc', 'source list'));
  source
    .command('add')
    .description(
      'add one. These need no address: lc, dnb, k10plus, bnf, swisscovery, lc-authorities',
    )
    .argument('<name>', 'what catalogers will know it by')
    .argument('[url]', 'the address of its SRU server')
    .addHelpText('after', examples('source add lc', 'source add union https://example.org/sru'))
    .action(async (name: string, url: string | undefined, _own, command: Command) => {
      const added = await withSources(command, (list) => list.add(name, url));
      console.log(`Added ${added.name}, at ${added.url}`);
    });
  source
    .command('list')
    .description('list them, with their addresses')
    .addHelpText('after', examples('source list'))
    .action(async (_own, command: Command) => {
      for (const { name, url } of await withSources(command, (list) => list.all()))
        console.log(`${name}\t${url}`);
    });
  source
    .command('check')
    .description('fetch the Library of Congress’s authority records again, and propose its changes')
    .argument('[id...]', 'the headings to check; by default all that have one of its numbers')
    .addOption(
      new Option('--admin-email <address>', 'whom it can write to').env('COLLOCATE_ADMIN_EMAIL'),
    )
    .option('--cursor <next>', 'go on from where an earlier check stopped')
    .option('--json', 'answer in JSON, as the API does')
    .addHelpText('after', examples('source check --admin-email catalog@example.org'))
    .action(async (ids: string[], _own, command: Command) =>
      (await import('./check-authorities.ts')).runAuthorityCheck(ids, flags(command)),
    );
  source
    .command('remove')
    .description('remove one. The records that were copied from it stay')
    .argument('<name>', 'its name')
    .addHelpText('after', examples('source remove lc'))
    .action(async (name: string, _own, command: Command) => {
      await withSources(command, (list) => list.remove(name));
      console.log(`Removed ${name}.`);
    });
}
