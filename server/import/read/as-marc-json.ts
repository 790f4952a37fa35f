import type { MarcRecord } from '../../../formats/marc/record.ts';

/** A record that is in hand, as a file that the import reads back exactly. */
export const asMarcJson = ({ leader, fields }: MarcRecord): string =>
  JSON.stringify({
    leader,
    fields: fields.map((field) => ({
      [field.tag]:
        'value' in field
          ? field.value
          : {
              ind1: field.indicators[0],
              ind2: field.indicators[1],
              subfields: field.subfields.map(([code, text]) => ({ [code]: text })),
            },
    })),
  });
