// What tells a work from its namesakes, when its title cannot.
import { nameKey, type IncomingEntity } from '../../../rules/incoming/description.ts';
import { yearOf } from '../../../rules/text/dates.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import { FILM } from '../../../rules/vocabularies/moving-images.ts';
import type { Coded } from './codes.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { directorsIn } from './films.ts';
import { nameIn } from './names.ts';
import { reportNumberOf } from './parts.ts';
import { unpunctuated } from './punctuation.ts';
import { surnameIn } from './relators.ts';
import { isCollective, isGenericSerial } from './title-words.ts';

function isNameOf(creator: IncomingEntity | undefined, title: string): boolean {
  const names = creator?.values.filter(({ element }) => /^(name|fuller-form)$/.test(element)) ?? [];
  const words = normalize(names.map(({ text }) => text).join(' ')).split(' ');
  return title.split(' ').every((word) => words.includes(word));
}

/** What else must agree when a title cannot identify a work by itself. */
export function distinctionOf(
  fields: Field[],
  title: string,
  creator: IncomingEntity | undefined,
  coded: Coded,
): string[] | undefined {
  const [imprint] = tagged(fields, '260 264');
  const publisher = normalize(firstOf(imprint, 'b') ?? '');
  const entries = tagged(fields, '700 710 711');
  const [added] = entries
    .filter((field) => !coded.movingImage || !firstOf(field, 't'))
    .flatMap((field) => nameIn(field) ?? []);
  const subtitle = normalize(firstOf(tagged(fields, '245')[0], 'b') ?? '');
  const year = String(coded.year ?? yearOf(firstOf(imprint, 'c')));
  // With no publisher and no date, nothing could agree.
  const issue = publisher || year !== 'undefined' ? [publisher, year] : [coded.digest];
  if (coded.movingImage) {
    return ['moving image', subtitle, directorsIn(fields)[0] ?? (added ? nameKey(added) : year)];
  }
  if (isCollective(title) || isNameOf(creator, title)) return [subtitle, ...issue];
  if (coded.serial && !creator && isGenericSerial(title)) {
    return [subtitle, added ? nameKey(added) : publisher];
  }
  // The rules for serials already make any other title unique.
  if (creator || coded.serial) return undefined;
  const report = reportNumberOf(fields)?.number;
  return added
    ? [subtitle, nameKey(added), ...(report ? [normalize(report)] : [])]
    : [subtitle, ...issue];
}

/** What could tell a work's heading from another's, the best first. */
export function qualifiersOf(fields: Field[], coded: Coded, derived?: string): string[] {
  const [imprint] = tagged(fields, '260 264');
  const year = (coded.year ?? yearOf(firstOf(imprint, 'c')))?.toString();
  const publisher = unpunctuated(firstOf(imprint, 'b') ?? '').replace(/[[\]()]/g, '');
  // The date and publisher of a video are not those of its film.
  if (coded.movingImage) {
    const [director] = directorsIn(fields);
    const entry = tagged(fields, '100 700').find(
      (one) => director && nameKey(nameIn(one) ?? { type: 'person', values: [] }) === director,
    );
    return [FILM, ...(entry ? [`${FILM} : ${surnameIn(entry)}`] : [])];
  }
  const qualifiers = [[], [year], [publisher], [publisher, year]].map((parts) =>
    [derived, ...parts].filter(Boolean).join(' : '),
  );
  return [...new Set(qualifiers)].filter(Boolean);
}
