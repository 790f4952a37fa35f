// A batch of reconciliation queries, and the candidates for each.
import { z } from 'zod';
import { Refusal } from '../../../../events/refusal.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import { oneLine } from '../../../../rules/headings/form.ts';
import { PROPERTIES } from '../../../../rules/matching/reconciliation/properties.ts';
import { rank, type Row } from '../../../../rules/matching/reconciliation/ranking.ts';
import { findNamed } from './find-candidates.ts';
import { summaryOf, type Summary } from './summary.ts';
import { HEADING_TYPES, typeOf, typesMeant, type Type } from './types.ts';

const MOST_QUERIES = 200;
const [USUAL_LIMIT, MOST_CANDIDATES] = [10, 50];
/** A longer cell is no heading. It gets no candidates, and does not spoil the rest of its batch. */
export const LONGEST_TEXT = 1000;
const MOST_VALUES = 10;

const value = z.union([
  z.string(),
  z.number(),
  z.boolean(),
  z.object({ id: z.string() }),
  z.null(),
]);
const querySchema = z.object({
  query: z.union([z.string(), z.number()]).nullish(),
  type: z.union([z.string(), z.array(z.string())]).nullish(),
  type_strict: z.enum(['any', 'should', 'all']).nullish(),
  limit: z.number().nonnegative().nullish(),
  properties: z
    .array(z.object({ pid: z.string(), v: z.union([value, z.array(value)]) }))
    .max(20)
    .nullish(),
});

export type Query = z.infer<typeof querySchema>;

export interface Candidate extends Summary {
  type: Type[];
  score: number;
  match: boolean;
}

export function parseBatch(text: string): [key: string, query: Query][] {
  let batch: unknown;
  try {
    batch = JSON.parse(text);
  } catch {
    throw new Refusal('invalid', 'queries is not valid JSON.');
  }
  if (typeof batch !== 'object' || batch === null || Array.isArray(batch))
    throw new Refusal('invalid', 'queries must be an object, such as {"q0": {"query": "Twain"}}.');
  const entries = Object.entries(batch);
  if (entries.length > MOST_QUERIES)
    throw new Refusal('too-large', `A batch can hold ${MOST_QUERIES} queries at most.`);
  return entries.map(([key, query]) => {
    const parsed = querySchema.safeParse(query);
    if (parsed.success) return [key, parsed.data];
    throw new Refusal('invalid', `Query “${key}” is not valid. ${z.prettifyError(parsed.error)}`);
  });
}

function propertiesOf({ properties }: Query): Row['properties'] {
  return (properties ?? []).flatMap(({ pid, v }): Row['properties'] => {
    const values = [v]
      .flat()
      .map((one) => oneLine(String((typeof one === 'object' ? one?.id : one) ?? '')))
      .filter((text) => text && text.length <= LONGEST_TEXT)
      .slice(0, MOST_VALUES);
    return Object.hasOwn(PROPERTIES, pid) && values.length > 0 ? [[pid, values]] : [];
  });
}

export function candidatesFor(reader: Reader, query: Query): Candidate[] {
  const text = oneLine(String(query.query ?? ''));
  if (text.length > LONGEST_TEXT) return [];
  const types = typesMeant([query.type ?? []].flat().filter(Boolean), query.type_strict === 'all');
  const properties = propertiesOf(query);
  const creators = properties.flatMap(([key, values]) => (key === 'creator' ? values : []));
  const row = { text, properties, typed: types.length < HEADING_TYPES.length };
  // A cell may hold an id, or the address of a page, from an earlier reconciliation.
  const identified = reader.entity(text.replace(/^https?:\/\/\S+\/entities\//, ''));
  const ranked =
    identified && types.includes(identified.type)
      ? [{ entity: identified, score: 100, match: true }]
      : rank(row, findNamed(reader, text, types, creators.slice(0, MOST_VALUES)), reader.headings);
  return ranked
    .filter(({ score }) => score > 0)
    .slice(0, Math.min(query.limit ?? USUAL_LIMIT, MOST_CANDIDATES))
    .map(({ entity, score, match }) => ({
      ...summaryOf(reader, entity),
      type: [typeOf(entity.type)],
      score: Math.round(score),
      match,
    }));
}
