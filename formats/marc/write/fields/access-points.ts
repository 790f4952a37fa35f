// The fields that link a record to names, works, subjects and class numbers.
import { textOf, type Entity, type Lookup, type Value } from '../../../../rules/entity.ts';
import { LOCAL_SCHEME } from '../../../../rules/vocabularies/content.ts';
import { roleLabel } from '../../../../rules/vocabularies/relators.ts';
import { codeFor, SCHEME_BY_INDICATOR, SUCCESSIONS } from '../../coded-terms.ts';
import { rolesIn, type Level } from '../../mapping/relators.ts';
import type { DataField, Subfield } from '../../record.ts';
import { AGENCY, headingText, isProvisional, OWN_ID } from '../levels.ts';
import { marcHeading, spelled, type MarcHeading } from './heading.ts';
import { append, dataField, stopped } from './subfields.ts';

type Writer = (heading: MarcHeading, value: Value, lookup: Lookup) => DataField;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const relatorCode = (tag: string): string => (tag.endsWith('11') ? 'j' : 'e');

/** The role that the importer takes one $e or $4 for. */
export function roleOf(
  tag: string,
  [code, text]: Subfield,
): ReturnType<typeof rolesIn>[0] | undefined {
  return rolesIn({ tag, ind1: ' ', ind2: ' ', index: 0, pieces: [{ code, text, index: 0 }] })[0];
}

/** A heading in one block of tags. Only the series fields count nonfiling characters second. */
function entry(block: string, heading: MarcHeading, second = ' '): DataField {
  const { ending, nameType, nonfiling, parts } = heading;
  const titled = block === '8' ? ` ${nonfiling}` : nonfiling + second;
  return dataField(block + ending, ending === '30' ? titled : nameType + second, ...spelled(parts));
}

function finished(field: DataField, heading: MarcHeading, ...controls: Subfield[]): DataField {
  const [only, another] = heading.parts;
  const identifiers = (another ? [] : only!.entity.statements)
    .filter(({ element }) => element === 'identifier')
    .map(({ text = '' }): Subfield => ['0', text]);
  return { ...field, subfields: [...stopped(field.subfields), ...controls, ...identifiers] };
}

/** `code` is the broadest role at a level, which says the level where no relator term does. */
const agent =
  (block: string, level?: Level, code = ''): Writer =>
  (heading, { roles = [] }) => {
    const field = entry(block, heading);
    for (const role of roles) append(field.subfields, ',', relatorCode(field.tag), role);
    const controls: Subfield[] = [];
    if (level && !roles.some((role) => roleOf('700', ['e', role])?.level === level)) {
      controls.push(['4', code]);
    }
    if (level === 'item') controls.push(['5', AGENCY]);
    return finished(field, heading, ...controls);
  };

/** The second indicator of a 6XX, and its $2 if it needs one. */
export function thesaurusOf(entity: Entity | undefined): [string, ...Subfield[]] {
  const scheme = (entity && textOf(entity, 'scheme')) ?? LOCAL_SCHEME;
  const indicator = scheme === LOCAL_SCHEME ? '4' : codeFor(scheme, SCHEME_BY_INDICATOR);
  return indicator ? [indicator] : ['7', ['2', scheme.toLowerCase()]];
}

const subject: Writer = (heading, { target = '', roles = [] }, lookup) => {
  const [indicator, ...source] = thesaurusOf(lookup(target));
  const field = entry('6', heading, indicator);
  for (const role of roles) append(field.subfields, ',', relatorCode(field.tag), role);
  return finished(field, heading, ...source);
};

const discipline: Writer = ({ parts }, { target = '' }, lookup) => {
  const scheme = textOf(lookup(target)!, 'scheme') ?? LOCAL_SCHEME;
  const number = spelled(parts);
  if (scheme === 'LCC') return dataField('050', ' 4', ...number);
  if (scheme === 'DDC') return dataField('082', '04', ...number);
  return dataField('084', '  ', ...number, ['2', scheme.toLowerCase()]);
};

const series: Writer = (heading, { designation }) => {
  const field = entry('8', heading);
  if (designation) append(field.subfields, ' ;', 'v', designation);
  return finished(field, heading);
};

function related(heading: MarcHeading, words: string | undefined, second = ' '): DataField {
  const field = entry('7', heading, second);
  if (words) field.subfields.unshift(['i', `${capitalized(words)} (work):`]);
  return finished(field, heading);
}

function linking(tag: string, indicators: string, { parts }: MarcHeading): DataField {
  const text = (some: typeof parts): string =>
    spelled(some)
      .map(([, one]) => one)
      .join(' ');
  const name: Subfield[] = parts.length > 1 ? [['a', text(parts.slice(0, 1))]] : [];
  return dataField(tag, indicators, ...name, ['t', text(parts.slice(-1))]);
}

const relatedWork: Writer = (heading, { roles: [role] = [] }) => {
  for (const [tag, roles] of Object.entries(SUCCESSIONS)) {
    if (role && roles.includes(role)) return linking(tag, `0${roles.indexOf(role)}`, heading);
  }
  const words = role && roleLabel('related-work', role, 'forward');
  return related(heading, words?.replace('moving image', 'motion picture'));
};

const containedIn: Writer = (heading, { designation }) => {
  if (heading.ending !== '30') return related(heading, 'contained in');
  const field = linking('773', '0 ', heading);
  if (designation) field.subfields.push(['g', designation]);
  return field;
};

const venue: Writer = (_heading, { target = '' }, lookup) =>
  dataField('370', '  ', ['f', headingText(target, lookup)]);

const WRITERS: Record<string, Writer> = {
  'principal-creator': agent('1'),
  creator: agent('7', 'work', 'cre'),
  contributor: agent('7', 'expression', 'ctb'),
  issuer: agent('7', 'manifestation', 'pbl'),
  owner: agent('7', 'item', 'own'),
  subject,
  genre: subject,
  discipline,
  series,
  'related-work': relatedWork,
  contains: (heading) => related(heading, 'container of', '2'),
  'contained-in': containedIn,
  venue,
};

export const isAccessPoint = ({ element }: Value): boolean => element in WRITERS;

/** A provisional heading may be another work's too, so a link to it says which is meant. */
export function withWorkId(field: DataField, target: Entity | undefined): DataField {
  if (target?.type !== 'work' || !isProvisional(target) || /^7[6-8]/.test(field.tag)) return field;
  return { ...field, subfields: [...field.subfields, ['0', OWN_ID + target.id]] };
}

export function accessPoint(value: Value, lookup: Lookup): DataField | undefined {
  const heading = marcHeading(value.target, lookup);
  const field = heading && WRITERS[value.element]?.(heading, value, lookup);
  return field && withWorkId(field, lookup(value.target!));
}
