import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../../../server/cli/program.ts';
import { collocate } from '../../support/command.ts';
import { newFolder } from '../../support/folders.ts';

const commandsIn = (command) => [command, ...command.commands.flatMap(commandsIn)];
const nameOf = (command) =>
  `${command.parent ? `${nameOf(command.parent)} ` : ''}${command.name()}`;

function helpOf(command) {
  let text = '';
  command.configureOutput({ writeOut: (more) => (text += more) }).outputHelp();
  return text;
}

/** The name of the command that a line would run. It throws if the line is wrongly used. */
function reachedBy(line) {
  const program = createProgram('0');
  let reached;
  for (const command of commandsIn(program).filter(({ commands }) => commands.length === 0))
    command.action(() => void (reached = nameOf(command)));
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  program.parse(words.slice(1), { from: 'user' });
  return reached;
}

describe.each(commandsIn(createProgram('0')).map((one) => [nameOf(one), one]))(
  '%s --help',
  (name, command) => {
    test('has one to three examples, each a line that the command takes', () => {
      const examples = helpOf(command).match(/(?<=^ {2})collocate .*/gm) ?? [];
      expect([1, 2, 3]).toContain(examples.length);
      for (const line of examples) expect(`${reachedBy(line)} `).toContain(`${name} `);
    });

    test('says what the command, its arguments and its flags are for', () => {
      const parts = [...command.registeredArguments, ...command.options];
      expect(parts.filter((one) => !one.description).map((one) => one.name())).toEqual([]);
      expect(command.description()).not.toBe('');
    });
  },
);

test('the first help has the exit codes, and every environment variable', () => {
  const program = createProgram('0');
  const variables = commandsIn(program).flatMap(({ options }) =>
    options.flatMap(({ envVar }) => envVar ?? []),
  );
  const terms = helpOf(program).match(/(?<=^ {2})(\d|COLLOCATE_\w+)(?= {2})/gm);
  expect(new Set(terms)).toEqual(new Set([...'0123', ...variables, 'COLLOCATE_DEBUG']));
});

test('--version gives that of the package', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url)));
  expect(await collocate(newFolder(), ['--version'])).toEqual({
    status: 0,
    stdout: `${version}\n`,
    stderr: '',
  });
});
