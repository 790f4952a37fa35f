import { Readable } from 'node:stream';
import { readRecords } from '../../formats/read.ts';
import { exportFile } from '../../server/catalog/export/export-file.ts';

export async function exportText(catalog, format, more = {}, problems = []) {
  const source = { store: catalog.catalog.store, read: (query) => query(catalog.reader()) };
  const asked = { format, kind: 'bibliographic', ...more };
  let text = '';
  const tally = { leftOut: (problem) => problems.push(problem) };
  for await (const piece of exportFile(source, asked, tally)) text += piece;
  return text;
}

export async function readBack(bytes) {
  const records = [];
  for await (const reading of readRecords(Readable.from([Buffer.from(bytes)]))) {
    if (reading.record) records.push(reading.record);
  }
  return records;
}

/** A record as the lines that fixtures are written in. */
export const linesOf = ({ fields }) =>
  fields.map(({ tag, value, indicators, subfields }) =>
    value === undefined
      ? [tag, indicators.replaceAll(' ', '#'), ...subfields.map(([c, t]) => `$${c} ${t}`)].join(' ')
      : `${tag} ${value}`,
  );

export async function exportedRecords(catalog, more) {
  const text = await exportText(catalog, 'marc', more);
  return text ? readBack(text) : [];
}

/** The lines of the record with a control number whose tags fit a pattern. */
export async function exported(catalog, number, tags = /^(?!001|758)/, more = {}) {
  const all = (await exportedRecords(catalog, more)).map(linesOf);
  return all.find((lines) => lines.includes(`001 ${number}`)).filter((line) => tags.test(line));
}
