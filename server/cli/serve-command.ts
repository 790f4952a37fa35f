import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ServeOptions } from '../http/start/options.ts';
import { USUAL_IDENTITY, USUAL_LIMITS } from '../http/context/services.ts';
import { address, flags } from './flags.ts';
import { examples } from './help.ts';

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function count(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

function seconds(text: string): number {
  if (/^\d{1,5}(\.\d{1,3})?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

function mailbox(text: string): string {
  if (/^[^\s@]+@([^\s@.]+\.)+[^\s@.]+$/.test(text)) return text;
  throw new InvalidArgumentError('Give an email address, such as catalog@example.org.');
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the wiki, its API and its protocols')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port to listen on; 0 takes any free one', port, 3000)
    .option('--sample', 'fill a catalog that has no history with the sample')
    .addOption(
      new Option('--url <url>', 'the public address, when a proxy stands in front')
        .env('COLLOCATE_URL')
        .argParser(address),
    )
    .addOption(
      new Option(
        '--proxies <count>',
        'how many proxies stand in front; by default 1 with --url, else 0',
      )
        .env('COLLOCATE_PROXIES')
        .argParser(count),
    )
    .addOption(
      new Option('--name <name>', 'what harvesters and OpenRefine call the catalog')
        .env('COLLOCATE_NAME')
        .default(USUAL_IDENTITY.name),
    )
    .addOption(
      new Option('--admin-email <address>', 'the address that harvesters are given to write to')
        .env('COLLOCATE_ADMIN_EMAIL')
        .argParser(mailbox),
    )
    .addOption(
      new Option('--log-level <level>', 'what is logged on standard error; info logs every request')
        .choices(['error', 'warn', 'info'])
        .env('COLLOCATE_LOG_LEVEL')
        .default('warn'),
    )
    .option(
      '--proposal-reach <count>',
      'a cataloger’s change of heading that reaches more entities becomes a proposal',
      count,
      USUAL_LIMITS.reach,
    )
    .option(
      '--write-limit <count>',
      'writes a minute for each account but a maintainer’s',
      count,
      USUAL_LIMITS.writes,
    )
    .option(
      '--read-limit <count>',
      'costly requests a minute from one address, without an account',
      count,
      USUAL_LIMITS.reads,
    )
    .option(
      '--read-deadline <seconds>',
      'how long a costly request may take before its answer begins',
      seconds,
      USUAL_LIMITS.deadline,
    )
    .addHelpText(
      'after',
      examples(
        'serve --sample',
        'serve --port 8080 --name "Town Library"',
        'serve --url https://catalog.example.org --store postgres://localhost/catalog',
      ),
    )
    .action(async (_own, command: Command) => {
      await (await import('./serve.ts')).runServe(flags<ServeOptions>(command));
    });
}
