// Whether two descriptions are of one edition. Each field is compared alone, and the weights add up.
import { vetoed, type Comparison, type Verdict } from '../comparison.ts';
import { isOneEditApart } from '../titles/spelling.ts';
import { align, isNumbering } from '../titles/title-words.ts';
import { isWeak } from '../titles/weak-titles.ts';
import type { EditionProfile } from './profile.ts';

/** `near` is what a slip or another habit of transcription explains. Undefined if either is silent. */
type Outcome = 'same' | 'near' | 'other' | undefined;

interface Field {
  says: string;
  compare: (a: EditionProfile, b: EditionProfile) => Outcome;
  weights: Record<NonNullable<Outcome>, number>;
  /** If the field is `other`, the two are at best this. */
  atBest?: 'doubtful' | 'different';
}

/** What is not in print seldom has pages to check, so more must agree. */
const THRESHOLDS = { sameInPrint: 67, same: 74, doubtful: 44 };
/** Two books as long as this seldom have one length by chance. */
const LEAST_TELLING_PAGES = 40;

const READ = /^(?:text|notated)/;

const meet = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.some((one) => b.includes(one));

function bySets(a: readonly string[], b: readonly string[]): Outcome {
  if (a.length === 0 || b.length === 0) return undefined;
  return meet(a, b) ? 'same' : 'other';
}

/** One may abbreviate the other, or be it mistyped. */
const couldName = (a: string, b: string): boolean =>
  a.startsWith(b) || b.startsWith(a) || (a.length > 4 && isOneEditApart(a, b));

function byWords(a: readonly string[], b: readonly string[]): Outcome {
  if (a.length === 0 || b.length === 0) return undefined;
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  const found = fewer.filter((word) => more.some((other) => couldName(word, other))).length;
  return found * 2 >= fewer.length ? 'same' : found > 0 ? 'near' : 'other';
}

const ofOneLength = ({ pages: [a = 0] }: EditionProfile, { pages: [b] }: EditionProfile): boolean =>
  a === b && a >= LEAST_TELLING_PAGES;

function byTitle(a: EditionProfile, b: EditionProfile): Outcome {
  const { shared, within, after } = align(a.title, b.title);
  // What one has in its title, the other may have in its statement of responsibility or its heading.
  const unexplained = (words: string[], { credit, names }: EditionProfile): string[] =>
    words.filter((word) => !credit.includes(word) && !names.includes(word));
  const [inA, inB] = [unexplained(within[0], b), unexplained(within[1], a)];
  const [restA, restB] = [unexplained(after[0], b), unexplained(after[1], a)];
  const [onlyA, onlyB] = [
    [...inA, ...restA],
    [...inB, ...restB],
  ];
  if (shared < Math.min(a.proper, b.proper) * 0.7) return 'other';
  const numbers = (words: string[]): string => words.filter(isNumbering).join('');
  if (numbers(onlyA) && numbers(onlyB) && numbers(onlyA) !== numbers(onlyB)) return 'other';
  const [fewer, more] = onlyA.length <= onlyB.length ? [onlyA, onlyB] : [onlyB, onlyA];
  // Each has a word that the other has not, which may be all that tells two reports apart.
  if (fewer.length > 0)
    return shared >= 3 && fewer.length <= Math.max(1, shared / 2) ? 'near' : 'other';
  // One only leaves words out. A subtitle often is, but what is added to a title may make another.
  const fuller = more === onlyA ? a : b;
  const added = more.filter((word) => fuller.title.slice(0, fuller.proper).includes(word));
  if (added.length === 0 || ofOneLength(a, b)) return 'same';
  return shared < 4 || added.some(isNumbering) || (inA.length + inB.length > 0 && shared < 8)
    ? 'near'
    : 'same';
}

function byYear({ years: a }: EditionProfile, { years: b }: EditionProfile): Outcome {
  if (a.length === 0 || b.length === 0) return undefined;
  if (a[0] === b[0]) return 'same';
  return meet(a, b) || Math.abs(a[0]! - b[0]!) === 1 ? 'near' : 'other';
}

