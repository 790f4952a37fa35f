// The lines by which a reader tells works and editions apart. Pages with and without scripts share them.
import { typeLabel, type EntityType } from '../entity.ts';
import { counted } from '../text/counted.ts';

/** A work's page lists so many editions, and then offers more. */
export const FIRST_EDITIONS = 12;

const EVERYDAY: Partial<Record<EntityType, string>> = {
  expression: 'version',
  'title-manifestation': 'title',
  manifestation: 'edition',
  item: 'copy',
  concept: 'subject',
};

/** What a reader calls a type of entity. */
export const everydayLabel = (type: EntityType): string => EVERYDAY[type] ?? typeLabel(type);

interface Dated {
  firstDate?: number | undefined;
  earliestEdition?: number | undefined;
}

/** A reprint's date is not the work's, so it is said to be what it is. */
export function dateLine({ firstDate, earliestEdition }: Dated): string | undefined {
  if (firstDate !== undefined) return String(firstDate);
  return earliestEdition === undefined ? undefined : `earliest edition here ${earliestEdition}`;
}

export const countLine = (type: string, count: number | undefined): string | undefined =>
  count ? counted(count, type === 'work' ? 'edition' : 'work') : undefined;

type Said = Partial<
  Record<'date' | 'publisher' | 'format' | 'title' | 'version', string | undefined>
>;

export const editionLabel = ({ date, publisher, title }: Said): string =>
  [date, publisher].filter(Boolean).join(' · ') || (title ?? 'Undated edition');

export const editionDetail = (edition: Said & { languages: string[] }): string[] =>
  [edition.languages.join(', '), edition.version].filter((part): part is string => !!part);

const PLURALS: Partial<Record<EntityType, string>> = {
  item: 'copies',
  family: 'families',
  'corporate-body': 'corporate bodies',
  'genre-form': 'genres/forms',
};

/** "3 copies", "1 work". */
export const countedOfType = (count: number, type: EntityType): string =>
  counted(count, everydayLabel(type), PLURALS[type]);
