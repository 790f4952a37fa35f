// What tells one performance of a work from another: who gave it, and when.
import { writtenDate } from '../../../rules/text/dates.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { PERFORMER_ROLES } from '../../../rules/vocabularies/relators.ts';
import type { Coded } from './codes.ts';
import { from, piecesOf, tagged, type Field } from './field.ts';

export function performanceIn(
  fields: Field[],
  { content }: Coded,
  creators: IncomingValue[],
): IncomingValue[] {
  if (content !== 'performed music' && content !== 'spoken word') return [];
  const performers = creators.flatMap(({ to, roles = [] }) => {
    const performed = roles.filter((role) => PERFORMER_ROLES.includes(role));
    return to && performed.length > 0 ? { element: 'contributor', to, roles: performed } : [];
  });
  const [field] = tagged(fields, '033').filter(({ ind2 }) => ind2 !== '2');
  const [piece] = field ? piecesOf(field, 'a') : [];
  const [, year, month, day] = /^(\d{4})(\d\d)?(\d\d)?/.exec(piece?.text ?? '') ?? [];
  const text = year && writtenDate(year, month, day);
  const date = text ? [from(field!, [piece!], { element: 'performance-date', text })] : [];
  return [...performers, ...date];
}
