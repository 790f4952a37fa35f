import { setImmediate } from 'node:timers/promises';
import type { MarcRecord } from '../../../../formats/marc/record.ts';
import { pageOf } from '../../../../projections/queries/records/page.ts';
import { recordsOfManifestation } from '../../../catalog/export/records.ts';
import type { Services } from '../../context/services.ts';
import { evaluate } from './evaluate.ts';
import { parseCql } from './cql/parse.ts';
import { Diagnostic, DIAGNOSTIC_SCHEMA, diagnosticXml } from './diagnostics.ts';
import type { SruRequest } from './request.ts';
import { diagnostics, element, recordElement } from './response.ts';
import { schemaNamed } from './schemas.ts';

export const USUAL_RECORDS = 10;
export const MOST_RECORDS = 100;

export async function searchRetrieve(catalog: Services, request: SruRequest): Promise<string> {
  const { query, sortBy } = parseCql(request.required('query'));
  if (sortBy.length > 0) throw new Diagnostic(80, sortBy[0]);
  const start = request.number('startRecord', 1, 1);
  const limit = Math.min(request.number('maximumRecords', USUAL_RECORDS, 0), MOST_RECORDS);
  const [schema, packing] = [schemaNamed(request.optional('recordSchema')), request.packing()];

  const { total, places } = await catalog.search((reader) =>
    pageOf(reader, evaluate(reader, query), start - 1, limit),
  );
  const count = element('numberOfRecords', total);
  if (start > Math.max(total, 1)) return count + diagnostics(new Diagnostic(61, start));
  if (places.length === 0) return count;

  const written = new Map<string, MarcRecord[]>();
  for (const id of new Set(places.map(([one]) => one))) {
    written.set(id, await recordsOfManifestation(catalog, id));
    await setImmediate();
  }
  const records = places.map(([id, ordinal], i) => {
    const record = written.get(id)?.[ordinal];
    if (record) return recordElement(schema.identifier, packing, schema.write(record), start + i);
    const gone = new Diagnostic(65, id, 'It was removed during the search.');
    return recordElement(DIAGNOSTIC_SCHEMA, packing, diagnosticXml(gone), start + i);
  });
  const next = start + places.length;
  return [
    count,
    element('records', ...records),
    next <= total ? element('nextRecordPosition', next) : '',
  ].join('');
}
