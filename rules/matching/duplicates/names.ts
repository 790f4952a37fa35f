// When two names may be one.
import { withoutAnyArticle } from '../../text/articles.ts';
import { textsOf, type Entity } from '../../entity.ts';
import type { Heading } from '../../headings/index.ts';
import { normalize } from '../../text/normalize.ts';
import { filing, type Facts, type Family, type Filing, type Likeness } from './match.ts';
import { couldAbbreviate, datesConflict, isDated, personalName } from '../names/personal-name.ts';
import { sameLife, type PersonalName } from '../names/personal-name.ts';
import { quoted } from '../comparison.ts';

interface Named extends Facts {
  additions: string;
  /** Its text, if it is a variant and not the heading. */
  variant?: string | undefined;
}

type Person = Named & PersonalName;

const areRivals = (a: Named, b: Named): boolean =>
  (!!a.variant && !!b.variant) || (!!a.additions && !!b.additions && a.additions !== b.additions);

function byVariant(a: Named, b: Named): Likeness {
  const holder = a.variant ? a : b;
  return { reason: 'variant-name', detail: quoted(holder.variant!), favours: holder.id };
}

/** The same surname is given, and the dates do not conflict. */
function byForenames(a: Person, b: Person): Likeness | undefined {
  const dated = [a, b].filter(isDated);
  const favours = dated.length === 1 ? dated[0]!.id : undefined;
  if (a.forenames.join(' ') === b.forenames.join(' ')) {
    // A lone surname or forename is shared by too many.
    if (a.forenames.length === 0 && dated.length < 2 && a.additions !== b.additions) return;
    if (a.variant ?? b.variant) return byVariant(a, b);
    return { reason: (['addition', 'no-dates', 'dates-agree'] as const)[dated.length]!, favours };
  }
  if (a.variant ?? b.variant) return undefined;
  if (!couldAbbreviate(a.forenames, b.forenames)) return undefined;
  return { reason: dated.length === 2 ? 'fuller-dated' : 'fuller', favours };
}

export const PERSONS: Family<Person> = {
  name: 'person',
  compare(a, b) {
    if (areRivals(a, b) || datesConflict(a, b)) return undefined;
    const alike = a.surname === b.surname ? byForenames(a, b) : undefined;
    if (alike || (a.variant ?? b.variant) || !sameLife(a, b)) return alike;
    // A forename in another language, or a married name that keeps the earlier surname.
    const opening = ({ forenames }: Person) => forenames[0]?.slice(0, 2);
    return opening(a) === opening(b) ? { reason: 'other-form' } : undefined;
  },
};

export function personFilings({ id, type }: Entity, heading: Heading): Filing[] {
  const own = personalName(heading.text);
  const { born, died, active } = own;
  const variants = heading.variants.map(({ text }) => {
    const name = personalName(text);
    return { ...name, ...(!isDated(name) && { born, died, active }), variant: text };
  });
  const file = (name: Omit<Person, keyof Facts>, ...parts: (string | number)[]): Filing => {
    const order = [+!!name.variant, name.forenames.join(' '), name.born ?? ''].join('\x01');
    return filing(PERSONS, type, parts, { id, order, ...name });
  };
  const { surname, forenames } = own;
  const lastNames = [surname, ...forenames.slice(1).slice(-1)].filter(({ length }) => length > 1);
  return [
    ...[own, ...variants].map((name) => file(name, name.surname, name.forenames[0] ?? '')),
    file(own, surname, forenames.map((name) => name[0]).join('')),
    ...(born ? lastNames.map((name) => file(own, name, born)) : []),
  ];
}

export const BODIES: Family<Named> = {
  name: 'body',
  compare(a, b) {
    if (areRivals(a, b)) return undefined;
    if (a.variant ?? b.variant) return byVariant(a, b);
    // Dates are added to a body's name just because another body has had it.
    return { reason: 'addition', weight: /\d{4}/.test(a.additions + b.additions) ? 12 : undefined };
  },
};

const INCORPORATION = / (?:inc|incorporated|ltd|limited|llc|plc|gmbh|ag|sa|bv|ab|as)$/;

export function bodyFilings(entity: Entity, heading: Heading): Filing[] {
  const { id, type } = entity;
  // One meeting of a series is not the series.
  const meeting = textsOf(entity, 'number', 'dates').map(normalize);
  return [heading, ...heading.variants].map(({ text }, i) => {
    const [, name = text, addition = ''] = /^(.*\S) \(([^()]*)\)$/.exec(text) ?? [];
    const key = normalize(withoutAnyArticle(name).replaceAll('&', 'and'));
    const additions = normalize(addition);
    const facts = { id, order: `${+(i > 0)}${additions}`, additions };
    const parts = [key.replace(INCORPORATION, ''), ...meeting];
    return filing(BODIES, type, parts, i > 0 ? { ...facts, variant: text } : facts);
  });
}
