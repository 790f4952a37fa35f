// Imports the authority records that were fetched for the catalog's own headings.
import { Readable } from 'node:stream';
import { newId } from '../../events/ids.ts';
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import { identify } from '../../formats/marc/mapping/describe.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { importFiles } from './import-files.ts';
import { asMarcJson } from './read/as-marc-json.ts';

export interface FetchedAuthority {
  marc: MarcRecord;
  /** The entity that has its number, unless it was fetched as another's successor. */
  entity?: string;
}

export interface FetchedImport {
  batch: string | null;
  proposals: number;
}

/** A record that the catalog has under a source of its own naming is updated there. */
function sourceOf(catalog: Catalog, { marc, entity }: FetchedAuthority): string | undefined {
  const bare = (number: string | null): string | undefined => number?.replaceAll(' ', '');
  const { controlNumber } = identify(marc);
  const held = entity === undefined ? [] : catalog.view().recordsOf(entity);
  return held.find((one) => bare(one.controlNumber) === bare(controlNumber))?.source || undefined;
}

export async function importFetched(
  catalog: Catalog,
  {
    records,
    author,
    batch = newId(),
  }: { records: FetchedAuthority[]; author: string; batch?: string },
): Promise<FetchedImport> {
  const described = new Map(
    records.flatMap(({ marc, entity }) =>
      (entity ? authorityIn(marc)!.numbers : []).map((number) => [number, entity!]),
    ),
  );
  const sources = records.map((one) => sourceOf(catalog, one));
  const summary = 'Fetch authority records from the Library of Congress';
  const outcome: FetchedImport = { batch: null, proposals: 0 };
  // Successors have no source of their own, and must be there before what they replace is cancelled.
  for (const source of new Set([undefined, ...sources])) {
    const own = records.filter((_one, i) => sources[i] === source);
    if (own.length === 0) continue;
    const bytes = Buffer.from(own.map(({ marc }) => asMarcJson(marc)).join('\n'));
    const file = { name: 'Library of Congress', open: () => Readable.from([bytes]) };
    const report = await importFiles(catalog, [file], {
      author,
      source,
      batch,
      summary,
      described,
    });
    outcome.batch ??= report.batch;
    outcome.proposals += report.proposals;
  }
  return outcome;
}
