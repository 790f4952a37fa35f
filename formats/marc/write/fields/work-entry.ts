// How a record names its works: the uniform title, the works that it holds, and their ids in 758.
import { textOf, textsOf, type Value } from '../../../../rules/entity.ts';
import type { AnyField, DataField, Subfield } from '../../record.ts';
import { headingText, isProvisional, OWN_ID, type Levels } from '../levels.ts';
import type { MarcHeading } from './heading.ts';
import { spelled } from './heading.ts';
import { append, dataField } from './subfields.ts';

/** A 240 follows a name in the 1XX. A work that has none is entered in a 130. */
export function uniformTitle({ parts, nonfiling }: MarcHeading, underName: boolean): DataField {
  const subfields = spelled(parts.filter(({ kind }) => kind === 'title'));
  return underName
    ? dataField('240', `1${nonfiling}`, ...subfields)
    : dataField('130', `${nonfiling} `, ...subfields);
}

export const inUniformTitle = ({ element, text = '' }: Value): boolean =>
  element === 'version' || (element === 'modification' && /^(translation|arrangement)$/.test(text));

/** Adds what tells the expression from the work. */
export function withExpression(field: DataField, { work, expression }: Levels): DataField {
  if (!work || !expression) return field;
  const subfields: Subfield[] = [...field.subfields];
  const modifications = textsOf(expression, 'modification');
  const [language, another] = textsOf(expression, 'language');
  const translated =
    modifications.includes('translation') || (textOf(work, 'language') ?? language) !== language;
  const version = textOf(expression, 'version');
  if (modifications.includes('arrangement')) append(subfields, ';', 'o', 'arranged');
  if (language && !another && translated) append(subfields, '.', 'l', language);
  if (version) append(subfields, '.', 's', version);
  return { ...field, subfields };
}

export function isOwnIdField(field: AnyField): boolean {
  if (field.tag !== '758' || !('subfields' in field)) return false;
  return field.subfields.some(([code, text]) => code === '0' && text.startsWith(OWN_ID));
}

export function idFields({ embodied, lookup }: Levels): DataField[] {
  const field = (words: string, id: string): DataField =>
    dataField('758', '  ', ['i', words], ['a', headingText(id, lookup)], ['0', OWN_ID + id]);
  return embodied.flatMap(({ work, expression }) => [
    field(`Work manifested${isProvisional(work) ? ' (provisional heading)' : ''}:`, work.id),
    field('Expression manifested:', expression.id),
  ]);
}
