// Puts the entities that a row may mean in order, and says whether it surely means the first.
import { compareText, type Entity } from '../../entity.ts';
import type { Headings } from '../../headings/index.ts';
import { fitOf } from './entities.ts';
import type { Fit } from './fit.ts';
import { PROPERTIES } from './properties.ts';

export interface Row {
  text: string;
  /** By the keys of `PROPERTIES`. Any one of a property's values may agree. */
  properties: [key: string, values: string[]][];
  /** Whether it is known what kind of thing the text names. */
  typed: boolean;
}

export interface Found {
  /** Each with whatever below it bears the title that was asked for. */
  entities: Map<Entity, Entity[]>;
  /** Whether some that it could mean may have been left out. */
  more: boolean;
}

export interface Ranked extends Fit {
  entity: Entity;
  /** How many of the properties agree. One that does so exactly counts twice. */
  confirmed: number;
  match: boolean;
}

/** From this score up, a property makes good what a name or title left out. */
const COMPLETED_FROM = 75;

function judged(row: Row, entity: Entity, below: Entity[], headings: Headings): Ranked {
  const fit = fitOf(row.text, entity, headings, below);
  const verdicts = row.properties.map(([key, values]) => {
    const property = PROPERTIES[key]!;
    if (!property.types.includes(entity.type)) return undefined;
    const each = values.map((value) => property.agrees(value, entity, headings));
    return (['exactly', true, false] as const).find((verdict) => each.includes(verdict));
  });
  const ranked = { ...fit, entity, confirmed: 0, match: false };
  if (verdicts.includes(false)) return { ...ranked, grade: 'unlike', score: fit.score / 2 };
  if (fit.grade === 'unlike') return ranked;
  // A scheme says where to look, and nothing of which is meant.
  const telling = verdicts.filter((one, i) => one && row.properties[i]![0] !== 'scheme');
  const confirmed = telling.length + telling.filter((one) => one === 'exactly').length;
  if (confirmed > 0 && fit.score >= COMPLETED_FROM) {
    const score = Math.max(fit.score, Math.min(88 + fit.score / 10 + confirmed, 100));
    return { ...ranked, confirmed, grade: 'whole', score };
  }
  if (confirmed > 0) return { ...ranked, confirmed, score: fit.score + 8 };
  // The row says more of it than the catalog can bear out.
  const unchecked = row.properties.some(
    ([key], i) =>
      !verdicts[i] && key !== 'identifier' && PROPERTIES[key]!.types.includes(entity.type),
  );
  if (!unchecked || fit.grade === 'whole') return ranked;
  return { ...ranked, grade: 'possible', score: Math.min(fit.score, 75) };
}

function isSure([first, ...others]: Ranked[], { typed }: Row, more: boolean): boolean {
  if (first?.grade === 'whole') {
    const rivals = others.filter(({ grade, confirmed }) => grade === 'whole' || confirmed > 0);
    // An omnibus is often filed under the title of the first work in it, too.
    const yields = ({ confirmed, variant, entity }: Ranked): boolean =>
      confirmed < first.confirmed ||
      (confirmed === first.confirmed && entity.type === 'work' && !!variant && !first.variant);
    return rivals.every(yields);
  }
  // A book is often named after its subject, so a title counts only where works are asked for.
  const counts = ({ grade, entity }: Ranked): boolean =>
    grade !== 'unlike' && (typed || entity.type !== 'work');
  return first?.grade === 'bare' && counts(first) && !more && !others.some(counts);
}

export function rank(row: Row, { entities, more }: Found, headings: Headings): Ranked[] {
  const filing = ({ entity }: Ranked): string => headings.of(entity.id)!.filing + entity.id;
  const ranked = [...entities]
    .map(([entity, below]) => judged(row, entity, below, headings))
    .sort(
      (a, b) => b.score - a.score || b.confirmed - a.confirmed || compareText(filing(a), filing(b)),
    );
  if (isSure(ranked, row, more)) ranked[0]!.match = true;
  return ranked;
}
