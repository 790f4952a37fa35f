// An entity's heading as MARC subfields, in parts that can each be replaced alone.
import { withoutArticle } from '../../../../rules/text/articles.ts';
import {
  CREATOR_TYPES,
  isOneOf,
  mainStatementsOf,
  statementsOf,
} from '../../../../rules/entity.ts';
import { targetsOf, textOf, textsOf } from '../../../../rules/entity.ts';
import type { Entity, EntityType, Lookup, Value } from '../../../../rules/entity.ts';
import { oneLine } from '../../../../rules/headings/form.ts';
import { Headings } from '../../../../rules/headings/index.ts';
import { leadOf } from '../../../../rules/lineage.ts';
import { DESCRIPTION_ONLY, SUBDIVISION_ROLES } from '../../../../rules/vocabularies/relators.ts';
import type { Subfield } from '../../record.ts';
import { confirmed, headingText, perState } from '../levels.ts';
import { append } from './subfields.ts';

export interface MarcHeadingPart {
  kind: 'name' | 'title' | 'term' | 'subdivision';
  entity: Entity;
  /** With the punctuation between them, and none at the end. A title opens with $t. */
  subfields: Subfield[];
}

export interface MarcHeading {
  /** The last two digits of its tag in any block: 00 for a person, 30 for a title, 50 for a topic. */
  ending: string;
  /** The first indicator of a name. */
  nameType: string;
  /** How many characters of the title filing skips. */
  nonfiling: string;
  parts: MarcHeadingPart[];
}

const TERM_ENDINGS: Partial<Record<EntityType, string>> = {
  event: '47',
  period: '48',
  place: '51',
  'genre-form': '55',
};
const CODE_BY_ROLE: Record<string, string> = {
  form: 'v',
  topical: 'x',
  chronological: 'y',
  geographic: 'z',
};
const CODE_BY_TYPE: Partial<Record<EntityType, string>> = {
  'genre-form': 'v',
  period: 'y',
  place: 'z',
};
const PERSONAL_CODES: Record<string, string> = {
  'fuller-form': 'q',
  honorific: 'c',
  dates: 'd',
  qualifier: 'c',
};
/** Parts of a work's heading that MARC has no subfield for. */
const UNCODED = /^(material-from|material-form|newscast-)/;

export function nonfilingOf(title: Value | undefined): string {
  const count = title ? (title.text ?? '').length - withoutArticle(title).length : 0;
  return String(count > 9 ? 0 : count);
}

function qualified(text: string, entity: Entity): string {
  const qualifiers = textsOf(entity, 'qualifier').join(' : ');
  return qualifiers ? `${text} (${qualifiers})` : text;
}

function personal(entity: Entity): Subfield[] {
  const subfields: Subfield[] = [['a', textOf(entity, 'name') ?? '']];
  for (const { element, text = '' } of mainStatementsOf(entity, ...Object.keys(PERSONAL_CODES))) {
    const enclosed = element === 'fuller-form' || element === 'qualifier';
    append(subfields, enclosed ? '' : ',', PERSONAL_CODES[element]!, enclosed ? `(${text})` : text);
  }
  return subfields;
}

function corporate(entity: Entity, lookup: Lookup): { subfields: Subfield[]; meeting: boolean } {
  const parent = lookup(targetsOf(entity, 'parent-body')[0] ?? '');
  const { subfields, meeting } = parent
    ? corporate(parent, lookup)
    : { subfields: [], meeting: entity.type === 'conference' };
  const code = parent ? (meeting ? 'e' : 'b') : 'a';
  append(subfields, '.', code, qualified(textOf(entity, 'name') ?? '', entity));
  const held = [
    ['n', textOf(entity, 'number')],
    ['d', textOf(entity, 'dates')],
    ['c', textsOf(entity, 'meeting-place').join('; ')],
  ].filter((one): one is Subfield => Boolean(one[1]));
  held.forEach(([code, text], i) => {
    subfields.push([code, `${i === 0 ? '(' : ''}${text}${i === held.length - 1 ? ')' : ' :'}`]);
  });
  return { subfields, meeting };
}

function nameHeading(entity: Entity, lookup: Lookup): MarcHeading {
  const named = (ending: string, nameType: string, subfields: Subfield[]): MarcHeading => ({
    ending,
    nameType,
    nonfiling: '0',
    parts: [{ kind: 'name', entity, subfields }],
  });
  if (entity.type === 'corporate-body' || entity.type === 'conference') {
    const { subfields, meeting } = corporate(entity, lookup);
    return named(meeting ? '11' : '10', '2', subfields);
  }
  const inverted = textOf(entity, 'name')?.includes(',');
  return named('00', entity.type === 'family' ? '3' : inverted ? '1' : '0', personal(entity));
}

