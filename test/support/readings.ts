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
