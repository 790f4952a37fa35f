// Searches the outside catalogs, and fetches again what a cataloger picks from them.
import { hash } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { citationOf } from '../../formats/citations/citation.ts';
import { kindOf } from '../../formats/marc/mapping/describe.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { ENTITY_TYPES, type EntityType } from '../../rules/entity.ts';
import type { FoundHeadings, FoundRecords, OutsideRecord, Source } from './answers.ts';
import { suggestHeadings } from './lc-authorities.ts';
import { fetchAuthority } from './lc-records.ts';
import { AUTHORITIES, PRESETS, USUAL_DIALECT } from './presets.ts';
import { SOURCE_LIMITS, SourceClient, SourceFault } from './source-client.ts';
import type { SourceList } from './source-list.ts';
import { isbnIn, retrieve } from './sru.ts';

/** A key says how its record was found, so that any server can find it again. */
const keyParts = z.tuple([z.string(), z.string(), z.array(z.enum(ENTITY_TYPES)), z.string()]);

const digestOf = (record: MarcRecord): string =>
  hash('sha256', JSON.stringify(record), 'base64url').slice(0, 16);

const keyOf = (name: string, q: string, types: readonly EntityType[], record: MarcRecord): string =>
  Buffer.from(JSON.stringify([name, q, types, digestOf(record)])).toString('base64url');

function partsOf(key: string): z.infer<typeof keyParts> {
  try {
    return keyParts.parse(JSON.parse(Buffer.from(key, 'base64url').toString()));
  } catch {
    throw new Refusal('invalid', 'That key did not come from a search of the sources.');
  }
}

function summaryOf(record: MarcRecord): Omit<OutsideRecord, 'key'> {
  const { title, authors, editors, edition, publisher, year, language, isbns } = citationOf(
    record,
    '',
    '',
  );
  const [name] = [...authors, ...editors];
  return { title, creator: name?.text, edition, publisher, date: year, language, isbns };
}

function explained(name: string, error: unknown): string {
  if (!(error instanceof SourceFault)) throw error;
  return `${name} ${error.message.trim().replace(/\.$/, '')}.`;
}

export class OutsideCatalogs {
  private readonly clients = new Map<string, SourceClient>();

  /** `agent` tells the sources who is asking. */
  constructor(
    readonly list: SourceList,
    private readonly agent: string,
    private readonly limits = SOURCE_LIMITS,
  ) {}

  private clientOf({ name }: Source): SourceClient {
    const client = this.clients.get(name) ?? new SourceClient(this.agent, this.limits);
    this.clients.set(name, client);
    return client;
  }

  private retrieve(source: Source, q: string) {
    return retrieve(
      this.clientOf(source),
      source.url,
      PRESETS.get(source.name)?.dialect ?? USUAL_DIALECT,
      q,
    );
  }

  private async recordsIn(source: Source, q: string): Promise<FoundRecords['sources'][number]> {
    const { name } = source;
    try {
      const { total, records: all, fault } = await this.retrieve(source, q);
      const records = all
        .filter((record) => kindOf(record) === undefined)
        .map((record) => ({ key: keyOf(name, q, [], record), ...summaryOf(record) }));
      // A search by ISBN also finds the records that only cite it.
      const has = ({ isbns }: OutsideRecord): number =>
        +isbns.some((one) => isbnIn(one) === isbnIn(q));
      if (isbnIn(q)) records.sort((a, b) => has(b) - has(a));
      return { name, total, records, error: fault };
    } catch (error) {
      return { name, error: explained(name, error), records: [] };
    }
  }

  /** Asks every source at once, or the one that is named. */
  async records(q: string, only?: string): Promise<FoundRecords> {
    const sources = (await this.list.all()).filter(
      ({ name }) => name !== AUTHORITIES && name === (only ?? name),
    );
    if (only !== undefined && sources.length === 0)
      throw new Refusal('not-found', `There is no source of records named “${only}”.`);
    return { sources: await Promise.all(sources.map((source) => this.recordsIn(source, q))) };
  }

  async headings(q: string, types: readonly EntityType[]): Promise<FoundHeadings> {
    const source = (await this.list.all()).find(({ name }) => name === AUTHORITIES);
    if (!source) return { sources: [] };
    const { name, url } = source;
    try {
      const found = await suggestHeadings(this.clientOf(source), url, q, types);
      const headings = found.map(({ record, ...rest }) => ({
        key: keyOf(name, q, types, record),
        ...rest,
      }));
      return { sources: [{ name, headings }] };
    } catch (error) {
      return { sources: [{ name, error: explained(name, error), headings: [] }] };
    }
  }

  /** Refuses unless the Library of Congress's authorities are among the sources. */
  async authorityFetcher(): Promise<(number: string) => Promise<MarcRecord | undefined>> {
    const source = (await this.list.all()).find(({ name }) => name === AUTHORITIES);
    if (!source)
      throw new Refusal(
        'conflict',
        `There is nobody to ask. Add the source “${AUTHORITIES}” first.`,
      );
    return (number) =>
      fetchAuthority(this.clientOf(source), source.url, number).catch((error: unknown) => {
        throw new SourceFault(explained(source.name, error));
      });
  }

  async recordOf(key: string): Promise<{ record: MarcRecord; source: string }> {
    const [name, q, types, digest] = partsOf(key);
    const source = (await this.list.all()).find((one) => one.name === name);
    if (!source) throw new Refusal('not-found', `There is no source named “${name}”.`);
    const finding =
      name === AUTHORITIES
        ? suggestHeadings(this.clientOf(source), source.url, q, types).then((all) =>
            all.map(({ record }) => record),
          )
        : this.retrieve(source, q).then(({ records }) => records);
    const records = await finding.catch((error: unknown) => {
      throw new Refusal('unavailable', explained(name, error));
    });
    const record = records.find((one) => digestOf(one) === digest);
    if (!record)
      throw new Refusal(
        'conflict',
        `${name} has changed that record since the search. Search again.`,
      );
    return { record, source: name };
  }
}
