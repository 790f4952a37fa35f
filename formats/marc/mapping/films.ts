// What tells a film from the book that it is made from, and from another film of that title.
import { normalize } from '../../../rules/text/normalize.ts';
import {
  titleKey,
  type IncomingEntity,
  type IncomingWork,
} from '../../../rules/incoming/description.ts';
import { FILM } from '../../../rules/vocabularies/moving-images.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { nameKey } from '../../../rules/incoming/description.ts';
import { nameIn } from './names.ts';
import { rolesIn } from './relators.ts';

const DIRECTED =
  /\b(?:directed (?:and \w+ )?by|(?<!(?:art|music|musical|casting|assistant) )directors?(?! of)|a film by|un film de|dirigida por|direccion|realisation|realise par|regi[ae]?)\b(.*)/;

/** The directors, by their relators or else by the credits, as matching compares them. */
export function directorsIn(fields: Field[]): string[] {
  const persons = tagged(fields, '100 700').filter((field) => !firstOf(field, 't'));
  const credits = [firstOf(tagged(fields, '245')[0], 'c'), firstOf(tagged(fields, '508')[0], 'a')]
    .flatMap((text) => text?.split(';') ?? [])
    .flatMap((credit) => DIRECTED.exec(normalize(credit))?.[1] ?? []);
  const credited = (field: Field): boolean => {
    const surname = normalize(firstOf(field, 'a')?.split(',')[0] ?? '');
    return credits.some((names) => `${names} `.includes(` ${surname} `));
  };
  const related = persons.filter((field) => rolesIn(field).some(({ term }) => term === 'director'));
  const directors = related.length > 0 ? related : persons.filter(credited);
  return [...new Set(directors.flatMap((field) => nameIn(field) ?? []).map(nameKey))].sort();
}

function isQualified({ values }: IncomingEntity): boolean {
  return values.some(
    ({ element, to }) => element === 'qualifier' || (element === 'whole' && to && isQualified(to)),
  );
}

/** A film's uniform title, with its form added if the record leaves it bare. */
export function asFilm(work: IncomingWork): IncomingWork {
  if (isQualified(work)) return work;
  return {
    ...work,
    values: [...work.values, { element: 'qualifier', text: FILM, provisional: true }],
    key: { ...work.key, title: `${work.key.title} ${titleKey(FILM)}` },
  };
}

/**
 * A film's title with each director's name. Beside a title, a name is telling without its dates.
 * An episode, or a film whose uniform title is another title, has none.
 */
export function directedTitles(
  fields: Field[],
  { key, values }: IncomingWork,
  uniform: IncomingWork | undefined,
  subtitle = '',
): string[] {
  const titleOf = (said: IncomingEntity['values']) =>
    said.some(({ element }) => element === 'whole')
      ? undefined
      : titleKey(said.find(({ element }) => element === 'title')?.text ?? '');
  if (uniform && (!titleOf(values) || titleOf(uniform.values) !== titleOf(values))) return [];
  return directorsIn(fields).map((name) => `${key.title}|${subtitle}|${name.replace(/ \d.*/, '')}`);
}