function byExtent(a: EditionProfile, b: EditionProfile): Outcome {
  const [one, other] = [a.pages[0], b.pages[0]];
  if (a.volumes && b.volumes && (a.volumes > 1 || b.volumes > 1))
    return a.volumes === b.volumes ? 'same' : 'other';
  if (one === undefined || other === undefined)
    return (one ?? other) && (a.volumes ?? b.volumes ?? 0) > 1 ? 'other' : undefined;
  if (one === other) return 'same';
  return Math.abs(one - other) <= 2 || meet(a.pages, b.pages) ? 'near' : 'other';
}

/** Whether one numbering is the other, or only goes on from it. */
const beginAlike = (a: string, b: string): boolean =>
  `${a} `.startsWith(`${b} `) || `${b} `.startsWith(`${a} `);

function byEdition(a: EditionProfile, b: EditionProfile): Outcome {
  if (a.edition && b.edition) return beginAlike(a.edition, b.edition) ? 'same' : 'other';
  const later = ({ edition = '1', editionWords }: EditionProfile): boolean =>
    edition !== '1' || editionWords.length > 0;
  if (later(a) !== later(b)) return 'near';
  return bySets(a.editionWords, b.editionWords);
}

function byNames(a: EditionProfile, b: EditionProfile): Outcome {
  const names = (one: EditionProfile, other: EditionProfile): boolean =>
    one.names.some((name) =>
      [...other.names, ...other.credit, ...other.publisher].some(
        (word) => couldName(name, word) && word.length > 1,
      ),
    );
  if (names(a, b) || names(b, a)) return 'same';
  if (a.names.length > 0 && b.names.length > 0) return 'other';
  return byWords(a.credit, b.credit);
}

function bySeries({ series: a }: EditionProfile, { series: b }: EditionProfile): Outcome {
  return a.some((one) => b.some((other) => beginAlike(one, other))) ? 'same' : bySets(a, b);
}

function byPublisher(a: EditionProfile, b: EditionProfile): Outcome {
  const outcome = byWords(a.publisher, b.publisher);
  if (outcome !== 'other') return outcome;
  const abbreviates = (one: EditionProfile, { publisher }: EditionProfile): boolean =>
    one.publisher.some(
      (word) =>
        word.length > 2 &&
        publisher
          .map(([letter]) => letter)
          .join('')
          .includes(word),
    );
  // One cataloger names the body that issued it, and another its printer.
  const issuedBy = (one: EditionProfile, other: EditionProfile): boolean =>
    ofOneLength(a, b) && one.publisher.some((word) => other.names.includes(word));
  const explained = [abbreviates, issuedBy].some((test) => test(a, b) || test(b, a));
  return explained || bySeries(a, b) === 'same' ? 'near' : 'other';
}

/** The code is often wrong, and a translation would have neither so long a title nor its length. */
function byLanguage(a: EditionProfile, b: EditionProfile): Outcome {
  const outcome = differing(a.language, b.language);
  return outcome && ofOneLength(a, b) && Math.min(a.title.length, b.title.length) > 3
    ? 'near'
    : outcome;
}

const field = (
  says: string,
  compare: Field['compare'],
  [same, near, other]: [number, number, number],
  atBest?: Field['atBest'],
): Field => ({ says, compare, weights: { same, near, other }, atBest });

const differing = <Item>(a: Item | undefined, b: Item | undefined): Outcome =>
  a !== undefined && b !== undefined && a !== b ? 'other' : undefined;

