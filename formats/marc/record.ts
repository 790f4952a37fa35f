export type Subfield = [code: string, value: string];

interface ControlField {
  tag: string;
  value: string;
}

export interface DataField {
  tag: string;
  indicators: string;
  subfields: Subfield[];
}

export type AnyField = ControlField | DataField;

export interface MarcRecord {
  leader: string;
  fields: AnyField[];
}

/** What came of reading one record: the record, or why there is none. */
export type ReadResult =
  | {
      record: MarcRecord;
      warnings: string[];
      /** The bytes as received, whenever reading them took a guess or a repair. */
      original?: Buffer | undefined;
      /**
       * For spreadsheet rows, the other records that an earlier import of them may have stored: by the
       * first release's rules, with no columns chosen, or with fewer copies. They tell that the rows are not new.
       */
      formerly?: (() => MarcRecord[]) | undefined;
      /** For rows of copies that made one record, what each row makes alone. */
      apart?: (() => ReadResult[]) | undefined;
    }
  | { fault: string };

/** Ten times what ISO 2709 can hold, which leaves room for the long records that XML allows. */
export const MOST_RECORD_BYTES = 1_000_000;

export function controlValue(record: MarcRecord, tag: string): string | undefined {
  return record.fields.find((field): field is ControlField => field.tag === tag && 'value' in field)
    ?.value;
}
