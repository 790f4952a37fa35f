// What is offered while someone types the name of an entity, a type or a property.
import type { Reader } from '../../../../projections/queries/reader.ts';
import { oneLine } from '../../../../rules/headings/form.ts';
import { fitOf } from '../../../../rules/matching/reconciliation/entities.ts';
import { wordsOf } from '../../../../rules/matching/reconciliation/fit.ts';
import { PROPERTIES } from '../../../../rules/matching/reconciliation/properties.ts';
import { findBegun } from './find-candidates.ts';
import { LONGEST_TEXT } from './queries.ts';
import { summaryOf } from './summary.ts';
import { typeOf, TYPES, typesMeant } from './types.ts';

/** Each page is cut from the same list, so that none repeats another. Past this, type more. */
const MOST_OFFERED = 60;

export interface SuggestQuery {
  prefix: string;
  /** How many suggestions to skip. */
  cursor: number;
  types: string[];
}

interface Suggestion {
  id: string;
  name: string;
}

export function suggestEntities(reader: Reader, { prefix, types }: SuggestQuery): Suggestion[] {
  const [text, among] = [oneLine(prefix).slice(0, LONGEST_TEXT), typesMeant(types)];
  const identified = [reader.entity(text) ?? []].flat().filter(({ type }) => among.includes(type));
  const scored = [...identified, ...findBegun(reader, text, among, MOST_OFFERED)].map((entity) => {
    const { grade, score } = fitOf(text, entity, reader.headings);
    const length = reader.of(entity.id)!.text.length;
    return { entity, length, score: grade === 'unlike' ? 0 : score };
  });
  return scored
    .sort((a, b) => b.score - a.score || a.length - b.length)
    .slice(0, MOST_OFFERED)
    .map(({ entity }) => ({ ...summaryOf(reader, entity), notable: [typeOf(entity.type)] }));
}

function among<One extends Suggestion>(all: One[], { prefix }: SuggestQuery): One[] {
  const fits = ({ id, name }: One): boolean =>
    wordsOf(prefix).every((typed) => wordsOf(`${id} ${name}`).some((one) => one.startsWith(typed)));
  return all.filter(fits);
}

export const suggestTypes = (typing: SuggestQuery): Suggestion[] => among(TYPES, typing);

export function suggestProperties(typing: SuggestQuery): Suggestion[] {
  const meant = typesMeant(typing.types);
  const offered = Object.entries(PROPERTIES)
    .filter(([, { types }]) => types.some((type) => meant.includes(type)))
    .map(([id, { name, description }]) => ({ id, name, description }));
  return among(offered, typing);
}
