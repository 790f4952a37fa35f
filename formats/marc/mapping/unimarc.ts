// The mapping reads MARC 21. These give it a UNIMARC record's leader and control fields as such.
import type { MarcRecord } from '../record.ts';
import { translate } from '../unimarc/translate.ts';

export { isUnimarc } from '../dialect.ts';

/** A record whose leader and control fields are as MARC 21 has them. */
export const codedView = (record: MarcRecord): MarcRecord => translate(record)?.coded ?? record;

/** Undefined for a bibliographic record. */
export function recordKind(record: MarcRecord): 'authority' | 'holdings' | undefined {
  const type = codedView(record).leader.charAt(6);
  return type === 'z' ? 'authority' : /[uvxy]/.test(type) ? 'holdings' : undefined;
}