function ownTitle(work: Entity, opening: string, lookup: Lookup): Subfield[] {
  if (work.statements.some(({ element }) => UNCODED.test(element))) {
    const code = opening === 'p' && targetsOf(work, 'material-from').length > 0 ? 'k' : opening;
    return [[code, new Headings(lookup).derive(work).own ?? '']];
  }
  const subfields: Subfield[] = [];
  const codes = { 'part-number': 'n', title: 'p', medium: 'm', 'music-number': 'n', key: 'r' };
  for (const [element, code] of Object.entries(codes)) {
    for (const { text = '', roles } of mainStatementsOf(work, element)) {
      const first = subfields.length === 0 && opening === 't';
      if (!roles?.includes(DESCRIPTION_ONLY)) append(subfields, ',', first ? 't' : code, text);
    }
  }
  const [code, text] = subfields.pop() ?? [opening, '[Untitled]'];
  return [...subfields, [code, qualified(text, work)]];
}

function workHeading(work: Entity, lookup: Lookup): MarcHeading {
  const lead = headingIn(leadOf(work) || undefined, lookup);
  const whole = lead?.parts.find(({ kind }) => kind === 'title');
  const subfields = [...(whole?.subfields ?? [])];
  for (const [i, [code, text]] of ownTitle(work, whole ? 'p' : 't', lookup).entries()) {
    append(subfields, i === 0 ? '.' : '', code, text);
  }
  return {
    ending: lead?.ending ?? '30',
    nameType: lead?.nameType ?? ' ',
    nonfiling: whole ? lead!.nonfiling : nonfilingOf(statementsOf(work, 'title')[0]),
    parts: [
      ...(lead?.parts.filter((part) => part !== whole) ?? []),
      { kind: 'title', entity: work, subfields },
    ],
  };
}

function subjectHeading(entity: Entity, lookup: Lookup): MarcHeading {
  const base = headingIn(targetsOf(entity, 'base')[0], lookup);
  const name = textOf(entity, 'name');
  const part = (
    kind: MarcHeadingPart['kind'],
    of: Entity,
    code: string,
    text: string,
  ): MarcHeadingPart => ({
    kind,
    entity: of,
    subfields: [[code, text]],
  });
  const own = name && qualified(name, entity);
  const subdivisions = statementsOf(entity, 'subdivision').flatMap(
    ({ target = '', roles = [] }) => {
      const to = lookup(target);
      if (!to) return [];
      const code = roles.map((role) => CODE_BY_ROLE[role]).find(Boolean) ?? CODE_BY_TYPE[to.type];
      const relation = roles.find((role) => !SUBDIVISION_ROLES.includes(role));
      return [
        ...(relation ? [part('subdivision', entity, 'x', relation)] : []),
        part('subdivision', to, code ?? 'x', headingText(target, lookup)),
      ];
    },
  );
  const ending = TERM_ENDINGS[entity.type] ?? '50';
  const main = own ? [part(base ? 'subdivision' : 'term', entity, base ? 'x' : 'a', own)] : [];
  return {
    ...(base ?? { ending, nameType: ' ', nonfiling: '0' }),
    parts: [...(base?.parts ?? []), ...main, ...subdivisions],
  };
}

function headingIn(id: string | undefined, lookup: Lookup): MarcHeading | undefined {
  const entity = id === undefined ? undefined : lookup(id);
  if (!entity) return undefined;
  if (entity.type === 'work') return workHeading(entity, lookup);
  if (isOneOf(CREATOR_TYPES, entity.type)) {
    return textOf(entity, 'name') ? nameHeading(entity, lookup) : undefined;
  }
  const heading =
    entity.type === 'expression'
      ? headingIn(targetsOf(entity, 'work')[0], lookup)
      : subjectHeading(entity, lookup);
  return heading?.parts.length ? heading : undefined;
}

const known = perState(() => new Map<string | undefined, MarcHeading | undefined>());

/** Undefined for an entity that has no name yet. Provisional qualifiers are left out. */
export function marcHeading(id: string | undefined, lookup: Lookup): MarcHeading | undefined {
  if (known(lookup).has(id)) return known(lookup).get(id);
  const heading = headingIn(id, confirmed(lookup));
  const tidied = (part: MarcHeadingPart): MarcHeadingPart => ({
    ...part,
    subfields: part.subfields.map(([code, text]) => [code, oneLine(text)]),
  });
  const made = heading && { ...heading, parts: heading.parts.map(tidied) };
  known(lookup).set(id, made);
  return made;
}

/** The subfields of some parts as one heading. Whichever stands first opens with $a. */
export function spelled(parts: readonly MarcHeadingPart[]): Subfield[] {
  const all: Subfield[] = [];
  for (const { kind, subfields } of parts) {
    subfields.forEach(([code, text], i) =>
      append(all, kind === 'title' && i === 0 ? '.' : '', all.length === 0 ? 'a' : code, text),
    );
  }
  return all;
}
