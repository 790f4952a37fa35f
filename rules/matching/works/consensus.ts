// A record may say of its work what is true only of its own edition. Such a claim is made only if
// the work's other records bear it out.
import type { Description, IncomingValue } from '../../incoming/description.ts';
import { titleKey } from '../../incoming/description.ts';
import { incomingHeading } from '../../incoming/heading.ts';
import { groupBy } from '../clusters.ts';

/** What one record claims, each claim as “element|text”. */
export interface Claims {
  work: string[];
  expression: string[];
  /** Its title proper, with the language of that. */
  title: [language: string, claim: string] | undefined;
  /** When its own edition came out. */
  year: number | undefined;
}

export const CLAIMED = {
  work: ['date', 'form', 'encoding'],
  expression: ['appendage', 'extent'],
};

const claimOf = ({ element, text }: IncomingValue): string => `${element}|${text}`;
const titleClaim = ({ text = '' }: IncomingValue): string => `title|${titleKey(text)}`;

export function claimsIn({ work, expression, titles, year }: Description): Claims {
  const claims = (values: IncomingValue[], elements: string[]): string[] => [
    ...new Set(values.filter(({ element }) => elements.includes(element)).map(claimOf)),
  ];
  const title = titles.find(({ language }) => language);
  return {
    work: claims(work, CLAIMED.work),
    expression: claims(expression, CLAIMED.expression),
    title: title && [title.language!, titleClaim(title)],
    year,
  };
}

const LITERARY = /^form\|(?:novel|short story|drama|poetry|essay|letters|speech|humor)/;
const FICTION = /^form\|(?:fiction|novel|short story)$/;
/** A work is seldom first published later than this after its author's death. */
const POSTHUMOUS_YEARS = 10;

function tally(claims: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const claim of claims) counts.set(claim, (counts.get(claim) ?? 0) + 1);
  return counts;
}

function agreedKinds(all: readonly Claims[]): string[] {
  const counts = tally(all.flatMap(({ work }) => work.filter((one) => !one.startsWith('date'))));
  const having = (kind: RegExp): number =>
    all.filter(({ work }) => work.some((one) => kind.test(one))).length;
  const [literary, fiction] = [having(LITERARY), having(FICTION)];
  // Most records leave the literary form uncoded, or code only that it is fiction.
  const agreed = [...counts].filter(([claim, count]) =>
    LITERARY.test(claim)
      ? count * 2 > literary && count * 10 >= all.length
      : claim === 'form|fiction'
        ? fiction * 3 >= all.length
        : count * 2 > all.length || (claim.includes('television') && count * 3 >= all.length),
  );
  const specific = agreed.some(([claim]) => LITERARY.test(claim));
  return agreed.map(([claim]) => claim).filter((claim) => !specific || claim !== 'form|fiction');
}

function agreedDate(all: readonly Claims[], died: number | undefined): string[] {
  const yearIn = (claim: string): number => Number(/\d{4}/.exec(claim)?.[0] ?? 0);
  const [earliest] = all
    .flatMap(({ work }) => work.filter((one) => one.startsWith('date')))
    .sort((a, b) => yearIn(a) - yearIn(b));
  const limit = all.reduce(
    (least, { year }) => Math.min(least, year ?? least),
    (died ?? Infinity) + POSTHUMOUS_YEARS,
  );
  return earliest && yearIn(earliest) <= limit ? [earliest] : [];
}

/** The title that most of its editions in each language have. */
function agreedTitles(all: readonly Claims[]): string[] {
  const titles = all.flatMap(({ title }) => (title ? [title] : []));
  return [...groupBy(titles, ([language]) => language)].map(([language, group]) => {
    const counts = [...tally(group.map(([, claim]) => claim))];
    return `${language} ${counts.sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))[0]![0]}`;
  });
}

export interface Consensus {
  /** The claims about the work that stand. */
  work: string[];
  /** For each record, those of its claims that do not. */
  disputed: string[][];
}

/** `expression` is the same for the records of one expression. `died` is the year of its author's death. */
export function consensusOf(
  records: readonly { claims: Claims; expression: string }[],
  died?: number,
): Consensus {
  const all = records.map(({ claims }) => claims);
  const work = [...agreedKinds(all), ...agreedDate(all, died)];
  const titles = agreedTitles(all);
  const unanimous = new Map(
    [...groupBy(records, ({ expression }) => expression)].map(([key, group]) => {
      const counts = tally(group.flatMap(({ claims }) => claims.expression));
      return [key, (claim: string) => counts.get(claim) === group.length];
    }),
  );
  const disputed = records.map(({ claims, expression }) => [
    ...claims.work.filter((claim) => !work.includes(claim)),
    ...claims.expression.filter((claim) => !unanimous.get(expression)!(claim)),
    ...(claims.title && !titles.includes(claims.title.join(' ')) ? [claims.title[1]] : []),
  ]);
  return { work, disputed };
}

const COMICS = /comic|cómic|graphic novel|tegneserie|bandes dessin/i;

/** A comic among the editions of a novel keeps its genre to itself. */
export function withoutDisputed(
  description: Description,
  disputed: readonly string[],
): Description {
  if (disputed.length === 0) return description;
  const stands = (value: IncomingValue): boolean => !disputed.includes(claimOf(value));
  const comics = disputed.includes('form|comic strip')
    ? description.work.filter(
        ({ element, to }) => /^(genre|subject)$/.test(element) && COMICS.test(incomingHeading(to!)),
      )
    : [];
  const moved = (element: string): IncomingValue[] =>
    comics.filter((one) => one.element === element);
  return {
    ...description,
    work: description.work.filter((value) => stands(value) && !comics.includes(value)),
    expression: [...description.expression.filter(stands), ...moved('subject')],
    manifestation: [...description.manifestation, ...moved('genre')],
  };
}

/** The record's title, if it is the one that its work has in its language. */
export const usualTitleIn = (
  { titles }: Description,
  disputed: readonly string[],
): IncomingValue[] =>
  titles.filter((title) => title.language && !disputed.includes(titleClaim(title)));
