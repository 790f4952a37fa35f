import { xmlText } from '../../../xml.ts';
import type { MarcRecord } from '../../record.ts';
import { tidyFields, tidyLeader, type Allowed } from './tidy.ts';

export const MARCXML_NAMESPACE = 'http://www.loc.gov/MARC21/slim';

const BY_THE_SCHEMA: Allowed = {
  controlTag: /^00[1-9A-Za-z]$/,
  dataTag: /^(?!00)([\dA-Z]{3}|[\da-z]{3})$/,
  indicator: /^[\da-z ]$/,
  code: /^(?![@|])[!-~]$/,
};

/** One `record` element. It declares its namespace if it is to stand inside another document. */
export function toMarcXml(record: MarcRecord, standalone = false): string {
  const [control, data]: [string[], string[]] = [[], []];
  for (const field of tidyFields(record, BY_THE_SCHEMA)) {
    if ('value' in field) {
      control.push(`  <controlfield tag="${field.tag}">${xmlText(field.value)}</controlfield>`);
      continue;
    }
    const { tag, indicators, subfields } = field;
    data.push(`  <datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">`);
    // The schema has no empty field.
    for (const [code, text] of subfields.length > 0 ? subfields : [['a', ''] as const]) {
      data.push(`    <subfield code="${xmlText(code)}">${xmlText(text)}</subfield>`);
    }
    data.push('  </datafield>');
  }
  const opening = standalone ? `<record xmlns="${MARCXML_NAMESPACE}">` : '<record>';
  const leader = `  <leader>${tidyLeader(record.leader, /[\dA-Za-z ]/)}</leader>`;
  return [opening, leader, ...control, ...data, '</record>\n'].join('\n');
}
