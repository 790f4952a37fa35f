// One exported file, as a stream of text.
import { Refusal } from '../../../events/refusal.ts';
import { controlValue, type MarcRecord } from '../../../formats/marc/record.ts';
import { CSV_FORM } from '../../../formats/marc/write/csv.ts';
import { MARC_FORMS, type FileForm } from '../../../formats/marc/write/forms/index.ts';
import { TooLong } from '../../../formats/marc/write/forms/iso2709.ts';
import type { RecordKind } from '../../../formats/marc/write/revise/index.ts';
import { isRdf, RDF_FORMS, type RdfFormat } from '../../../formats/rdf/forms.ts';
import { graphOf } from './graphs.ts';
import { ExportMemory, levelsFor, recordsFor, type ReadableCatalog } from './records.ts';
import { selected, selectedEntities, type ExportScope } from './selection.ts';

export const FILE_FORMS = { ...MARC_FORMS, csv: CSV_FORM, ...RDF_FORMS };
export type FileFormat = keyof typeof FILE_FORMS;

export interface Export extends ExportScope {
  format: FileFormat;
  kind: RecordKind;
  /** The catalog's origin, with which RDF names its entities. */
  base?: string | undefined;
}

/** What is told of each record as it goes. */
export interface ExportListener {
  written?(): void;
  leftOut(problem: string): void;
}

export function kindAsked(asked: {
  format: string;
  authorities?: boolean | undefined;
  holdings?: boolean | undefined;
}): RecordKind {
  const { format, authorities, holdings } = asked;
  if (authorities && holdings)
    throw new Refusal('invalid', 'Ask for authorities or for holdings, not both.');
  if ((authorities || holdings) && !(format in MARC_FORMS)) {
    throw new Refusal('invalid', 'Authority and holdings records go out only in a MARC format.');
  }
  return authorities ? 'authority' : holdings ? 'holdings' : 'bibliographic';
}

function nameOf(record: MarcRecord): string {
  const titled =
    record.fields.find(({ tag }) => tag === '245') ??
    record.fields.find(({ tag }) => tag[0] === '1');
  const title = titled && 'subfields' in titled && titled.subfields.find(([code]) => code === 'a');
  const number = controlValue(record, '001')?.trim() || 'with no 001';
  return `Record ${number}${title ? ` (${title[1].slice(0, 80).replace(/[ /:;,.]+$/, '')})` : ''}`;
}

async function* written<Entry>(
  form: FileForm<Entry>,
  batches: AsyncIterable<string[]>,
  entriesFor: (ids: string[]) => Promise<string[]> | string[],
): AsyncGenerator<string> {
  if (form.opening) yield form.opening;
  let between = '';
  for await (const ids of batches) {
    const entries = await entriesFor(ids);
    // Yielding an empty piece still gives the consumer a chance to cancel.
    yield entries.length > 0 ? between + entries.join(form.between ?? '') : '';
    if (entries.length > 0) between = form.between ?? '';
  }
  if (form.closing) yield form.closing;
}

async function* graphFile(
  catalog: ReadableCatalog,
  { format, base, ...scope }: Export & { format: RdfFormat },
  tally: ExportListener,
): AsyncGenerator<string> {
  if (base === undefined) throw new Error('RDF cannot be written without the catalog’s address');
  const writer = RDF_FORMS[format].writer(base);
  for await (const ids of selectedEntities(catalog, scope)) {
    const graphs = catalog.read((reader) =>
      ids.flatMap((id) => {
        // It may have been merged or deleted since its id was read.
        const entity = reader.entity(id);
        if (entity?.id !== id) return [];
        tally.written?.();
        return graphOf(reader, entity, base);
      }),
    );
    yield writer.write(graphs);
  }
  yield writer.end();
}

export function exportFile(
  catalog: ReadableCatalog,
  asked: Export,
  tally: ExportListener,
): AsyncGenerator<string> {
  const { format, kind } = asked;
  if (isRdf(format)) return graphFile(catalog, { ...asked, format }, tally);
  const batches = selected(catalog, kind, asked);
  const tallied = (text: string): string => (tally.written?.(), text);
  if (format === 'csv') {
    return written(CSV_FORM, batches, (ids) =>
      catalog.read((reader) =>
        ids
          .flatMap((id) => levelsFor(reader, id) ?? [])
          .map(CSV_FORM.write)
          .map(tallied),
      ),
    );
  }
  const form: FileForm<MarcRecord> = MARC_FORMS[format];
  const write = (record: MarcRecord): string[] => {
    try {
      return [tallied(form.write(record))];
    } catch (error) {
      if (!(error instanceof TooLong)) throw error;
      tally.leftOut(`${nameOf(record)} was left out: it ${error.message}. Export it as MARCXML.`);
      return [];
    }
  };
  const memory = new ExportMemory();
  return written(form, batches, async (ids) =>
    (await recordsFor(catalog, kind, ids, memory)).flatMap(write),
  );
}
