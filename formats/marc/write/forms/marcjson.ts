import type { MarcRecord } from '../../record.ts';
import { tidyLeader } from './tidy.ts';

/** MARC-in-JSON, on one line. It can hold any tag, indicator or code. */
export function toMarcJson({ leader, fields }: MarcRecord): string {
  return JSON.stringify({
    leader: tidyLeader(leader),
    fields: fields.map((field) => ({
      [field.tag]:
        'value' in field
          ? field.value
          : {
              ind1: field.indicators[0] ?? ' ',
              ind2: field.indicators[1] ?? ' ',
              subfields: field.subfields.map(([code, text]) => ({ [code]: text })),
            },
    })),
  });
}
