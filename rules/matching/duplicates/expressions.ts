// When two expressions of one work may be one: they agree in all that both record.
import { elementOf } from '../../elements/index.ts';
import { statementsOf, targetsOf, textsOf, type Entity } from '../../entity.ts';
import type { HeadingContext } from '../../headings/pattern.ts';
import { normalize } from '../../text/normalize.ts';
import { filing, type Facts, type Family, type Filing, type Likeness } from './match.ts';

/** A record may well leave these out. */
const OFTEN_UNRECORDED = ['language', 'content'];
/** Any of these, given or not, makes another expression (Yee 2.1). */
const TELLING = `version edition subtitle-language date performance-date recording-date medium key
  scale`.split(/\s+/);
const MOST_FILED_CONTRIBUTORS = 3;

interface Expression extends Facts {
  traits: string[];
  translated: boolean;
  /** The headings of its contributors, by id. */
  names: Record<string, string>;
}

function lacking(a: Expression, b: Expression): Likeness | undefined {
  const traits = OFTEN_UNRECORDED.filter((_element, i) => a.traits[i] !== b.traits[i]);
  const names = Object.keys(b.names).filter((id) => !Object.hasOwn(a.names, id));
  const contradicts =
    a.traits.some((text, i) => text && text !== b.traits[i]) ||
    Object.keys(a.names).some((id) => !Object.hasOwn(b.names, id));
  if (contradicts || traits.length + names.length > 1) return undefined;
  if (names[0]) return { reason: 'contributor', detail: b.names[names[0]], favours: b.id };
  if (!traits[0]) return { reason: 'alike' };
  const detail = elementOf('expression', traits[0])!.label.toLowerCase();
  // What records no language is far likelier the original than any one translation.
  const weight = b.translated && !a.translated ? 10 : undefined;
  return { reason: 'unrecorded', detail, favours: b.id, weight };
}

export const EXPRESSIONS: Family<Expression> = {
  name: 'expression',
  compare: (a, b) => lacking(a, b) ?? lacking(b, a),
};

export function expressionFilings(expression: Entity, around: HeadingContext): Filing[] {
  const said = (element: string): string =>
    textsOf(expression, element).map(normalize).sort().join();
  const changes = textsOf(expression, 'modification').filter((term) => term !== 'translation');
  const telling = [...TELLING.map(said), ...changes.sort()].join(';').replace(/;+$/, '');
  const ids = [...new Set(targetsOf(expression, 'contributor'))].sort();
  // Two performances by people unknown have nothing in common but the piece.
  if (ids.length === 0 && said('content') === 'performed music') return [];
  const names = Object.fromEntries(ids.map((id) => [id, around.of(id)?.text ?? '']));
  const traits = OFTEN_UNRECORDED.map(said);
  const translated = textsOf(expression, 'modification').includes('translation');
  const order = String(ids.length).padStart(3);
  const facts = { id: expression.id, order, traits, translated, names };

  // An original with no contributor is the plain text, and no illustrated edition's double. But a
  // translation has a translator, named or not.
  const onlyTranslators = statementsOf(expression, 'contributor').every(({ roles }) =>
    roles?.includes('translator'),
  );
  const shared = [
    ...(ids.length > 0 ? ids.slice(0, MOST_FILED_CONTRIBUTORS) : ['']),
    ...(translated && onlyTranslators ? [said('language')] : []),
  ];
  const [work = ''] = targetsOf(expression, 'work');
  return shared.map((one) => filing(EXPRESSIONS, 'expression', [work, telling, one], facts));
}
