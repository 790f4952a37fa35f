// The forms in which records are given.
import { DC_NAMESPACE, dublinCoreXml } from '../../../../formats/dublin-core.ts';
import type { MarcRecord } from '../../../../formats/marc/record.ts';
import { MARCXML_NAMESPACE, toMarcXml } from '../../../../formats/marc/write/forms/marcxml.ts';
import { Diagnostic } from './diagnostics.ts';

export interface Schema {
  name: string;
  title: string;
  identifier: string;
  /** What else clients ask for it by. */
  aliases: string[];
  write(record: MarcRecord): string;
}

const DC_WRAPPER = 'info:srw/schema/1/dc-schema';

export const MARCXML: Schema = {
  name: 'marcxml',
  title: 'MARCXML',
  identifier: 'info:srw/schema/1/marcxml-v1.1',
  aliases: ['marc21', MARCXML_NAMESPACE],
  write: (record) => toMarcXml(record, true),
};

export const SCHEMAS: Schema[] = [
  MARCXML,
  {
    name: 'dc',
    title: 'Dublin Core',
    identifier: 'info:srw/schema/1/dc-v1.1',
    aliases: [DC_WRAPPER, DC_NAMESPACE],
    write: (record) =>
      `<srw_dc:dc xmlns:srw_dc="${DC_WRAPPER}" xmlns:dc="${DC_NAMESPACE}">\n${dublinCoreXml(record)}</srw_dc:dc>`,
  },
];

export function schemaNamed(asked = MARCXML.name): Schema {
  const schema = SCHEMAS.find(({ name, identifier, aliases }) =>
    [name, identifier, ...aliases].some((one) => one.toLowerCase() === asked.toLowerCase()),
  );
  if (!schema) throw new Diagnostic(66, asked, 'Ask for marcxml or dc.');
  return schema;
}
