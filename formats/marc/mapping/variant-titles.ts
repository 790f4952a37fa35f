// A record's own titles, which become variants of its work or of its translation.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { VARIANT_TITLE_INDICATORS } from '../coded-terms.ts';
import type { Coded } from './codes.ts';
import { firstOf, from, piecesOf, type Field } from './field.ts';
import { citesOriginal } from './original-titles.ts';
import { plain } from './punctuation.ts';
import { titleValue } from './work-names.ts';

/** The type of variant, by its tag. A 246 has its type in an indicator. */
const TYPES: Record<string, string | undefined> = {
  210: 'abbreviated title',
  222: 'key title',
  242: 'translation of title by cataloging agency',
  245: undefined,
  246: undefined,
  247: 'earlier title',
};
const BY_INDICATOR = new Map(
  Object.entries(VARIANT_TITLE_INDICATORS).map(([type, code]) => [code, type]),
);

/** What stands above the title on one title page is seldom a title. */
export const isAtHead = (field: Field): boolean => /^at head/i.test(firstOf(field, 'i') ?? '');

export function titlesIn(fields: Field[], { languages }: Coded): IncomingValue[] {
  const language = languages[0]?.tag;
  return fields
    .filter((field) => field.tag in TYPES && !citesOriginal(field) && !isAtHead(field))
    .flatMap((field) => {
      const pieces = piecesOf(field, 'anp');
      const text = pieces
        .map((piece) => plain(piece.text))
        .filter(Boolean)
        .join('. ');
      if (!text) return [];
      const proper = field.tag === '245';
      const skip = proper ? field.ind2 : undefined;
      const title = titleValue('variant-title', text.replace(/(?<!\.)\.\. /g, '. '), {
        skip,
        language,
      });
      const type = field.tag === '246' ? BY_INDICATOR.get(field.ind2) : TYPES[field.tag];
      if (type) title.roles = [type];
      if (field.script) title.script = field.script;
      // Any other title may be in any language.
      if (proper && languages.length === 1) title.language = language;
      return from(field, pieces, title);
    });
}
