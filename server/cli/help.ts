// What --help says besides the flags.
import type { Command } from 'commander';
import { EXIT } from './exit-codes.ts';

const section = (title: string, lines: string[]): string =>
  `\n${title}:\n${lines.map((line) => `  ${line}`).join('\n')}`;

/** Each example is what follows `collocate` on a command line. */
export const examples = (...lines: string[]): string =>
  section(
    'Examples',
    lines.map((line) => `collocate ${line}`),
  );

export function table(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return section(
    title,
    rows.map(([term, meaning]) => `${term.padEnd(width)}  ${meaning}`),
  );
}

export const EXIT_CODES = table('Exit codes', [
  [`${EXIT.done}`, 'done'],
  [`${EXIT.failed}`, 'failed'],
  [`${EXIT.wrongUsage}`, 'wrong usage'],
  [`${EXIT.someRejected}`, 'done, but an import, an export or a bulk edit left some things out'],
]);

export function environmentOf(program: Command): string {
  const meanings = new Map<string, string>();
  for (const command of [program, ...program.commands]) {
    for (const { envVar, long } of command.options) {
      if (!envVar) continue;
      const earlier = meanings.get(envVar);
      const flag = command === program ? long! : `${command.name()} ${long}`;
      meanings.set(envVar, earlier ? `${earlier} and ${flag}` : `the default for ${flag}`);
    }
  }
  meanings.set('COLLOCATE_DEBUG', 'set to 1 to see a failure’s stack trace');
  return table('Environment variables', [...meanings]);
}
