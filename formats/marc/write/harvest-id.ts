// A harvester such as VuFind indexes a record by a number in it, but deletes by the id in its header.
import type { AnyField, MarcRecord } from '../record.ts';
import { dataField, insertInOrder } from './fields/subfields.ts';
import { OWN_ID } from './levels.ts';

const isHarvestId = (field: AnyField): boolean =>
  field.tag === '035' &&
  'subfields' in field &&
  field.subfields.some(([code, text]) => code === 'a' && text.startsWith(OWN_ID));

export const withoutHarvestId = ({ leader, fields }: MarcRecord): MarcRecord => ({
  leader,
  fields: fields.filter((field) => !isHarvestId(field)),
});

/** It takes the place of any that another Collocate catalog gave. */
export function withHarvestId(record: MarcRecord, id: string): MarcRecord {
  const { leader, fields } = withoutHarvestId(record);
  insertInOrder(fields, dataField('035', '  ', ['a', OWN_ID + id]), ({ tag }) => tag);
  return { leader, fields };
}
