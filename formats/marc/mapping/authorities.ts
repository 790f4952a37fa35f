// An authority record: one heading, with its variants, references, identifiers and notes.
import { normalize } from '../../../rules/text/normalize.ts';
import type {
  Authority,
  IncomingEntity,
  IncomingValue,
} from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import { AUTHORIZED_FORM } from '../../../rules/vocabularies/relators.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { headingIn, schemeIn } from './authority-headings.ts';
import { attributesIn, expressionIn } from './expression-authorities.ts';
import { fieldsOf, firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import { collocateId, controlNumbers, identifierKey, keysOf } from './identifiers.ts';
import { seeAlso } from './see-also.ts';
import { isCollective, isGenericMusic, isGenericSerial } from './title-words.ts';
import { titlePieces } from './work-names.ts';

/** The subfields of each note, and the words that introduce it. A 667 is not for the public. */
const NOTES: Record<string, [codes: string, label?: string]> = {
  260: ['ai', 'See'],
  360: ['ai', 'See also'],
  663: ['abt'],
  664: ['abt'],
  665: ['a'],
  666: ['a'],
  670: ['abu', 'Source'],
  678: ['abu'],
  680: ['ai'],
  681: ['ai'],
  682: ['ai'],
  688: ['a'],
};

const HEADING_CODES = 'abcdefgklmnopqrstvxyz';

function withoutCreator(work: IncomingEntity): IncomingEntity {
  const values = work.values
    .filter(({ element }) => element !== 'principal-creator')
    .map((value) => (value.to ? { ...value, to: withoutCreator(value.to) } : value));
  return { ...work, values };
}

/** A work's variant is a title alone: the catalog puts the creator or the whole before it. */
function asVariant(field: Field, form: IncomingEntity, heading: IncomingEntity): IncomingValue {
  const work = heading.type === 'work';
  let text = incomingHeading(work && form.key ? withoutCreator(form) : form);
  const whole = heading.values.find(({ element }) => element === 'whole')?.to;
  const lead = whole && `${incomingHeading(withoutCreator(whole))}. `;
  if (lead && text.startsWith(lead)) text = text.slice(lead.length);
  const script = scriptOf(text);
  const value = {
    element: work ? 'variant-title' : 'variant-name',
    text,
    ...(script && { script }),
  };
  return from(field, piecesOf(field, HEADING_CODES), value);
}

/** "Works. Selections" and "Sonatas, piano" are many works each. */
function isWeakTitle(field: Field): boolean {
  const [title, ...rest] = titlePieces({ ...field, tag: field.tag.endsWith('30') ? '730' : '700' });
  if (!title) return true;
  const has = (codes: string): boolean => rest.some(({ code }) => codes.includes(code));
  const generic = isCollective(title.text) || isGenericMusic(title.text);
  const anyones = field.tag.endsWith('30') && isGenericSerial(title.text);
  return has('k') || anyones || ((generic || has('m')) && !has('np'));
}

function isDistinctive(field: Field, form: IncomingEntity, heading: IncomingEntity): boolean {
  if (heading.key) return !isWeakTitle(field) && !!form.key?.creator === !!heading.key.creator;
  if (form.key) return false;
  if (field.tag === '400') return /\d/.test(incomingHeading(form));
  const body = /^41[01]$/.test(field.tag);
  return !body || normalize(incomingHeading(form)).split(' ').length > 2;
}

function identifierValues(record: MarcRecord, fields: Field[]): IncomingValue[] {
  const numbered = controlNumbers(record, fields).map(({ text, field }) => {
    const value = { element: 'identifier', text: text.replace(/\s+/g, ' ') };
    return field ? from(field, piecesOf(field, 'a'), value) : value;
  });
  const standard = tagged(fields, '024').flatMap((field) =>
    piecesOf(field, 'a01').map((piece) => {
      const agency = piece.code === 'a' && !/^https?:/.test(piece.text) && firstOf(field, '2');
      const text = agency ? `(${agency})${piece.text}` : piece.text;
      return from(field, [piece], { element: 'identifier', text });
    }),
  );
  const seen = new Set<string>();
  return [...numbered, ...standard].filter(({ text = '' }) => {
    const key = identifierKey(text) ?? text;
    return !seen.has(key) && seen.add(key);
  });
}

function noteIn(field: Field): IncomingValue[] {
  const [codes = '', label] = NOTES[field.tag] ?? [];
  const pieces = piecesOf(field, codes);
  const text = pieces.map((piece) => piece.text).join(' ');
  return text
    ? [from(field, pieces, { element: 'note', text: label ? `${label}: ${text}` : text })]
    : [];
}

/** A record that has passed through a second catalog has its id there in an 035. */
function exportedId(record: MarcRecord, fields: Field[]): string | undefined {
  if (controlValue(record, '003') !== 'Collocate') return undefined;
  const later = tagged(fields, '035').findLast((field) => collocateId(field, 'a'));
  return later ? collocateId(later, 'a') : controlValue(record, '001');
}

/** Undefined if the record has no heading. */
export function authorityIn(record: MarcRecord): Authority | undefined {
  const fields = fieldsOf(record);
  const scheme = schemeIn(record, fields);
  const formsIn = (tags: RegExp) =>
    fields.flatMap((field) => {
      const form = tags.test(field.tag) && headingIn({ ...field, vernacular: undefined }, scheme);
      return form ? { field, form } : [];
    });
  const [main, ...doubles] = formsIn(/^1/);
  if (!main) return undefined;
  const heading = main.form;
  const variants = [...doubles, ...formsIn(/^4/)];
  const references = formsIn(/^5/)
    .filter(({ field }) => !field.repeats)
    .map(({ field, form }) => seeAlso(field, heading, form));
  const identifiers = identifierValues(record, fields);
  const numbers = keysOf([
    ...controlNumbers(record, fields).map(({ text }) => text),
    controlValue(record, '001') ?? '',
  ]);
  // The numbers of a translation or an arrangement lead to its work, but are not the work's.
  const ofExpression = heading.key && firstOf(main.field, 'los');
  const gathers = heading.key && isWeakTitle(main.field);
  const id = exportedId(record, fields);
  return {
    heading,
    exported: id ? { id, provisional: controlValue(record, '008')?.charAt(33) === 'c' } : undefined,
    expression: id ? expressionIn(fields) : undefined,
    authorized: { ...asVariant(main.field, heading, heading), roles: [AUTHORIZED_FORM] },
    numbers,
    identifiers: [...new Set([...numbers, ...keysOf(identifiers.map(({ text }) => text!))])],
    distinctive: variants
      .filter(({ field, form }) => !gathers && isDistinctive(field, form, heading))
      .map(({ form }) => form),
    values: [
      ...variants.map(({ field, form }) => asVariant(field, form, heading)),
      ...references.flatMap(({ value, inverse }) => (inverse ? [] : value)),
      ...(ofExpression ? [] : identifiers),
      ...fields.flatMap(noteIn),
      ...(id && heading.key ? attributesIn(fields, ['language']) : []),
    ],
    inverse: references.flatMap(({ value, inverse }) => (inverse ? value : [])),
  };
}
