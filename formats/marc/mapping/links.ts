// The linking fields, 760 to 787, which cite another record by its title and its numbers.
import { couldBeFormats } from '../../../rules/matching/titles/linked-titles.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Kin, IncomingEntity, IncomingValue } from '../../../rules/incoming/description.ts';
import type { SerialEvidence, IncomingWork } from '../../../rules/incoming/description.ts';
import { SUCCESSIONS } from '../coded-terms.ts';
import type { Coded } from './codes.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import { keysOf, localNumber } from './identifiers.ts';
import { nameKey } from '../../../rules/incoming/description.ts';
import { bodyName, nameIn, personalName } from './names.ts';
import { plain } from './punctuation.ts';
import { isGenericSerial } from './title-words.ts';
import { workNamed } from './work-names.ts';
import { relationshipNamed } from './work-relationships.ts';

/** The link that each field makes from the record's work, and its role. */
const LINKS: Record<string, [element: string, role?: string]> = {
  760: ['contained-in'],
  762: ['contains'],
  770: ['related-work', 'supplemented by'],
  772: ['related-work', 'supplement'],
  773: ['contained-in'],
  774: ['contains'],
  777: ['related-work', 'issued with'],
  780: ['related-work'],
  785: ['related-work'],
  787: ['related-work'],
};

/** The tags and second indicators that mean one serial under another title (Yee 0.14). */
const CONTINUATIONS: Record<string, 'earlier' | 'later'> = {
  '780 0': 'earlier',
  '785 0': 'later',
  '785 8': 'later',
};

const continuation = ({ tag, ind2 }: Field) => CONTINUATIONS[`${tag} ${ind2}`];

function numbersIn(field: Field, { source }: Coded): string[] {
  const cited = piecesOf(field, 'w').map(({ text }) => text);
  const issns = piecesOf(field, 'x').map(({ text }) => `(ISSN)${text}`);
  // With no source a bare number could be any library's, so it counts only where the titles agree.
  const isPart = /^77[347]$/.test(field.tag);
  const local = source || isPart ? cited.filter((text) => !text.startsWith('(')) : [];
  return [...keysOf([...cited, ...issns]), ...local.map((text) => localNumber(source, text))];
}

/** A linking field gives a name as one string, so the record's own form of it is better. */
function creatorIn(field: Field, fields: Field[]): IncomingEntity | undefined {
  const text = firstOf(field, 'a');
  if (!text) return undefined;
  const names = tagged(fields, '100 110 111 700 710 711').flatMap((one) => nameIn(one) ?? []);
  const own = names.find((name) => nameKey(name) === normalize(text));
  if (own) return own;
  const coded = firstOf(field, '7')?.charAt(0);
  const inverted = /^[^,.()]+, (?!inc\b|ltd\b)\p{L}/iu.test(text) && !/ (of|for|and) /.test(text);
  if (coded === 'p' || (inverted && !coded)) return personalName([{ code: 'a', text }]);
  const units = text.split(/(?<=\p{Ll}{4}|\))\. (?=\p{Lu})/u);
  return bodyName(
    units.map((unit) => ({ code: 'a', text: unit })),
    coded === 'm',
  );
}

function linkedWork(field: Field, fields: Field[], coded: Coded): IncomingWork | undefined {
  const [title] = piecesOf(field, 'st');
  // Some libraries set a part apart here as they would in a 245, after a full stop.
  const after = title?.text.endsWith('.')
    ? field.pieces.slice(field.pieces.indexOf(title) + 1)
    : [];
  const end = after.findIndex(({ code }) => code !== 'n' && code !== 'p');
  const pieces = title ? [title, ...after.slice(0, end < 0 ? undefined : end)] : [];
  const work = workNamed(creatorIn(field, fields), pieces, { language: coded.languages[0]?.tag });
  if (!work) return undefined;
  const numbers = numbersIn(field, coded);
  const weak = !work.key.creator && isGenericSerial(work.key.title);
  return { ...work, numbers, distinction: weak ? (numbers[0] ?? coded.digest) : undefined };
}

function roleOf(field: Field, fields: Field[]): string | undefined {
  // Of the titles in a merger, the last is the one that came of it.
  const merged = tagged(fields, '785').filter(({ ind2 }) => ind2 === '7');
  if (merged.slice(0, -1).includes(field)) return 'merged with';
  const named = field.tag === '787' ? relationshipNamed(firstOf(field, 'i')) : undefined;
  return SUCCESSIONS[field.tag]?.[parseInt(field.ind2)] ?? named ?? LINKS[field.tag]![1];
}

export function linkedWorksIn(fields: Field[], coded: Coded): IncomingValue[] {
  return tagged(fields, Object.keys(LINKS).join(' ')).flatMap((field) => {
    const to = coded.serial && continuation(field) ? undefined : linkedWork(field, fields, coded);
    if (!to) return [];
    const value: IncomingValue = { element: LINKS[field.tag]![0], to };
    const role = roleOf(field, fields);
    const designation = plain(firstOf(field, 'g') ?? '').slice(0, 200);
    if (role) value.roles = [role];
    if (designation && value.element === 'contained-in') value.designation = designation;
    return from(field, [...piecesOf(field, 'a'), ...piecesOf(field, 'st').slice(0, 1)], value);
  });
}

export function serialEvidence(fields: Field[], coded: Coded, work: IncomingWork): SerialEvidence {
  const links = tagged(fields, '776 780 785').flatMap((field) => {
    const relation = field.tag === '776' ? ('format' as const) : continuation(field);
    if (!relation) return [];
    let linked = linkedWork(field, fields, coded);
    if (relation === 'format') {
      const same = !linked || couldBeFormats(work, linked);
      linked = same ? { ...work, numbers: numbersIn(field, coded) } : undefined;
    }
    return linked ? { relation, work: linked, field: field.index } : [];
  });
  // A bare 001 could be any library's.
  const numbers = coded.numbers.filter((one) => !one.startsWith('[]'));
  return { own: { ...work, numbers }, year: coded.year, links };
}

const REPRODUCES = /^(original|reproduction of|reproduktion von|elektronische reproduktion von)/i;

export function kinIn(fields: Field[], coded: Coded): Kin[] {
  // Several originals make a collection, and a serial's other editions are other serials.
  const originals = tagged(fields, '765').length === 1 ? '765' : '';
  return tagged(fields, coded.serial ? '776' : `${originals} 767 775 776`).flatMap((field) => {
    const format = REPRODUCES.test(firstOf(field, 'ic') ?? '') ? 'reproduction' : 'alternate';
    const relation = field.tag === '776' ? format : 'translation';
    const numbers = numbersIn(field, coded);
    return numbers.length > 0 ? { relation, numbers, field: field.index } : [];
  });
}
