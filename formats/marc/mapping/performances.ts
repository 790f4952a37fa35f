// What tells one performance of a work from another: who gave it, and when.
import { writtenDate } from '../../../rules/text/dates.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { PERFORMER_ROLES } from '../../../rules/vocabularies/relators.ts';
import type { Coded } from './codes.ts';
import { from, inferredFrom, piecesOf, tagged, type Field } from './field.ts';

/** Several sessions give the years over which they were held. */
function dateIn(fields: Field[]): IncomingValue[] {
  const sessions = tagged(fields, '033')
    .filter(({ ind2 }) => ind2 !== '2')
    .flatMap((field) => piecesOf(field, 'a').map((piece) => ({ field, piece })));
  const dates = sessions.map(({ piece }) => /^(\d{4})(\d\d)?(\d\d)?/.exec(piece.text));
  if (!sessions[0] || !dates.every((date) => date !== null)) return [];
  const [{ field, piece }] = sessions;
  const element = 'performance-date';
  const [, year, month, day] = dates[0]!;
  if (sessions.length === 1)
    return [from(field, [piece], { element, text: writtenDate(year!, month, day) })];
  const years = dates.map((date) => date[1]!).sort();
  return [inferredFrom(field, { element, text: [...new Set([years[0], years.at(-1)])].join('-') })];
}

export function performanceIn(
  fields: Field[],
  { content }: Coded,
  creators: IncomingValue[],
): IncomingValue[] {
  if (content !== 'performed music' && content !== 'spoken word') return [];
  const performers = creators.flatMap(({ to, roles = [], field }) => {
    const performed = roles.filter((role) => PERFORMER_ROLES.includes(role));
    return to && performed.length > 0
      ? { element: 'contributor', to, roles: performed, field, subfields: [] }
      : [];
  });
  return [...performers, ...dateIn(fields)];
}
