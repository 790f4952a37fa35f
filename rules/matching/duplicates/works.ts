// When two works may be one: by a title of each, and by how the names over them stand to each other.
import type { EntityType } from '../../entity.ts';
import { inWords, quoted } from '../comparison.ts';
import { nameProfile } from '../names/compare.ts';
import { isDated } from '../names/personal-name.ts';
import { couldBeMistyped } from '../titles/spelling.ts';
import { isNumbering, spelledAlike, titleWords } from '../titles/title-words.ts';
import type { Facts, Family, Likeness } from './match.ts';
import { mayBeOne } from './names.ts';
import { REASONS } from './reasons.ts';

/** One title of a work, with what is known of the work. */
export interface Title extends Facts {
  text: string;
  /** Absent for the work's own title. */
  as?: 'subtitle' | 'variant-title' | 'translation' | 'former-title' | 'initials' | undefined;
  /** The type and heading of the creator or whole that the work is entered under. */
  lead?: [type: EntityType, heading: string] | undefined;
  /** The words with which it names those responsible, where its heading may not. */
  credit?: string | undefined;
  provisional?: string | undefined;
  /** The qualifier's opening, if that shows it to be made from or about another work. */
  derivation?: string | undefined;
  /** The works that it is about or has a named relationship to, and so is not. */
  related?: string[] | undefined;
  /** It is linked as an adaptation of another work. */
  adapts?: true | undefined;
  /** The numbers in its own title and part number. */
  numbers?: string | undefined;
  weak?: true | undefined;
  /** Its title lists several works. */
  several?: true | undefined;
  /** A variant that is only a portion of the title, and may name what the book holds or is about. */
  portion?: true | undefined;
}

type Authorship = 'same' | 'alike' | 'credited' | 'anonymous' | 'level';

/** How much of a reason's weight is left, where the two do not stand under one name. */
const SHARES: Record<Authorship, number> = {
  same: 1,
  alike: 0.9,
  credited: 0.9,
  level: 0.8,
  anonymous: 0.4,
};
const WEAK = REASONS['weak-title'].weight;

function credits({ credit }: Title, { lead }: Title): boolean {
  if (!credit || !lead || lead[0] === 'work') return false;
  const { surname, forenames } = nameProfile(...lead);
  const words = credit.split(' ');
  const [initial] = forenames[0] ?? '';
  const named = titleWords(surname).every((word) => words.includes(word));
  return named && words.some((word) => word.startsWith(initial ?? ''));
}

function authorshipOf(a: Title, b: Title): Authorship | undefined {
  if (a.related?.includes(b.id) || b.related?.includes(a.id)) return undefined;
  if (a.derivation !== b.derivation) return undefined;
  if (a.numbers && b.numbers && a.numbers !== b.numbers) return undefined;
  if (a.lead?.join() === b.lead?.join()) return 'same';
  if (a.derivation) return undefined;
  if (a.lead?.[0] === 'work' || b.lead?.[0] === 'work') {
    // One names a part by way of a division of the whole, as older rules did, and one directly.
    const [short = '', long = ''] = [a, b].map(({ lead }) => lead?.[1] ?? '').sort();
    const between = a.lead?.[0] === b.lead?.[0] && long.startsWith(`${short}. `);
    const numbered = /\d/.test(titleWords(`${a.text} ${long.slice(short.length)}`).join());
    return between && !numbered ? 'level' : undefined;
  }
  if (a.lead && b.lead && mayBeOne(nameProfile(...a.lead), nameProfile(...b.lead))) return 'alike';
  if (credits(a, b) || credits(b, a)) return 'credited';
  const [unnamed, named] = a.lead ? [b, a] : [a, b];
  // A book that names someone else, or a retelling, only has the same title.
  const another = /[a-z]{3}/.test(unnamed.credit ?? '') || named.adapts;
  return unnamed.lead || another ? undefined : 'anonymous';
}

/** One title says less with no creator to share, or with a body, which may use it many times. */
const isLoose = (a: Title, b: Title): boolean =>
  [a, b].every(({ lead }) => !lead || lead[0] === 'corporate-body');

/** "Grade 3" and "1950-1960" tell of the contents. A lone year or number only frees a heading. */
const designationsIn = ({ provisional = '' }: Title): string =>
  provisional
    .split(' : ')
    .map(titleWords)
    .filter((words) => words.length > 1 && words.some((word) => /\d/.test(word)))
    .join();

