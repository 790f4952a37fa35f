// When two works may be one, and what one title under two names says of the names.
import { provisionalQualifiers, statementsOf, textsOf, withoutProvisional } from '../../entity.ts';
import type { Entity } from '../../entity.ts';
import type { Heading, Headings } from '../../headings/index.ts';
import type { HeadingContext } from '../../headings/pattern.ts';
import { leadOf } from '../../lineage.ts';
import { titleKey } from '../../incoming/description.ts';
import { FORMER_ENTRY } from '../../vocabularies/relators.ts';
import { filing, type Facts, type Family, type Filing } from './match.ts';
import { datesConflict, personalName, sameLife } from '../names/personal-name.ts';
import { quoted } from '../comparison.ts';
import { REASONS } from './reasons.ts';
import { couldBeMistyped } from '../titles/spelling.ts';
import { isWeak } from '../titles/weak-titles.ts';

/** The creator under whom a work is directly entered. */
export function creatorOf(work: Entity, around: HeadingContext): Entity | undefined {
  const lead = around.entity(leadOf(work));
  return lead?.type === 'work' ? undefined : lead;
}

interface Title extends Facts {
  text: string;
  /** Absent for the work's own title. */
  as?: 'subtitle' | 'variant-title' | 'translation';
  provisional?: string | undefined;
  weak?: boolean | undefined;
  /** One title says less with no creator to share, or with a body, which may use it many times. */
  loose?: boolean | undefined;
  /** A variant that is only a portion of the title, and may name one piece of a collection. */
  portion?: boolean | undefined;
}

/** These qualifiers are no mere way of freeing a heading: they tell of another work. */
const derivation = ({ provisional = '' }: Title): string | undefined =>
  /^(?:Adaptation|Motion picture)/.exec(provisional)?.[0];

export const TITLES: Family<Title> = {
  name: 'title',
  compare(a, b) {
    if (a.as) return undefined;
    if (b.as) {
      if (a.weak || a.provisional) return undefined;
      const weight = (a.loose ?? b.portion) ? REASONS['weak-title'].weight : undefined;
      return { reason: b.as, detail: b.as === 'subtitle' ? undefined : quoted(a.text), weight };
    }
    if (derivation(a) !== derivation(b)) return undefined;
    const qualifiers = [a, b].flatMap(({ provisional }) => (provisional ? `(${provisional})` : []));
    const favours = qualifiers.length === 1 ? (a.provisional ? b : a).id : undefined;
    if (a.weak) return { reason: 'weak-title', favours };
    if (qualifiers.length === 0) return { reason: 'article' };
    const weight = a.loose || qualifiers.length > 1 ? REASONS['weak-title'].weight : undefined;
    return { reason: 'qualifier', detail: qualifiers.join(' and '), favours, weight };
  },
};

/** Words that, put before a title, make that of a volume which holds the work or is about it. */
const ANOTHER_WORK = /\b(?:and|et|und|y|e|og|och|en|or|to|for|from|on|about|\d+)\b|\bthe$/;

/** `order` is the normalized title, or for a translation `LAST`. */
interface Spelled extends Facts, Pick<Title, 'loose'> {
  several?: true | undefined;
  translation?: string;
}

const LAST = '\uffff';

/** A slip leaves a title's opening or its ending as it was. */
export const SPELLINGS: Family<Spelled> = {
  name: 'spelling',
  compare({ order: a, loose, several }, { order: b, several: others, translation }) {
    if (translation !== undefined) {
      const key = titleKey(translation);
      const near = a !== LAST && a !== key && couldBeMistyped(a, key);
      return near ? { reason: 'near-translation', detail: quoted(translation) } : undefined;
    }
    if (a === b) return undefined;
    if (couldBeMistyped(a, b)) return { reason: 'typo', weight: loose ? 30 : undefined };
    const [short, long] = a.length < b.length ? [a, b] : [b, a];
    const opening = long.slice(0, -short.length - 1);
    if (loose ?? several ?? others ?? ANOTHER_WORK.test(opening)) return undefined;
    if (!short.includes(' ') || !long.endsWith(` ${short}`)) return undefined;
    return { reason: 'longer-title', detail: quoted(opening) };
  },
};

