// Asks an SRU server for the records that a number or some words find.
import { Readable } from 'node:stream';
import { readMarcXml } from '../../formats/marc/marcxml.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { UnreadableFile } from '../../formats/text/unreadable-file.ts';
import { isArticle } from '../../rules/text/articles.ts';
import { checkDigit, standardNumber } from '../../rules/text/standard-numbers.ts';
import type { SruDialect } from './presets.ts';
import { SourceFault, type Answer, type SourceClient } from './source-client.ts';

const [MOST_RECORDS, MOST_WORDS] = [20, 8];

export interface Retrieved {
  total: number;
  records: MarcRecord[];
  /** Why some of the records could not be read. */
  fault?: string | undefined;
}

export const isbnIn = (q: string): string | undefined => {
  const number = standardNumber(q.replace(/^\s*isbn:?/i, ''));
  return number?.length === 13 ? number : undefined;
};

/** The queries to try in turn. An older record has only the ten-digit form of an ISBN. */
export function queriesFor(q: string, { indexes, relation }: SruDialect): string[] {
  // Only letters, digits and hyphens are ever sent, so nothing typed can act as CQL.
  const clause = (index: string, term: string): string =>
    relation === '=' ? `${index}="${term}"` : `${index} ${relation} "${term}"`;
  const [isbn, typed] = [isbnIn(q), q.replace(/[^\dx]/gi, '').toUpperCase()];
  if (isbn) {
    const short = isbn.startsWith('978') ? isbn.slice(3, 12) + checkDigit(isbn.slice(3, 12)) : isbn;
    return [...new Set([typed, isbn, short])].map((one) => clause(indexes.isbn, one));
  }
  const number = q.trim();
  const numbered = [
    /^\d{4}-?\d{3}[\dx]$/i.test(number) && indexes.issn,
    /^[a-z]{0,3}\d{2,4}-?\d{4,6}$/i.test(number) && indexes.lccn,
  ].flatMap((index) => (index ? clause(index, number) : []));
  if (numbered.length > 0) return numbered;
  const all = q.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const telling = all.filter(
    (word) => word.length > 1 && !isArticle(word) && !/^(?:and|of|by)$/i.test(word),
  );
  const words = (telling.length > 0 ? telling : all).slice(0, MOST_WORDS);
  const either = (word: string): string =>
    `(${clause(indexes.title, word)} or ${clause(indexes.creator, word)})`;
  return words.length > 0 ? [words.map(either).join(' and ')] : [];
}

async function read({ status, body }: Answer): Promise<Retrieved> {
  const text = body.toString();
  const total = /[<:]numberOfRecords[^>]*>\s*(\d+)/.exec(text)?.[1];
  const diagnosed = /[<:]diagnostic[\s>]/.test(text);
  if (status !== 200 && !diagnosed) throw new SourceFault(`answered with HTTP status ${status}`);
  if (total === undefined && !diagnosed)
    throw new SourceFault('did not answer as an SRU server does');
  if (total === '0' && !diagnosed) return { total: 0, records: [] };
  const [records, faults]: [MarcRecord[], string[]] = [[], []];
  try {
    for await (const reading of readMarcXml(Readable.from([body]))) {
      if ('fault' in reading) faults.push(reading.fault);
      else records.push(reading.record);
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new SourceFault(`sent an answer that ${error.message}`);
  }
  if (records.length === 0)
    throw new SourceFault(`found records, but sent none in MARCXML. ${faults[0] ?? ''}`);
  return { total: Number(total ?? records.length), records, fault: faults[0] };
}

export async function retrieve(
  client: SourceClient,
  base: string,
  dialect: SruDialect,
  q: string,
): Promise<Retrieved> {
  for (const query of queriesFor(q, dialect)) {
    const url = new URL(base);
    const { version, schema: recordSchema } = dialect;
    // What the maintainer wrote into the address stands.
    for (const [name, value] of Object.entries({
      version,
      recordSchema,
      maximumRecords: String(MOST_RECORDS),
    })) {
      if (!url.searchParams.has(name)) url.searchParams.set(name, value);
    }
    url.searchParams.set('operation', 'searchRetrieve');
    url.searchParams.set('query', query);
    const retrieved = await client.get(url, read);
    if (retrieved.records.length > 0) return retrieved;
  }
  return { total: 0, records: [] };
}
