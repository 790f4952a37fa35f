// The titles by which a work meets others: its own, its translations' and its publications'.
import { provisionalQualifiers, statementsOf, textsOf, withoutProvisional } from '../../entity.ts';
import type { Entity } from '../../entity.ts';
import type { Heading, Headings } from '../../headings/index.ts';
import type { HeadingContext } from '../../headings/pattern.ts';
import { titleKey } from '../../incoming/description.ts';
import { leadOf } from '../../lineage.ts';
import { FORMER_ENTRY, FORMER_HEADING, TRANSLATED_TITLE } from '../../vocabularies/relators.ts';
import { nameProfile } from '../names/compare.ts';
import { asNumber, isNumbering, titleWords } from '../titles/title-words.ts';
import { isWeak } from '../titles/weak-titles.ts';
import { filing, type Filing } from './match.ts';
import { CREATORS, openingOf } from './names.ts';
import { SPELLINGS, TITLES, type Title } from './works.ts';

/** The creator under whom a work is directly entered. */
export function creatorOf(work: Entity, around: HeadingContext): Entity | undefined {
  const lead = around.entity(leadOf(work));
  return lead?.type === 'work' ? undefined : lead;
}

/** These qualifiers are no mere way of freeing a heading: they tell of another work. */
const DERIVATION = /^(?:Study|Adaptation|Motion picture|Television program)/;
const ADAPTS = /adapt|dramatization|novelization|rewriting|paraphrase|digest/;
const SUBTITLE = /\s*: | ?[,;] (?:or|ou|oder|o|eller)\b,? | \((?=[^()]*\)$)/i;
/** A subtitle with one of these is that of a book to go with the work, or of a version of it. */
const COMPANION =
  /\b(?:study guide|notes|workbook|teacher|summary|analysis|adapt\w+|retold|screenplay|motion picture|film|graphic novel)\b/i;
const LETTERS_IN_A_KEY = 5;
const MOST_CREDITED_WORDS = 20;

const isLatin = (text: string): boolean =>
  !/[^\p{sc=Latin}\P{L}]/u.test(text.replace(/\p{Lm}/gu, ''));

const keyOf = (text: string): string => titleKey(text).split(' ').map(asNumber).join(' ');

type Work = Omit<Title, 'order' | 'text'>;
type Form = Pick<Title, 'text' | 'as' | 'portion'>;

function aboutWork(work: Entity, around: HeadingContext): Work {
  const lead = around.entity(leadOf(work));
  // A link with no role is often a record's added entry for its own work, under another name.
  const links = statementsOf(work, 'related-work').filter(({ roles }) => roles?.length);
  const related = [...links, ...statementsOf(work, 'subject')].flatMap(({ target }) =>
    around.entity(target!)?.type === 'work' ? target! : [],
  );
  return {
    id: work.id,
    lead: lead && [lead.type, around.of(lead.id)!.text],
    provisional: provisionalQualifiers(work).join(' : ') || undefined,
    derivation: derivationOf(work),
    numbers: keyOf(textsOf(work, 'part-number', 'title').join(' '))
      .match(/\d+/g)
      ?.join(),
    adapts: links.some(({ roles }) => ADAPTS.test(roles!.join())) || undefined,
    related: related.length > 0 ? related : undefined,
  };
}

const derivationOf = (work: Entity): string | undefined =>
  textsOf(work, 'qualifier').flatMap((text) => DERIVATION.exec(text) ?? [])[0];

const isQualified = (work: Entity): boolean =>
  statementsOf(work, 'qualifier').some(({ provisional }) => !provisional);

/** A title that says little meets only those under its own creator, and any other meets all. */
function underTitle(work: Work, form: Form): Filing {
  const [key, name = ''] = [keyOf(form.text), work.lead?.[1]];
  const weak = isWeak(titleKey(form.text), work.lead?.[0] === 'work' ? '' : name) || undefined;
  const numbered =
    work.lead?.[0] === 'work' && (form.as === 'initials' || key.split(' ').some(isNumbering));
  const rank = form.as === undefined ? 0 : form.as === 'former-title' ? 1 : 2;
  const order = [name, rank, work.provisional].join('!');
  return filing(TITLES, 'work', [weak || numbered ? name : '', key], {
    ...work,
    ...form,
    order,
    weak,
  });
}

function underSpellings(work: Work, form: Form): Filing[] {
  const { lead } = work;
  const key = keyOf(form.text);
  if (isWeak(titleKey(form.text), lead?.[1])) return [];
  const letters = key.replaceAll(' ', '');
  const most = LETTERS_IN_A_KEY * (lead ? 1 : 2);
  const name = !lead ? '' : lead[0] === 'work' ? lead[1] : openingOf(nameProfile(...lead));
  // Only a translation's title is quoted.
  const text = form.as === 'translation' ? form.text : '';
  const facts = { ...work, as: form.as, text, order: `${+!!form.as}!${key}` };
  const ends = [`${letters.slice(0, most)}-`, `-${letters.slice(-most)}`];
  return ends.map((end) => filing(SPELLINGS, 'work', [name, end], facts));
}

