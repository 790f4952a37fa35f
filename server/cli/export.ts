import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { readAll } from '../../events/store/store.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import type { Catalog } from '../catalog.ts';
import { withCatalog } from './with-catalog.ts';

export interface ExportFlags extends Location {
  format: 'groups' | 'events';
  out?: string;
}

async function* linesOf(catalog: Catalog, format: ExportFlags['format']): AsyncGenerator<string> {
  if (format === 'groups') {
    for (const group of groupsIn(catalog.projections.db)) yield `${JSON.stringify(group)}\n`;
  } else {
    // Each entry goes out byte for byte, so the hash chain can be checked from the export.
    for await (const { data } of readAll(catalog.store, CATALOG_STREAM)) yield `${data}\n`;
  }
}

export function runExport(flags: ExportFlags): Promise<void> {
  return withCatalog(flags, async (catalog) => {
    const { out, format } = flags;
    if (!out) return pipeline(linesOf(catalog, format), process.stdout, { end: false });
    await pipeline(linesOf(catalog, format), createWriteStream(out)).catch((error: Error) => {
      if (!('syscall' in error)) throw error;
      throw new Refusal('invalid', `${out} cannot be written: ${error.message}.`);
    });
  });
}
