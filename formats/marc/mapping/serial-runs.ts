// What a serial's record says of the run that bore its title: who issued it, and which issues.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { inferredFrom, firstOf, tagged, type Field } from './field.ts';
import { nameIn } from './names.ts';
import { plain } from './punctuation.ts';
import { rolesIn } from './relators.ts';

/** “Vol. 1, no. 1 (Jan. 1990)”: the numbers of an issue, and its date. */
const ISSUE = /^([^()]+?) ?\(([^()]*\d{4}[^()]*)\)$/;

/** A run such as “No. 1 (1990)-no. 9 (1998)” is taken apart. Any other is its numbering as it stands. */
function runIn(field: Field): IncomingValue[] {
  const text = plain(firstOf(field, 'a') ?? '');
  const [first = '', last, more] = text.split(/(?<=\)) ?- ?/);
  const [from, to] = [first, last ?? ''].map((issue) => ISSUE.exec(issue));
  const formatted = field.ind1 === '0' && from && last !== undefined && !more && (to ?? !last);
  const span = (part: number): string => `${from![part]}-${to?.[part] ?? ''}`;
  const values = formatted
    ? [
        { element: 'numbering', text: span(1) },
        { element: 'chronology', text: span(2) },
      ]
    : [{ element: 'numbering', text }];
  return text ? values.map((value) => inferredFrom(field, value)) : [];
}

export function serialRunIn(fields: Field[]): IncomingValue[] {
  const bodies = tagged(fields, '110 111 710 711').flatMap((field) => {
    const roles = rolesIn(field).map(({ term }) => term);
    const issues =
      roles.length === 0 || roles.some((role) => /^(issuing body|author|publisher)$/.test(role));
    const jurisdiction = field.tag.endsWith('10') && field.ind1 === '1' && !firstOf(field, 'b');
    const to = issues && !jurisdiction && !firstOf(field, 't5') && nameIn(field);
    return to ? inferredFrom(field, { element: 'issuer', to }) : [];
  });
  return [...bodies, ...tagged(fields, '362').flatMap(runIn)];
}
