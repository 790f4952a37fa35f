import type { MarcRecord } from '../../record.ts';
import { toIso2709 } from './iso2709.ts';
import { toMarcJson } from './marcjson.ts';
import { MARCXML_NAMESPACE, toMarcXml } from './marcxml.ts';
import { toMrk } from './mrk.ts';

/** A kind of file that can be written one entry at a time. */
export interface FileForm<Entry> {
  extension: string;
  mediaType: string;
  opening?: string;
  write: (entry: Entry) => string;
  between?: string;
  closing?: string;
}

export const MARC_FORMS = {
  marc: { extension: 'mrc', mediaType: 'application/marc', write: toIso2709 },
  marcxml: {
    extension: 'xml',
    mediaType: 'application/marcxml+xml; charset=utf-8',
    opening: `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${MARCXML_NAMESPACE}">\n`,
    write: (record) => toMarcXml(record),
    closing: '</collection>\n',
  },
  mrk: { extension: 'mrk', mediaType: 'text/plain; charset=utf-8', write: toMrk },
  marcjson: {
    extension: 'json',
    mediaType: 'application/json; charset=utf-8',
    opening: '[\n',
    write: toMarcJson,
    between: ',\n',
    closing: '\n]\n',
  },
} satisfies Record<string, FileForm<MarcRecord>>;
