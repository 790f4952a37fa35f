// Which expression of its work a record embodies.
import { targetsOf, textOf, type Value } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/normalize.ts';
import type { Evidence } from '../../../rules/proposal.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import { claim, isClaimed, withId } from './manifested.ts';

/** A serial's editors come and go, and it stays one expression. */
const IDENTIFYING_A_SERIAL = ['language', 'content', 'version'];
const IDENTIFYING = [
  ...IDENTIFYING_A_SERIAL,
  'subtitle-language',
  'edition',
  'contributor',
  'performance-date',
];

/**
 * The expression with this language, content and edition, and these contributors. Given the id
 * that it had in an export, it is the one with that id and no other.
 */
export function groupExpression(
  linker: Linker,
  work: string,
  values: readonly Value[],
  { serial, id }: { serial?: boolean; id?: string | undefined },
): string {
  const { intake } = linker;
  const elements = serial ? IDENTIFYING_A_SERIAL : IDENTIFYING;
  const identifying = values.filter(({ element }) => elements.includes(element));
  const traits = identifying.map(({ text = '', target }) => target ?? normalize(text));
  const arranged = values.some(({ text }) => text === 'arrangement') ? ['arrangement'] : [];
  const key = ['expression', work, ...new Set(traits.sort()), ...arranged].join('|');
  const exported = id && withId(intake, 'expression', id);
  if (exported) return claim(intake, exported, id);
  const known = intake
    .grouped(key)
    .find(
      (one) =>
        targetsOf(intake.entity(one)!, 'work').includes(work) && !(id && isClaimed(linker, one)),
    );
  const link = { element: 'work', target: work };
  const expression = intake.group(key, known ?? intake.keep(intake.sketch('expression', [link])));
  return id ? claim(intake, expression, id) : expression;
}

export function isTranslation(intake: Intake, work: string, evidence: Evidence): boolean {
  const original = textOf(intake.entity(work)!, 'language');
  if (original === undefined || evidence.language === undefined) return evidence.translated;
  return original !== evidence.language;
}
