// Carries changes of the leader and the 008 back into UNIMARC's label and coded fields.
import { controlValue, type DataField, type MarcRecord } from '../../record.ts';
import { declareUnicode } from '../../unimarc-encoding.ts';
import { unimarcDates, unimarcType } from '../../unimarc/coded.ts';
import type { Translation } from '../../unimarc/translate.ts';
import { overwritten } from '../fields/codes.ts';
import { dataField, insertInOrder } from '../fields/subfields.ts';

const isAscii = ({ fields }: MarcRecord): boolean => !/[^ -~]/.test(JSON.stringify(fields));

/** `record` is `original` with its other fields already written. */
export function writeCodes(
  record: MarcRecord,
  original: MarcRecord,
  { coded, format }: Translation,
  revised: MarcRecord,
): void {
  // It goes out in UTF-8, which was all one to it while it had only ASCII.
  if (isAscii(original) && !isAscii(record)) declareUnicode(record);
  if (format !== 'bibliographic') return;
  const type = revised.leader[6] !== coded.leader[6] && unimarcType(revised.leader.charAt(6));
  if (type) record.leader = overwritten(record.leader, 6, type);

  const changed = (from: number, to: number): string | undefined => {
    const [was, now] = [coded, revised].map((one) => controlValue(one, '008')?.slice(from, to));
    return now === was ? undefined : now;
  };
  const tagged = (tag: string) =>
    record.fields.find((one): one is DataField => one.tag === tag && 'subfields' in one);
  const [dates, language] = [changed(6, 15), changed(35, 38)];
  const general = tagged('100')?.subfields.find(([code]) => code === 'a');
  // In a 100 that is out of place, those positions hold something else.
  if (dates && general && /^.{8}[a-ku].{8}/.test(general[1]))
    general[1] = overwritten(general[1], 8, unimarcDates(dates));
  if (language?.trim() && !tagged('101'))
    insertInOrder(record.fields, dataField('101', '0 ', ['a', language]), ({ tag }) => tag);
}
