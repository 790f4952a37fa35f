// Which expression of its work a record embodies.
import { targetsOf, textOf, type Value } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Evidence, Manifested } from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import { claim, isClaimed, withId } from './exported-ids.ts';

/** A serial's editors come and go, and it stays one expression. */
const IDENTIFYING_A_SERIAL = ['language', 'content', 'version'];
export const IDENTIFYING = [
  ...IDENTIFYING_A_SERIAL,
  'subtitle-language',
  'edition',
  'contributor',
  'performance-date',
];

/** Past this many ways of naming merged contributors, the rest are not tried. */
const MOST_KEYS = 200;

export interface Known {
  /** The id and heading that it had in an export. */
  exported?: Manifested['expressions'][number] | undefined;
  /** The work that it stood under until a cataloger moved it. */
  formerly?: string | undefined;
}

/** The traits as they are, and as they would have been given before any merge of contributors. */
function traitsOf(pending: PendingImport, values: readonly Value[]): string[][] {
  return values.reduce<string[][]>(
    (lists, { text = '', target }) =>
      (target ? pending.membersOf(target) : [normalize(text)])
        .flatMap((trait) => lists.map((list) => [...list, trait]))
        .slice(0, MOST_KEYS),
    [[]],
  );
}

/**
 * The expression with this language, content and edition, and these contributors. Given the id
 * that it had in an export, it is the one with that id and no other.
 */
export function groupExpression(
  linker: Linker,
  work: string,
  values: readonly Value[],
  serial: boolean,
  { exported, formerly }: Known,
): string {
  const { pending } = linker;
  const elements = serial ? IDENTIFYING_A_SERIAL : IDENTIFYING;
  const identifying = values.filter(({ element }) => elements.includes(element));
  const arranged = values.some(({ text }) => text === 'arrangement') ? ['arrangement'] : [];
  const keys = [work, formerly ?? []]
    .flat()
    .flatMap((one) => pending.membersOf(one))
    .flatMap((one) =>
      traitsOf(pending, identifying).map((traits) =>
        ['expression', one, ...new Set(traits.sort()), ...arranged].join('|'),
      ),
    );
  const id = exported?.id;
  const held = id && withId(pending, 'expression', id);
  if (held) return claim(pending, held, id);
  const known = keys
    .flatMap((key) => pending.grouped(key))
    .find(
      (one) =>
        targetsOf(pending.entity(one)!, 'work').includes(work) && !(id && isClaimed(linker, one)),
    );
  const link = { element: 'work', target: work };
  const expression = known ?? pending.keep(pending.sketch('expression', [link]));
  pending.group(keys[0]!, expression);
  return id ? claim(pending, expression, id) : expression;
}

export function isTranslation(pending: PendingImport, work: string, evidence: Evidence): boolean {
  const original = textOf(pending.entity(work)!, 'language');
  if (original === undefined || evidence.language === undefined) return evidence.translated;
  return original !== evidence.language;
}
