// Why two entities may be one, and how much each reason counts.
import { compareText } from '../../entity.ts';
import { inWords } from '../comparison.ts';

interface Row {
  weight: number;
  /** `%` stands for the words that it quotes. */
  says: string;
  /** It adds to other reasons, and is none by itself. */
  supports?: true;
  /** It counts for less the more entities it fits, and for nothing if it fits many. */
  vague?: true;
}

const ROWS = {
  heading: { weight: 100, says: 'They have the same heading.' },
  identifier: { weight: 80, says: 'Both have the identifier %.' },

  pseudonym: {
    weight: 70,
    says: 'One is a pseudonym of the other, and so the same identity (Yee 0.10).',
  },
  'earlier-name': {
    weight: 50,
    says: 'One is linked as the other’s earlier name. A change of name alone makes no new identity (Yee 0.10).',
  },
  'see-also': { weight: 30, says: 'A see-also reference joins them, as it does for a pseudonym.' },
  'named-together': {
    weight: 75,
    says: 'They have the same years of birth and death, and both are named on %: perhaps a pseudonym (Yee 0.10).',
  },
  'same-life': {
    weight: 55,
    says: 'They have the same years of birth and death, and each has a work called %.',
  },
  'shared-title': { weight: 25, says: 'Each has a work called %.', supports: true },
  'variant-name': { weight: 60, says: 'One has the other’s name as a variant: %.', vague: true },
  'dates-agree': { weight: 70, says: 'The names are the same, and their dates do not conflict.' },
  'no-dates': { weight: 55, says: 'The names are the same, but only one has dates.', vague: true },
  addition: { weight: 45, says: 'The names differ only by an addition or in form.', vague: true },
  'fuller-dated': { weight: 65, says: 'One is a fuller form of the other, and their dates agree.' },
  fuller: { weight: 24, says: 'One could be a fuller form of the other.', vague: true },
  'other-form': {
    weight: 55,
    says: 'They have the same dates, and part of their names in common.',
  },
  respelled: { weight: 15, says: 'The surnames differ only slightly in spelling.', vague: true },
  'mistyped-name': { weight: 35, says: 'The names differ slightly, and each has a work called %.' },
  'former-name': { weight: 20, says: 'One is like a former heading of the other: %.', vague: true },

  isbn: { weight: 30, says: 'Each has a publication with the ISBN %.', supports: true },
  article: {
    weight: 55,
    says: 'The titles differ only by an article, in punctuation or in how a number is written.',
  },
  'same-title': { weight: 55, says: 'They have the same title.', vague: true },
  initials: { weight: 30, says: 'One title is the initials of the other.', vague: true },
  'shared-variant': { weight: 24, says: 'Both are also known as %.', vague: true },
  typo: { weight: 50, says: 'The titles differ only slightly in spelling.', vague: true },
  'variant-title': { weight: 42, says: 'One has the other’s title as a variant: %.', vague: true },
  translation: { weight: 52, says: 'A translation of one has the other’s title: %.', vague: true },
  'near-translation': {
    weight: 40,
    says: 'A translation of one has nearly the other’s title: %.',
    vague: true,
  },
  subtitle: { weight: 45, says: 'The titles differ only by a subtitle or a series.', vague: true },
  'longer-title': { weight: 28, says: 'One title only adds opening words: %.', vague: true },
  qualifier: {
    weight: 32,
    says: 'They have one title, and only a provisional qualifier parts them: %.',
    vague: true,
  },
  'weak-title': {
    weight: 14,
    says: 'They have one title, but it is too general to tell whether the contents are the same.',
  },
  'alike-lead': { weight: 0, says: 'Their creators’ names may be one.', supports: true },
  'credited-lead': {
    weight: 0,
    says: 'One names the other’s creator, but is not entered under that name.',
    supports: true,
  },
  'anonymous-lead': { weight: 0, says: 'One has no creator.', supports: true },
  'level-lead': {
    weight: 0,
    says: 'They are parts of one whole, and only one is named by way of a division of it.',
    supports: true,
  },

  alike: { weight: 50, says: 'Nothing that is recorded tells these expressions apart.' },
  unrecorded: {
    weight: 26,
    says: 'They differ only in that one does not record its %.',
    vague: true,
  },
  contributor: { weight: 22, says: 'They differ only in that one does not name %.', vague: true },

  edition: { weight: 25, says: 'They agree in %.' },
  'edition-differs': { weight: 0, says: 'They differ in %.', supports: true },
} satisfies Record<string, Row>;

export type Reason = keyof typeof ROWS;
export const REASONS: Record<Reason, Row> = ROWS;

export interface Evidence {
  reason: Reason;
  /** The words that the reason quotes. */
  detail?: string | undefined;
  weight: number;
}

const MOST_QUOTED = 3;
/** What each further instance of a reason adds, up to as many as are quoted. */
const AGAIN = 5;

function byReason(all: readonly Evidence[]): (Evidence & { details: string[] })[] {
  const reasons = [...new Set(all.map(({ reason }) => reason))].map((reason) => {
    const own = all.filter((one) => one.reason === reason);
    const details = [...new Set(own.flatMap(({ detail }) => detail ?? []))].sort();
    const best = own.reduce((most, { weight }) => Math.max(most, weight), 0);
    const repeats = Math.max(Math.min(details.length, MOST_QUOTED) - 1, 0);
    return { reason, details, weight: best + AGAIN * repeats };
  });
  return reasons.sort((a, b) => b.weight - a.weight || compareText(a.reason, b.reason));
}

/** How well evidenced a pair is. Undefined if it is no candidate. */
export function scoreOf(all: readonly Evidence[]): number | undefined {
  if (all.every(({ reason }) => REASONS[reason].supports)) return undefined;
  return byReason(all).reduce((sum, { weight }) => sum + weight, 0);
}

/** The reasons in a cataloger's words, the strongest first. */
export function wordingOf(all: readonly Evidence[]): { reason: Reason; text: string }[] {
  return byReason(all).map(({ reason, details }) => {
    const more = details.length - MOST_QUOTED;
    const quoted = [...details.slice(0, MOST_QUOTED), ...(more > 0 ? [`${more} more`] : [])];
    return { reason, text: REASONS[reason].says.replace('%', () => inWords(quoted)) };
  });
}
