import { Readable } from 'node:stream';
import { readRecords } from '../../formats/read.ts';

export async function read(content, chunk = Infinity, options = {}) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let i = 0; i < bytes.length; i += chunk) chunks.push(bytes.subarray(i, i + chunk));
  const readings = [];
  for await (const reading of readRecords(Readable.from(chunks), options)) readings.push(reading);
  return readings;
}

export const fieldsOf = (readings) => readings.map(({ record, fault }) => fault ?? record.fields);

export const warningsOf = (readings) => readings.flatMap(({ warnings = [] }) => warnings);

/** Each field on a line, as `record` in marc.ts takes them. */
export const fieldLines = (fields) =>
  fields.map(
    ({ tag, value, indicators, subfields }) =>
      `${tag} ${value ?? indicators.replaceAll(' ', '#') + subfields.map((one) => ` $${one.join(' ')}`).join('')}`,
  );

/** A sheet's records as lines, less their 008s, with all that is said of its rows and of itself. */
export async function readSheet(content, options = {}) {
  const sheets = [];
  const readings = await read(content, 1000, { ...options, onSheet: (one) => sheets.push(one) });
  const records = readings.map(
    ({ record, fault }) => fault ?? fieldLines(record.fields.filter(({ tag }) => tag !== '008')),
  );
  return { readings, records, sheets, warnings: warningsOf([...readings, ...sheets]) };
}

const slashed = (text) => text.replaceAll(' ', '\\');

export function mrk(records) {
  const line = ({ tag, value, indicators, subfields }) => {
    const texts = subfields?.map(([code, text]) => `$${code}${text.replaceAll('$', '{dollar}')}`);
    return `=${tag}  ${slashed(value ?? indicators)}${texts?.join('') ?? ''}\n`;
  };
  return records
    .map(({ leader, fields }) => `=LDR  ${leader}\n${fields.map(line).join('')}`)
    .join('\n');
}

export function inJson({ leader, fields }) {
  const field = ({ tag, value, indicators: [ind1, ind2] = '', subfields }) => ({
    [tag]: value ?? { ind1, ind2, subfields: subfields.map(([code, text]) => ({ [code]: text })) },
  });
  return { leader, fields: fields.map(field) };
}

export const jsonLines = (records) =>
  records.map((one) => `${JSON.stringify(inJson(one))}\n`).join('');
