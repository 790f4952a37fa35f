import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM, parseEntry } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { readAll } from '../../events/store/store.ts';
import { isRdf } from '../../formats/rdf/forms.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import { rememberedAddress } from '../accounts/links.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { requireApart } from '../catalog/data-folder.ts';
import {
  exportFile,
  kindAsked,
  type Export,
  type FileFormat,
} from '../catalog/export/export-file.ts';
import { checkScope } from '../catalog/export/selection.ts';
import { queryOf, searchQuery } from '../http/api/inputs.ts';
import { EXIT } from './exit-codes.ts';
import { counted } from '../../rules/text/counted.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';
import type { ReadableCatalog } from '../catalog/export/records.ts';
import {
  AudienceReader,
  visibilityOf,
  type Audience,
} from '../../projections/queries/visibility.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';

type LineFormat = 'groups' | 'events';

export interface ExportFlags extends Location {
  format: FileFormat | LineFormat;
  out?: string;
  authorities?: boolean;
  holdings?: boolean;
  entity?: string;
  query?: string;
  index?: string;
  type?: string;
  url?: URL;
  public?: boolean;
}

function readAs({ store, projections: { db } }: Catalog, audience: Audience): ReadableCatalog {
  return {
    store,
    read: (query) => db.readTransaction(() => query(new AudienceReader(db, audience))),
  };
}

/** As `/api/changes` gives them. The hash of a change that has lost anything cannot be checked. */
async function* publicEvents(catalog: ReadableCatalog): AsyncGenerator<string> {
  const end = catalog.read(({ db }) => checkpointOf(db).position);
  for await (const entry of readAll(catalog.store, CATALOG_STREAM)) {
    if (entry.position > end) return;
    const change = catalog.read((reader) => visibilityOf(reader).change(parseEntry(entry)));
    yield `${JSON.stringify({ ...(JSON.parse(entry.data) as object), change })}\n`;
  }
}

async function* linesOf(
  catalog: Catalog,
  format: LineFormat,
  flags: ExportFlags,
): AsyncGenerator<string> {
  if (format === 'groups') {
    for (const group of groupsIn(catalog.projections.db)) yield `${JSON.stringify(group)}\n`;
  } else if (flags.public) yield* publicEvents(readAs(catalog, 'visitor'));
  else {
    // Each entry goes out byte for byte, so the hash chain can be checked from the export.
    for await (const { data } of readAll(catalog.store, CATALOG_STREAM)) yield `${data}\n`;
  }
}

async function deliver(pieces: AsyncIterable<string>, out: string | undefined): Promise<void> {
  if (!out) return pipeline(pieces, process.stdout, { end: false });
  await pipeline(pieces, createWriteStream(out)).catch((error: Error) => {
    if (!('syscall' in error)) throw error;
    throw new Refusal('invalid', `${out} cannot be written: ${error.message}.`);
  });
}

/** An address is never guessed, since every entity in the file is named by it. */
function baseIn({ url, data }: ExportFlags): string {
  const base = url?.origin ?? rememberedAddress(data);
  if (base !== undefined) return base;
  throw new Refusal(
    'invalid',
    'RDF names each entity by its address, and no server has run on this folder. Give the catalog’s with --url, such as https://example.org.',
  );
}

function requestIn(flags: ExportFlags): Export | LineFormat {
  const { format, entity, query: q, index, type } = flags;
  const kind = kindAsked(flags);
  if (q === undefined && (index ?? type))
    throw new Refusal('invalid', '--index and --type go with --query.');
  if (format !== 'groups' && format !== 'events') {
    const search = q === undefined ? undefined : queryOf(searchQuery, { q, index, type });
    return { format, kind, entity, search, base: isRdf(format) ? baseIn(flags) : undefined };
  }
  if ((entity ?? q) === undefined) return format;
  throw new Refusal('invalid', `--format ${format} always covers the whole catalog.`);
}

async function writeRecords(catalog: ReadableCatalog, asked: Export, out?: string): Promise<void> {
  checkScope(catalog, asked);
  let count = 0;
  const tally = {
    written: () => void count++,
    leftOut(problem: string): void {
      console.error(`collocate: ${printable(problem)}`);
      process.exitCode = EXIT.someRejected;
    },
  };
  await deliver(exportFile(catalog, asked, tally), out);
  const what = asked.base
    ? `${counted(count, 'description')} at ${asked.base}`
    : counted(count, 'record');
  console.error(`Wrote ${what}.`);
}

export async function runExport(flags: ExportFlags): Promise<void> {
  let asked: Export | LineFormat;
  try {
    asked = requestIn(flags);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`collocate: ${error.message}`);
    process.exitCode = EXIT.wrongUsage;
    return;
  }
  await withCatalog(flags, (catalog) => {
    if (flags.out) requireApart(flags, flags.out);
    return typeof asked === 'string'
      ? deliver(linesOf(catalog, asked, flags), flags.out)
      : writeRecords(readAs(catalog, flags.public ? 'visitor' : 'maintainer'), asked, flags.out);
  });
}
