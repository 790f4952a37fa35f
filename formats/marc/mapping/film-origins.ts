// When a film first came out, and whether on television. The date of a video is neither (AMIA UT.3).
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { TELEVISION } from '../../../rules/vocabularies/moving-images.ts';
import type { Coded } from './codes.ts';
import { firstOf, inferredFrom, piecesOf, tagged, type Field } from './field.ts';

const ON_TELEVISION = /televis|\bTV\b|fjernsyn|fernseh|mini-?serie/i;
const FIRST_SHOWN =
  /\b(?:originally|first) (?:\w+ ){0,2}?(?:produced|released|broadcast|aired|shown|made|issued as a motion)|\b(?:release|version|videocassette|videodisc) of the|^(?:made|produced|filmed) in|\b(?:realizad|producid|estrenad)[ao]|^produ(?:ksjon|ction|cción)|^originalfilm/i;
const OF_OTHER_THINGS = /special feature|bonus|extras|\bnovel|\bbook\b|based on|basad[ao]|basert/i;
const YEAR = /(?<!\d)(?:189|19\d|20\d)\d(?!\d)/;

type Said = { field: Field; text: string };

const said = (fields: Field[], tags: string, codes: string): Said[] =>
  tagged(fields, tags).flatMap((field) =>
    piecesOf(field, codes).map(({ text }) => ({ field, text })),
  );

function originalDate(
  fields: Field[],
  notes: Said[],
  { fixed, year, carrier }: Coded,
): IncomingValue[] {
  const [uniform] = tagged(fields, '130');
  const qualifier = /\([^()]*\)\W*$/.exec(firstOf(uniform, 'a') ?? '')?.[0];
  const stated = [
    ...(qualifier ? [{ field: uniform!, text: qualifier }] : []),
    ...notes,
    ...said(fields, '046', 'k'),
  ];
  for (const { field, text: words } of stated) {
    const text = YEAR.exec(words)?.[0];
    if (text && Number(text) <= (year ?? Infinity))
      return [inferredFrom(field, { element: 'date', text })];
  }
  const reissued = /[pr]/.test(fixed.charAt(6));
  const text = reissued
    ? YEAR.exec(fixed.slice(11, 15))?.[0]
    : (carrier?.startsWith('film') || tagged(fields, '261').length > 0) && year && String(year);
  return text ? [{ element: 'date', text }] : [];
}

export function filmOriginIn(fields: Field[], coded: Coded): IncomingValue[] {
  if (!coded.movingImage) return [];
  const notes = said(fields, '500 508 518 534', 'acnp').filter(
    ({ text }) => FIRST_SHOWN.test(text) && !OF_OTHER_THINGS.test(text),
  );
  // A film about television has that as a subject, and not as its genre.
  const forms = [...said(fields, '130 380 655', 'a'), ...said(fields, '650', 'v'), ...notes];
  const produced = said(fields, '245', 'c').filter(({ text }) =>
    /production\b.*\b(?:television|TV)\b|\b(?:television|TV)\b.*production/i.test(text),
  );
  const broadcast = [...forms, ...produced].find(({ text }) => ON_TELEVISION.test(text));
  return [
    ...originalDate(fields, notes, coded),
    { element: 'encoding', text: 'moving image' },
    ...(broadcast ? [inferredFrom(broadcast.field, { element: 'form', text: TELEVISION })] : []),
  ];
}
