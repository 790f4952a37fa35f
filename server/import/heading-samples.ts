// The first records of some files, as an import would describe them.
import { Readable } from 'node:stream';
import { readRecords } from '../../formats/read.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { toMarcJson } from '../../formats/marc/write/forms/marcjson.ts';
import { describeEntity } from '../../projections/queries/entity.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { inScratchFolder } from '../../projections/database/scratch.ts';
import { sql } from '../../projections/database/sql.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { recordsWhere } from '../../projections/views/records.ts';
import { targetsOf } from '../../rules/entity.ts';
import { Catalog } from '../catalog/catalog.ts';
import { importFiles } from './import-files.ts';
import type { ReadOptions } from './read/pass.ts';
import type { Source } from './read/read-files.ts';
import type { Sample } from './answers.ts';

const MOST_SAMPLES = 5;
/** How far into a file to look for records that load. */
const MOST_TRIED = 20;

function asFile(record: MarcRecord): Source {
  return { name: 'sample', open: () => Readable.from([Buffer.from(toMarcJson(record))]) };
}

async function described(
  scratch: Catalog,
  record: MarcRecord,
): Promise<Omit<Sample, 'file' | 'record'> | undefined> {
  const { batch } = await importFiles(scratch, [asFile(record)], { author: 'preview' });
  const reader = new Reader(scratch.projections.db);
  const [note] = recordsWhere(reader.db, sql`position = ${checkpointOf(reader.db).position}`);
  if (!batch || !note) return undefined;
  const entity = describeEntity(reader, note.entity);
  const { id, type, heading } = entity.ancestors[0] ?? entity;
  const subjects = targetsOf(reader.required(id), 'subject', 'genre');
  const isbd = entity.isbd?.[1] ?? [];
  return { type, heading, isbd, subjects: [...new Set(subjects.map((s) => reader.of(s)!.text))] };
}

/** They are imported into a catalog that is then thrown away, so they read as they really would. */
export function samplesOf(
  files: readonly Source[],
  data: string,
  columns: ReadOptions['columns'],
): Promise<Sample[]> {
  return inScratchFolder(data, async (folder) => {
    const [scratch, samples] = [await Catalog.open({ data: folder }), [] as Sample[]];
    try {
      for (const [i, { name: file, open }] of files.slice(0, MOST_SAMPLES).entries()) {
        const wanted = Math.ceil((MOST_SAMPLES * (i + 1)) / Math.min(files.length, MOST_SAMPLES));
        let record = 0;
        for await (const reading of readRecords(open(), { columns })) {
          if (++record > MOST_TRIED || samples.length >= wanted) break;
          const sample = 'record' in reading && (await described(scratch, reading.record));
          if (sample) samples.push({ file, record, ...sample });
        }
      }
      return samples;
    } finally {
      await scratch.close();
    }
  });
}
