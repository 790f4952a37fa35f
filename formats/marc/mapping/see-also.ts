// The 5XX of an authority record, as links where the catalog has one for it, or else as notes.
import { elementOf } from '../../../rules/elements/index.ts';
import { CREATOR_TYPES, isOneOf } from '../../../rules/entity.ts';
import type { IncomingEntity, IncomingValue } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { firstOf, from, piecesOf, type Field } from './field.ts';
import { unpunctuated } from './punctuation.ts';
import { rolesIn } from './relators.ts';

interface Relation {
  element: string;
  role?: string;
  /** The link is made from the other entity to this one. */
  inverse?: boolean;
}

/** What a $w code, or else the words of a $i, make of a link. The first that fits counts. */
const RELATIONS: [RegExp, Relation][] = [
  [/^(g|broader.*|oberbegriff.*)$/, { element: 'broader' }],
  [/^(h|narrower.*)$/, { element: 'broader', inverse: true }],
  [/^(a|predecessor|vorgaenger)$/, { element: 'see-also', role: 'successor' }],
  [/^(b|successor|nachfolger)$/, { element: 'see-also', role: 'successor', inverse: true }],
  [/^(t|hierarchical superior)$/, { element: 'see-also', role: 'subordinate' }],
  [/^hierarchical subordinate$/, { element: 'see-also', role: 'subordinate', inverse: true }],
  [/^component of merger$/, { element: 'see-also', role: 'product of merger' }],
  [/^product of merger$/, { element: 'see-also', role: 'product of merger', inverse: true }],
  [/^predecessor of split$/, { element: 'see-also', role: 'product of split' }],
  [/^product of split$/, { element: 'see-also', role: 'product of split', inverse: true }],
  [/^(real identity|wirklicher name)$/, { element: 'see-also', role: 'real identity' }],
  [/^(alternate identity|pseudonym)$/, { element: 'see-also', role: 'alternate identity' }],
  [/^corporate body$/, { element: 'see-also', role: 'member' }],
  [/^(group )?member$/, { element: 'see-also', role: 'member', inverse: true }],
  [/^(a|preceded by)$/, { element: 'related-work', role: 'preceding--continues' }],
  [/^(b|succeeded by)$/, { element: 'related-work', role: 'succeeding--continued by' }],
  [/^sequel to$/, { element: 'related-work', role: 'sequel' }],
  [/^sequel$/, { element: 'related-work', role: 'sequel', inverse: true }],
  [
    /^(motion picture|television) adaptation of$/,
    { element: 'related-work', role: 'moving image adaptation' },
  ],
  [
    /^adapted as (motion picture|television program)$/,
    { element: 'related-work', role: 'moving image adaptation', inverse: true },
  ],
  [/^(f|based on|.*adaptation of)$/, { element: 'related-work', role: 'adaptation' }],
  [/^(g|contained in|in series)$/, { element: 'contained-in' }],
  [/^(h|container of)$/, { element: 'contains' }],
  [/^/, { element: 'see-also' }],
  [/^/, { element: 'related-work' }],
];

export function seeAlso(
  field: Field,
  heading: IncomingEntity,
  to: IncomingEntity,
): { value: IncomingValue; inverse?: boolean | undefined } {
  const label = unpunctuated(firstOf(field, 'i') ?? '').replace(/ \((work|expression)\)$/, '');
  const code = firstOf(field, 'w')?.charAt(0) ?? '';
  const said = /[abfght]/.test(code) ? code : label.toLowerCase();
  const pieces = piecesOf(field, 'abcdgkmnpqrtvxyz');
  const fits = ({ element, role, inverse }: Relation): boolean => {
    const [source, target] = inverse ? [to, heading] : [heading, to];
    const row = elementOf(source.type, element);
    return !!row?.targets?.includes(target.type) && (!role || !!row.roles?.includes(role));
  };
  const relation = RELATIONS.find(([words, one]) => words.test(said) && fits(one))?.[1];
  if (relation) {
    const { element, role, inverse } = relation;
    return { value: from(field, pieces, { element, to, ...(role && { roles: [role] }) }), inverse };
  }
  const [role] = rolesIn({ ...field, tag: '700', pieces: [{ code: 'e', text: label, index: 0 }] });
  if (heading.type === 'work' && isOneOf(CREATOR_TYPES, to.type) && role?.level === 'work') {
    return { value: from(field, pieces, { element: 'creator', to, roles: [role.term] }) };
  }
  const text = `${label || 'See also'}: ${incomingHeading(to)}`;
  return { value: from(field, pieces, { element: 'note', text }) };
}
