// The headers of an OAI-PMH harvest, which name each record and tell of those that are deleted.
import type { ReadResult } from './record.ts';

/** `harvestedAs` is the identifier in the record's OAI-PMH header. */
export type HarvestedResult = ReadResult & { harvestedAs?: string };

const DELETED_LEADER = '00000dam a2200000 a 4500';

export class OaiHeaders {
  private identifier = '';
  private header: { harvestedAs: string; deleted: boolean } | undefined;

  constructor(private readonly readings: HarvestedResult[]) {}

  /** Takes each element that closes outside a MARC record. A deleted header is read as a record with no fields. */
  closed(name: string, text: string, status: string | undefined): void {
    if (name === 'identifier') this.identifier = text.trim();
    if (name === 'record') this.header = undefined;
    if (name !== 'header' || !this.identifier) return;
    const [harvestedAs, deleted] = [this.identifier, status?.trim().toLowerCase() === 'deleted'];
    [this.header, this.identifier] = [{ harvestedAs, deleted }, ''];
    const record = { leader: DELETED_LEADER, fields: [] };
    if (deleted) this.readings.push({ record, warnings: [], harvestedAs });
  }

  /** Adds a record under its header. Some repositories send a deleted record's metadata all the same. */
  add(reading: ReadResult): void {
    const { harvestedAs, deleted } = this.header ?? {};
    this.header = undefined;
    if (!deleted) this.readings.push(harvestedAs ? { ...reading, harvestedAs } : reading);
  }
}
