// The headers of an OAI-PMH harvest, which name each record and tell of those that are deleted.
import type { ReadResult } from './record.ts';

/** `harvestedAs` is the identifier in the record's OAI-PMH header. */
export type HarvestedResult = ReadResult & { harvestedAs?: string };

const DELETED_LEADER = '00000dam a2200000 a 4500';

export class OaiHeaders {
  private identifier = '';
  private header: { harvestedAs: string; deleted: boolean } | undefined;

  constructor(private readonly readings: HarvestedResult[]) {}

  /** Takes each element that closes outside a MARC record. */
  closed(name: string, text: string, status: string | undefined): void {
    if (name === 'identifier') this.identifier = text.trim();
    if (['record', 'header', 'listidentifiers'].includes(name)) this.finish();
    if (name !== 'header' || !this.identifier) return;
    const [harvestedAs, deleted] = [this.identifier, status?.trim().toLowerCase() === 'deleted'];
    [this.header, this.identifier] = [{ harvestedAs, deleted }, ''];
  }

  /** A deleted header that has come alone is read as a record with no fields. */
  private finish(): void {
    const record = { leader: DELETED_LEADER, fields: [] };
    if (this.header?.deleted) this.add({ record, warnings: [] });
    this.header = undefined;
  }

  /** Adds a record under its header. Some repositories send a deleted record's metadata all the same. */
  add(reading: ReadResult): void {
    const { harvestedAs, deleted } = this.header ?? {};
    if (deleted && !('record' in reading)) return;
    if (deleted && 'record' in reading) {
      const leader = reading.record.leader.length === 24 ? reading.record.leader : DELETED_LEADER;
      reading.record.leader = `${leader.slice(0, 5)}d${leader.slice(6)}`;
    }
    this.header = undefined;
    this.readings.push(harvestedAs ? { ...reading, harvestedAs } : reading);
  }
}
