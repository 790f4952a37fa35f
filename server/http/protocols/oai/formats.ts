import { DC_NAMESPACE, dublinCoreXml } from '../../../../formats/dublin-core.ts';
import type { MarcRecord } from '../../../../formats/marc/record.ts';
import { withHarvestId } from '../../../../formats/marc/write/harvest-id.ts';
import { MARCXML_NAMESPACE, toMarcXml } from '../../../../formats/marc/write/forms/marcxml.ts';

const MARCXML_SCHEMA = 'http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd';
const OAI_DC_NAMESPACE = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const OAI_DC_SCHEMA = 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** The protocol has each record name its own schema. */
const marc21 = (record: MarcRecord, id: string): string =>
  toMarcXml(withHarvestId(record, id), true).replace(
    '>',
    ` ${XSI} xsi:schemaLocation="${MARCXML_NAMESPACE} ${MARCXML_SCHEMA}">`,
  );

const oaiDc = (record: MarcRecord): string =>
  `<oai_dc:dc xmlns:oai_dc="${OAI_DC_NAMESPACE}" xmlns:dc="${DC_NAMESPACE}" ${XSI}` +
  ` xsi:schemaLocation="${OAI_DC_NAMESPACE} ${OAI_DC_SCHEMA}">\n${dublinCoreXml(record)}</oai_dc:dc>`;

export const FORMATS = {
  oai_dc: { schema: OAI_DC_SCHEMA, namespace: OAI_DC_NAMESPACE, write: oaiDc },
  marc21: { schema: MARCXML_SCHEMA, namespace: MARCXML_NAMESPACE, write: marc21 },
};

export type Prefix = keyof typeof FORMATS;

export const isPrefix = (text: string): text is Prefix => Object.hasOwn(FORMATS, text);
