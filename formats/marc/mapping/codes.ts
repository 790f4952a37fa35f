// What the leader and the coded fields say of a record as a whole.
import { CONTENT_TYPES } from '../../../rules/vocabularies/content.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { carrierIn, type Carried } from './carriers.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { recordNumbers, type Identity } from './identifiers.ts';
import { languagesIn, type Languages } from './languages.ts';
import { codedView } from './unimarc.ts';

export interface Coded extends Languages, Carried {
  digest: string;
  /** The numbers by which other records may cite this one. */
  numbers: string[];
  source: string;
  /** Whether Collocate's export wrote it from a description. */
  own: boolean;
  /** Leader/06 and 07. */
  type: string;
  level: string;
  /** The 008. */
  fixed: string;
  /** The leader, and the 007 and 008 that can be trusted, each under its name in the table of codes. */
  controls: [name: string, codes: string][];
  content?: string | undefined;
  movingImage: boolean;
  serial: boolean;
  /** Whether it names a publisher as such. */
  published: boolean;
  /** Whether nothing shows that it holds several pieces. */
  onePiece: boolean;
  year?: number | undefined;
  /** For a book, its 008/33. */
  literaryForm?: string | undefined;
}

/** By leader/06. The 336 comes second, since libraries write it in their own languages. */
const CONTENT_BY_TYPE: Record<string, string> = {
  a: 'text',
  c: 'notated music',
  d: 'notated music',
  e: 'cartographic image',
  f: 'cartographic image',
  g: 'two-dimensional moving image',
  i: 'spoken word',
  j: 'performed music',
  k: 'still image',
  r: 'three-dimensional form',
  t: 'text',
};

/** Which layout the middle of an 008 has, by leader/06. */
const MATERIALS = { book: 'at', music: 'cdj', speech: 'i', map: 'ef', visual: 'gkor', file: 'm' };
/** An 008 that is shorter has lost blanks, and nothing after its dates is in its place. */
const SHORTEST_FIXED = 38;

function controlsOf(
  leader: string,
  fixed: string,
  physical: string | undefined,
): Coded['controls'] {
  const type = leader[6] ?? '?';
  const continuing = type === 'a' && /[bis]/.test(leader.charAt(7));
  const material = continuing
    ? 'serial'
    : Object.entries(MATERIALS).find(([, types]) => types.includes(type))?.[0];
  const controls: Coded['controls'] = [['LDR', leader]];
  if (fixed.length >= SHORTEST_FIXED) controls.push([`008${material}`, fixed]);
  if (physical) controls.push([`007${physical[0]}`, physical]);
  return controls;
}

/** Leader/06. Many scores are coded as books. */
function typeOf({ leader }: MarcRecord, fields: Field[]): string {
  const extent = firstOf(tagged(fields, '300')[0], 'a') ?? '';
  const score = /^(?:\d+ )?(?:\w+ )?scores?\b|^\d+ [pv]\. of music/.test(extent);
  return leader[6] === 'a' && score ? 'c' : (leader[6] ?? '?');
}

export function codedIn(source: MarcRecord, fields: Field[], identity: Identity): Coded {
  const record = codedView(source);
  const fixed = controlValue(record, '008') ?? '';
  const [type, level] = [typeOf(record, fields), record.leader[7] ?? '?'];
  const miscoded = type !== record.leader[6];
  const own = controlValue(record, '003') === 'Collocate';
  const term = firstOf(tagged(fields, '336')[0], 'a')?.toLowerCase() ?? '';
  const slides = type === 'g' && 'fst'.includes(fixed[33] ?? '?');
  const stated = CONTENT_TYPES.includes(term) ? term : undefined;
  const physical = record.fields.flatMap((one) =>
    one.tag === '007' && 'value' in one ? one.value : [],
  );
  const carried = carrierIn(
    fields,
    physical,
    type,
    fixed.charAt('efgkor'.includes(type) ? 29 : 23),
  );
  const entries = tagged(fields, '505 700 730').filter(
    (one) => one.tag !== '700' || firstOf(one, 't'),
  );
  return {
    digest: identity.digest,
    numbers: recordNumbers(record, fields, identity),
    source: identity.source,
    own,
    type,
    level,
    fixed,
    ...languagesIn(fields, fixed, type, own),
    ...carried,
    controls: controlsOf(
      `${record.leader.slice(0, 6)}${type}${level}`,
      miscoded ? '' : fixed,
      carried.physical,
    ),
    content: slides ? 'still image' : (CONTENT_BY_TYPE[type] ?? stated),
    movingImage: type === 'g' && !slides,
    serial: level === 's',
    published: tagged(fields, '260 264').some(({ tag, ind2 }) => tag === '260' || ind2 === '1'),
    onePiece: own || entries.length === 0,
    literaryForm: type === 'a' ? fixed[33] : undefined,
    year: /^[12]\d{3}$/.test(fixed.slice(7, 11)) ? Number(fixed.slice(7, 11)) : undefined,
  };
}