function byOwnTitles(a: Title, b: Title, authorship: Authorship): Likeness {
  const qualifiers = [a, b].flatMap(({ provisional }) => (provisional ? `(${provisional})` : []));
  const favours = qualifiers.length === 1 ? (a.provisional ? b : a).id : undefined;
  if (a.weak) return { reason: 'weak-title', favours };
  if (authorship !== 'same') return { reason: 'same-title' };
  if (qualifiers.length === 0) return { reason: 'article' };
  const weight = isLoose(a, b) || qualifiers.length > 1 ? WEAK : undefined;
  return { reason: 'qualifier', detail: inWords(qualifiers), favours, weight };
}

const isHeading = ({ as }: Title): boolean => !as || as === 'former-title';

function byOneTitle(a: Title, b: Title, authorship: Authorship): Likeness | undefined {
  if (!a.as && !b.as) return byOwnTitles(a, b, authorship);
  const [first, { as = 'former-title', portion }] =
    !a.as || (b.as && isHeading(a)) ? [a, b] : [b, a];
  const detail = quoted(first.text);
  if (first.weak) return isHeading(a) && isHeading(b) ? { reason: 'weak-title' } : undefined;
  if (!isHeading(first)) {
    const whole = [a, b].every((one) => /^(variant|translation)/.test(one.as!) && !one.portion);
    // The parts of a whole often all bear its title.
    const parts = a.lead?.[0] === 'work';
    const telling = whole && !parts && !isLoose(a, b) && authorship !== 'anonymous';
    return telling ? { reason: 'shared-variant', detail } : undefined;
  }
  if (portion && (isLoose(a, b) || !['same', 'alike'].includes(authorship))) return undefined;
  const weight = isLoose(a, b) || portion ? WEAK : undefined;
  return { reason: as === 'former-title' ? 'variant-title' : as, detail, weight };
}

/** Words that, put before a title, make that of a volume which holds the work or is about it. */
const ANOTHER_WORK = /\b(?:and|et|und|y|e|og|och|en|or|to|for|from|on|about|\d+)\b|\bthe$/;

const numbersIn = (key: string): string => key.split(' ').filter(isNumbering).join();

function isRespelled(a: string, b: string): boolean {
  if (couldBeMistyped(a, b)) return true;
  return (
    a.includes(' ') && numbersIn(a) === numbersIn(b) && spelledAlike(titleWords(a), titleWords(b))
  );
}

/** `order` ends with the title as it is compared. */
function byNearTitles(a: Title, b: Title): Likeness | undefined {
  const [one = '', other = ''] = [a, b].map(({ order }) => order.split('!').at(-1)!);
  if (one === other || (!isHeading(a) && !isHeading(b))) return undefined;
  const lesser = [a, b].find((title) => !isHeading(title));
  if (isRespelled(one, other)) {
    if (lesser?.as === 'translation')
      return { reason: 'near-translation', detail: quoted(lesser.text) };
    return { reason: 'typo', weight: isLoose(a, b) || lesser ? 30 : undefined };
  }
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (lesser ?? a.several ?? b.several ?? isLoose(a, b)) return undefined;
  const opening = long.slice(0, -short.length - 1);
  if (!short.includes(' ') || !long.endsWith(` ${short}`)) return undefined;
  return ANOTHER_WORK.test(opening)
    ? undefined
    : { reason: 'longer-title', detail: quoted(opening) };
}

const fullnessOf = ({ lead }: Title): number => (lead ? 1 + +isDated(nameProfile(...lead)) : 0);

function comparing(byTitles: typeof byOneTitle): Family<Title>['compare'] {
  return (a, b) => {
    const authorship = authorshipOf(a, b);
    const found = authorship && byTitles(a, b, authorship);
    if (!found || designationsIn(a) !== designationsIn(b)) return undefined;
    if (authorship === 'same') return found;
    const weight = Math.round((found.weight ?? REASONS[found.reason].weight) * SHARES[authorship]);
    const fuller = fullnessOf(a) - fullnessOf(b);
    const favours = fuller === 0 ? found.favours : (fuller > 0 ? a : b).id;
    return { ...found, weight, favours, besides: `${authorship}-lead` };
  };
}

/** Under the whole of a title. */
export const TITLES: Family<Title> = {
  name: 'title',
  compare: comparing(byOneTitle),
  // The work's own facts come first, and its publications add whom they name.
  combine(all) {
    const words = new Set(all.flatMap(({ credit }) => credit?.split(' ') ?? []));
    return [{ ...all[0]!, credit: [...words].join(' ') || undefined }];
  },
};

/** Under a title's opening or its ending, one of which a slip leaves as it was. */
export const SPELLINGS: Family<Title> = {
  name: 'spelling',
  compare: comparing(byNearTitles),
  combine: (all) => [...new Map(all.map((title) => [title.order, title])).values()],
};
