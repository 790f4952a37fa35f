import { readFileSync } from 'node:fs';
import { Refusal } from '../../events/refusal.ts';
import type { Operation } from '../../events/schemas/requests.ts';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { numbersIn } from '../../rules/text/pasted-numbers.ts';
import { bulkEditBody } from '../http/api/bulk-inputs.ts';
import { bodyOf } from '../http/api/inputs.ts';
import { bulkRequest } from '../writer/bulk-request.ts';
import { runWrite, type ChangeFlags } from './change.ts';

export interface BulkFlags extends ChangeFlags {
  search?: string;
  index?: string;
  type?: string;
  numbers?: string;
  level?: string;
  under?: boolean;
  delete?: boolean;
  variant: boolean;
  /** Each flag that gives an operation, with its value. */
  operations: [flag: Exclude<Operation['op'], 'delete'> | 'with', value: string][];
}

const takesLink = (element: string): boolean =>
  Object.values(ELEMENTS).some((rows) =>
    rows.some(({ key, kind }) => key === element && kind === 'link'),
  );

function operationsIn({ operations: given, delete: deleting }: BulkFlags): Operation[] {
  const operations = given.flatMap(([op, value], i): Operation[] => {
    const [, element = '', rest] = /^([^=]*)(?:=(.*))?$/s.exec(value)!;
    const [next, replace = ''] = given[i + 1] ?? [];
    if (
      op === 'with'
        ? given[i - 1]?.[0] !== 'replace-text'
        : op === 'replace-text' && next !== 'with'
    )
      throw new Refusal('invalid', 'Each --replace-text needs a --with straight after it.');
    if (op === 'with') return [];
    if (op === 'move') return [{ op, target: value }];
    if (op === 'replace-text') return [{ op, element, find: rest ?? '', replace }];
    return [{ op, element, ...(takesLink(element) ? { target: rest } : { text: rest }) }];
  });
  if (deleting) operations.push({ op: 'delete' });
  if (operations.length > 0) return operations;
  throw new Refusal(
    'invalid',
    'Say what to do: --add, --set, --remove, --replace-text, --move or --delete.',
  );
}

function numbersFrom(file: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file === '-' ? 0 : file);
  } catch (error) {
    throw new Refusal(
      'invalid',
      `${file} cannot be read (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return numbersIn(new TextDecoder(encoding).decode(bytes));
}

export function runBulkEdit(ids: string[], flags: BulkFlags): Promise<void> {
  const { search: q, index = '', type = '', numbers, level, under } = flags;
  if (ids.length === 0 && q === undefined && numbers === undefined)
    throw new Refusal('invalid', 'Say which entities: give their ids, --search or --numbers.');
  if (q === undefined && (index || type))
    throw new Refusal('invalid', '--index and --type go with --search.');
  const asked = bodyOf(bulkEditBody, {
    entities: ids,
    search: q === undefined ? undefined : { q, index, type },
    numbers: numbers === undefined ? undefined : numbersFrom(numbers),
    ...{ level, under, operations: operationsIn(flags), keepVariant: flags.variant },
  });
  return runWrite((catalog) => catalog.read((reader) => bulkRequest(reader, asked)), flags);
}