const FIELDS: Field[] = [
  field('content type', (a, b) => differing(a.content, b.content), [0, 0, 0], 'different'),
  field('format', (a, b) => differing(a.format, b.format), [0, 0, -10], 'doubtful'),
  field('edition statement', byEdition, [4, -14, 0], 'different'),
  field('year', byYear, [20, 2, -25], 'doubtful'),
  field('title', byTitle, [30, 14, -12], 'doubtful'),
  field('extent', byExtent, [20, 8, -14], 'doubtful'),
  field('publisher', byPublisher, [10, 4, -14], 'doubtful'),
  field('place', (a, b) => byWords(a.place, b.place), [3, 2, -10]),
  field('creator', byNames, [7, 0, -10]),
  field('number in series', bySeries, [6, 0, -25], 'doubtful'),
  field('language', byLanguage, [0, 0, -10], 'doubtful'),
  field('ISBN', (a, b) => bySets(a.isbns, b.isbns), [25, 0, -20], 'doubtful'),
  field('publisher’s number', (a, b) => bySets(a.marks, b.marks), [15, 0, -40], 'doubtful'),
  field(
    'record number',
    (a, b) => (meet(a.recordNumbers, b.recordNumbers) ? 'same' : undefined),
    [45, 0, 0],
  ),
  field(
    'height',
    (a, b) => (Math.abs((a.height ?? NaN) - (b.height ?? NaN)) > 3 ? 'other' : undefined),
    [0, 0, -5],
  ),
];

export interface EditionComparison extends Comparison {
  /** Whether something that both state tells them apart, so that no third can join them. */
  conflicting: boolean;
  /** Whether they are surely of one work, even if they are two editions. */
  oneWork: boolean;
}

export function compareEditions(a: EditionProfile, b: EditionProfile): EditionComparison {
  if (a.serial !== b.serial)
    return { ...vetoed('mode of issuance'), conflicting: true, oneWork: false };
  const outcomes: Partial<Record<string, Outcome>> = {};
  const [agree, differ] = [[] as string[], [] as string[]];
  let [score, atMost] = [0, 'same' as Verdict];
  for (const { says, compare, weights, atBest } of FIELDS) {
    const outcome = (outcomes[says] = compare(a, b));
    if (!outcome) continue;
    if (outcome === 'other' && atBest && atMost !== 'different') atMost = atBest;
    score += weights[outcome];
    (outcome === 'same' ? agree : differ).push(says);
  }
  const has = (says: string): boolean => outcomes[says] === 'same';
  const lacks = (says: string): boolean => outcomes[says] !== 'other';
  const weak = [a, b].some(({ title }) => isWeak(title.join(' ')));
  // An ISBN is kept from one printing to the next.
  const numbered = (has('ISBN') && outcomes.year !== 'near') || has('record number');
  // The extent of a disc or a film tells little, and its prints and pressings differ in much else.
  const dated =
    has('year') &&
    (!weak || has('creator')) &&
    (READ.test(a.content ?? 'text') || has('publisher’s number'));
  const sure = has('title') && (numbered || dated);
  const verdict =
    atMost === 'different' || score < THRESHOLDS.doubtful
      ? 'different'
      : atMost === 'same' &&
          sure &&
          score >= THRESHOLDS[a.format === 'print' ? 'sameInPrint' : 'same']
        ? 'same'
        : 'doubtful';
  // One length under nearly one title is one text, whoever printed it and when.
  const titled = has('title') || (lacks('title') && has('year'));
  const lengths = [a.title.length, b.title.length].sort((x, y) => x - y) as [number, number];
  const fullyTitled = has('title') && lengths[0] >= 3 && lengths[0] >= 0.6 * lengths[1];
  const issued = has('year') && (has('publisher') || has('place'));
  // Retellings and comics of one classic have one title, and often 48 or 64 pages.
  const slim = (a.pages[0] ?? Infinity) <= 96 && outcomes.publisher === 'other';
  const oneWork =
    !weak &&
    ((titled && has('extent') && ((has('creator') && !slim) || issued)) ||
      (fullyTitled && has('year') && (has('creator') || (issued && lacks('creator'))))) &&
    [
      'content type',
      'edition statement',
      'language',
      'number in series',
      'publisher’s number',
    ].every(lacks);
  return { verdict, score, agree, differ, conflicting: atMost !== 'same', oneWork };
}