/** `order` is the creator's heading. */
export const CREATORS: Family<Facts & { text: string }> = {
  name: 'creator',
  compare(a, b) {
    const [one, other, detail] = [personalName(a.order), personalName(b.order), quoted(a.text)];
    if (datesConflict(one, other)) return undefined;
    const namesakes = one.surname === other.surname;
    if (sameLife(one, other)) return { reason: 'same-life', detail };
    return namesakes ? { reason: 'shared-title', detail } : undefined;
  },
};

const SUBTITLE = /\s*: | ?[,;] (?:or|ou|oder|o|eller)\b,? /i;
const LETTERS_IN_A_KEY = 5;

function underLead(work: Entity, text: string, more: Omit<Title, keyof Facts | 'text'>): Filing {
  const order = more.as ? `1${more.as}` : `0${more.provisional ?? ''}`;
  return filing(TITLES, 'work', [leadOf(work), titleKey(text)], {
    id: work.id,
    order,
    text,
    ...more,
  });
}

export function workFilings(work: Entity, heading: Heading, headings: Headings): Filing[] {
  const provisional = provisionalQualifiers(work);
  const { own: text } =
    provisional.length > 0 ? headings.derive(withoutProvisional(work)) : heading;
  if (!text) return [];
  const [lead, key, creator] = [leadOf(work), titleKey(text), creatorOf(work, headings)];
  const name = headings.of(creator?.id)?.text;
  const weak = isWeak(key, name) || undefined;
  const loose = !lead || creator?.type === 'corporate-body' || undefined;

  const [short = text] = text.split(SUBTITLE);
  const variants = statementsOf(work, 'variant-title', 'earlier-title')
    .filter(({ roles }) => !roles?.includes(FORMER_ENTRY))
    .map((variant) => variant.text!);
  // A qualified work, or a volume of several, is not the work that has a part of its title.
  const several = text.includes(' ; ') || undefined;
  const plain = !several && textsOf(work, 'qualifier').length === 0;
  const filings = [
    underLead(work, text, { provisional: provisional.join(' : ') || undefined, weak, loose }),
    ...(plain && short !== text ? [underLead(work, short, { as: 'subtitle' })] : []),
    ...(plain ? variants : []).map((variant) => {
      const portion = key.startsWith(`${titleKey(variant)} `) || undefined;
      return underLead(work, variant, { as: 'variant-title', portion });
    }),
  ];
  if (weak || provisional.length > 0) return filings;

  const letters = key.replaceAll(' ', '');
  const spelled = { id: work.id, order: key, loose, several };
  const most = LETTERS_IN_A_KEY * (lead ? 1 : 2);
  for (const end of [`${letters.slice(0, most)}-`, `-${letters.slice(-most)}`]) {
    filings.push(filing(SPELLINGS, 'work', [lead, end], spelled));
  }
  for (const title of creator
    ? [text, ...variants.filter((one) => !isWeak(titleKey(one), name))]
    : []) {
    const facts = { id: creator!.id, order: name!, text: title };
    filings.push(filing(CREATORS, creator!.type, [titleKey(title)], facts));
  }
  return filings;
}

/** A record that names no original makes a work of its own under the translation's title. */
export function translationFilings(work: Entity, { titles }: Heading): Filing[] {
  const lead = leadOf(work);
  return titles.flatMap(({ text }) => {
    const exact = underLead(work, text, { as: 'translation' });
    const opening = `${titleKey(text).replaceAll(' ', '').slice(0, LETTERS_IN_A_KEY)}-`;
    const spelled = { id: work.id, order: LAST, translation: text };
    return lead ? [exact, filing(SPELLINGS, 'work', [lead, opening], spelled)] : exact;
  });
}
