// Finds the records that a bound volume's record cites, and those that cite it, whichever came first.
import { textOf } from '../../../rules/entity.ts';
import { tellingWords, type BoundRelation } from '../../../rules/incoming/bound-with.ts';
import type { Citation } from '../../../rules/incoming/bound-with.ts';
import type { PendingImport } from './pending-import.ts';

const RELATIONS: BoundRelation[] = ['contains', 'within', 'with'];

const citationKey = (relation: BoundRelation, word: string, number: string): string =>
  `bound|${relation}|${word}|${number}`;

function onlyRecord(pending: PendingImport, number: string, words: string[]): string | undefined {
  const [only, another] = pending.grouped(`number|${number}`).filter((id) => {
    const own = tellingWords(textOf(pending.entity(id)!, 'title'));
    return words.length === 0 || words.some((word) => own.includes(word));
  });
  return another ? undefined : only;
}

/** The manifestation that a citation leads to, if the catalog has it. */
export function citedBy(
  pending: PendingImport,
  { sure, unsure, words }: Citation,
): string | undefined {
  return [
    ...sure.map((number) => onlyRecord(pending, number, [])),
    ...unsure.map((number) => onlyRecord(pending, number, words)),
  ].find(Boolean);
}

/** Lets the cited record find `citing` when it comes. Once it is found, no other can take its place. */
export function fileCitation(pending: PendingImport, citation: Citation, citing: string): void {
  const { relation, sure, unsure, words } = citation;
  const file = (number: string, under: string[]): void => {
    pending.group(`cited|${number}`, citing);
    for (const word of under) pending.group(citationKey(relation, word, number), citing);
  };
  for (const number of sure) file(number, ['']);
  if (!citedBy(pending, { ...citation, unsure: [] }))
    for (const number of unsure) file(number, words.length > 0 ? words : ['']);
}

/** The citations that a record's keys were filed for. */
export const citationsIn = (keys: readonly { key: string }[]): Citation[] =>
  keys.flatMap(({ key }) => {
    const [, relation, word, number] =
      /^bound\|(contains|within|with)\|(.*?)\|(.*)$/s.exec(key) ?? [];
    if (!number) return [];
    return {
      relation: relation as BoundRelation,
      sure: [],
      unsure: [number],
      words: word ? [word] : [],
    };
  });

/** What cites a record with these numbers and this title: manifestations, and holdings records' items. */
export function citersOf(
  pending: PendingImport,
  numbers: string[],
  title: string | undefined,
): { id: string; relation: BoundRelation; number: string }[] {
  return numbers
    .filter((number) => pending.grouped(`cited|${number}`).length > 0)
    .flatMap((number) =>
      RELATIONS.flatMap((relation) =>
        ['', ...tellingWords(title)]
          .flatMap((word) => pending.grouped(citationKey(relation, word, number)))
          .map((id) => ({ id, relation, number })),
      ),
    );
}