/** A title less its subtitle or series, unless that names a volume, level, date or companion. */
function shortened(text: string): Form[] {
  const [short = text] = text.split(SUBTITLE);
  const rest = text.slice(short.length);
  const numbered = !rest.includes('#') && titleWords(rest).slice(0, 2).some(isNumbering);
  return rest && !numbered && !COMPANION.test(rest) ? [{ text: short, as: 'subtitle' }] : [];
}

/** Older rules shortened a division's name, as "Old Testament" to "O.T.". */
function initialed(text: string): Form[] {
  const words = text.split(' ');
  const fits =
    words.length > 1 && words.length < 4 && words.every((word) => /^\p{Lu}\p{Ll}+$/u.test(word));
  return fits ? [{ text: words.map((word) => `${word[0]}.`).join(''), as: 'initials' }] : [];
}

function variantsOf(work: Entity, own: string): Form[] {
  // The variants of a volume of several works, or of "Complete novels", are the works in it.
  const gathers = own.includes(' ; ') || isWeak(titleKey(own));
  return statementsOf(work, 'variant-title', 'earlier-title', 'parallel-title').flatMap(
    ({ text = '', roles = [] }): Form[] => {
      if (roles.includes(FORMER_HEADING)) return [{ text, as: 'former-title' }];
      if (
        gathers ||
        roles.includes(FORMER_ENTRY) ||
        roles.includes(TRANSLATED_TITLE) ||
        isQualified(work)
      )
        return [];
      const portion = ` ${titleKey(own)} `.includes(` ${titleKey(text)} `) || undefined;
      return [{ text, as: 'variant-title', portion }];
    },
  );
}

const creditIn = (texts: string[]): string | undefined =>
  titleWords(texts.join(' ')).slice(0, MOST_CREDITED_WORDS).join(' ') || undefined;

export function workFilings(entity: Entity, heading: Heading, headings: Headings): Filing[] {
  const work = aboutWork(entity, headings);
  const { own: text } = work.provisional ? headings.derive(withoutProvisional(entity)) : heading;
  if (!text) return [];
  const several = text.includes(' ; ') || undefined;
  const forms: Form[] = [{ text }, ...variantsOf(entity, text)];
  // A qualified work, or a volume of several, is not the work that has a part of its title.
  const headed =
    several || isQualified(entity) ? [] : forms.filter(({ as }) => as !== 'variant-title');
  const shorter = headed.flatMap((form) => [
    ...shortened(form.text),
    ...(work.lead?.[0] === 'work' ? initialed(form.text) : []),
  ]);
  const named = work.lead ? [] : statementsOf(entity, 'creator');
  const credit = creditIn(named.flatMap(({ target }) => headings.of(target)?.text ?? []));
  const creator = creatorOf(entity, headings);
  const name = work.lead?.[1] ?? '';
  const personal = creator && creator.type !== 'corporate-body';
  const distinctive = creator ? forms.filter((form) => !isWeak(titleKey(form.text), name)) : [];
  return [
    ...[...forms, ...shorter].map((form) => underTitle({ ...work, credit }, form)),
    ...forms
      .filter(({ as, portion }) => as !== 'variant-title' || (personal && !portion))
      .flatMap((form) => underSpellings({ ...work, several }, form)),
    ...distinctive.map(({ text }) =>
      filing(CREATORS, creator!.type, [titleKey(text)], { id: creator!.id, order: name, text }),
    ),
  ];
}

/** A record that names no original makes a work of its own under the translation's title. */
export function translationFilings(
  entity: Entity,
  { titles }: Heading,
  around: HeadingContext,
): Filing[] {
  const work = titles.length > 0 ? aboutWork(entity, around) : undefined;
  return titles.flatMap(({ text }) => {
    const form: Form = { text, as: 'translation' };
    return [underTitle(work!, form), ...(work!.lead ? underSpellings(work!, form) : [])];
  });
}

/**
 * Whom a publication names, when its work has no creator or may have one in another script. Of the
 * work it reads only the qualifiers and whether it has a lead: see `publicationsRead`.
 */
export function creditFilings(manifestation: Entity, work: Entity): Filing[] {
  const [title = '', ...parallel] = textsOf(manifestation, 'title', 'parallel-title');
  if ((leadOf(work) && isLatin(title)) || isQualified(work)) return [];
  const credit = creditIn([
    ...textsOf(manifestation, 'responsibility'),
    ...textsOf(manifestation, 'parallel-title'),
  ]);
  const facts = {
    id: work.id,
    credit,
    derivation: derivationOf(work),
    as: 'variant-title',
  } as const;
  return (credit ? [title, ...parallel] : [])
    .filter((text) => text && !isWeak(titleKey(text)))
    .map((text) => filing(TITLES, 'work', ['', keyOf(text)], { ...facts, text, order: '\uffff' }));
}

/** Whether a work's publications must be filed again, now that it has been edited. */
export const publicationsRead = (work: Entity, headingChanged: boolean): boolean =>
  headingChanged || statementsOf(work, 'qualifier').length > 0;
