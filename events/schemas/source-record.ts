// A MARC record as the log keeps it.
import { z } from 'zod';
import { id } from './statement.ts';

const marcFieldSchema = z.union([
  z.strictObject({
    tag: z.string(),
    indicators: z.string(),
    subfields: z.array(z.tuple([z.string(), z.string()])),
  }),
  z.strictObject({ tag: z.string(), value: z.string() }),
]);

export const sourceRecordSchema = z.strictObject({
  /** Stays the same through every version of the record. */
  id,
  /** Absent for a bibliographic record. `copies` are some of the item fields of one that has many. */
  kind: z.enum(['authority', 'holdings', 'copies']).optional(),
  source: z.string(),
  controlNumber: z.string().nullable(),
  /** A digest of the content, by which an unchanged record is recognized. */
  digest: z.string(),
  marc: z.strictObject({ leader: z.string(), fields: z.array(marcFieldSchema) }),
  /** The bytes as received, in base64, kept whenever reading them took a guess or a repair. */
  original: z.string().optional(),
  /** It was copied without another library's copies and local fields. `original` is all of it, as JSON. */
  copied: z.literal(true).optional(),
  /** The identifier in its OAI-PMH header, by which a later harvest may delete it. */
  harvestedAs: z.string().optional(),
  /** What the record describes: a manifestation, a heading's entity, or the first of its items. */
  entity: id,
  /** Which field, and which of its subfields, gave each statement. Both count from 0. */
  supplied: z.array(
    z.strictObject({
      entity: id,
      statement: id,
      field: z.int().optional(),
      subfields: z.array(z.int()).optional(),
    }),
  ),
  /** How it was grouped: why, and the keys by which later records can join the same entities. */
  grouping: z.strictObject({
    reason: z.string(),
    keys: z.array(z.strictObject({ key: z.string(), entity: id })),
    /** The names in it that were taken for another form: in which field, as what, and why. */
    names: z
      .array(z.strictObject({ field: z.int(), form: z.string(), entity: id, reason: z.string() }))
      .optional(),
  }),
});
