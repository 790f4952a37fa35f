// Fetches the Library of Congress's authority record for a heading that has its number.
import { Readable } from 'node:stream';
import { identifierKey } from '../../formats/marc/mapping/identifiers.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { readRecords } from '../../formats/read.ts';
import { UnreadableFile } from '../../formats/text/unreadable-file.ts';
import { textsOf, type Entity } from '../../rules/entity.ts';
import { SourceFault, type Answer, type SourceClient } from './source-client.ts';

const LISTS: [prefix: RegExp, list: string][] = [
  [/^n[borsz]?\d+$/, 'names'],
  [/^sh\d+$/, 'subjects'],
  [/^sj\d+$/, 'childrensSubjects'],
  [/^gf\d+$/, 'genreForms'],
];

/** `number` is as matching has it, such as "(dlc)sh85003553". */
function pathOf(number: string): string | undefined {
  const lccn = /^\(dlc\)(.+)/.exec(number)?.[1] ?? '';
  const [, list] = LISTS.find(([prefix]) => prefix.test(lccn)) ?? [];
  return list && `/authorities/${list}/${lccn}.marcxml.xml`;
}

export const isLcNumber = (number: string): boolean => pathOf(number) !== undefined;

export const lcNumberOf = (entity: Entity): string | undefined =>
  textsOf(entity, 'identifier')
    .flatMap((text) => identifierKey(text) ?? [])
    .find(isLcNumber);

async function read({ status, body }: Answer): Promise<{ record?: MarcRecord }> {
  if (status === 404 || status === 410) return {};
  if (status !== 200) throw new SourceFault(`answered with HTTP status ${status}`);
  try {
    for await (const reading of readRecords(Readable.from([body])))
      if ('record' in reading) return { record: reading.record };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  throw new SourceFault('did not answer with a MARC record');
}

/** The address is the source's own, whatever host an identifier names. Undefined if it has no such record. */
export async function fetchAuthority(
  client: SourceClient,
  base: string,
  number: string,
): Promise<MarcRecord | undefined> {
  return (await client.get(new URL(base.replace(/\/$/, '') + pathOf(number)!), read)).record;
}
