// Which statements of a description go into its record, and the fields that they make.
import { displayDate } from '../../../../rules/text/dates.ts';
import { bracketed } from '../../../../rules/displays/isbd.ts';
import { elementOf, ELEMENTS } from '../../../../rules/elements/index.ts';
import { mainStatementsOf, statementsOf, textOf } from '../../../../rules/entity.ts';
import type { Entity, Lookup, Statement } from '../../../../rules/entity.ts';
import { oneLine } from '../../../../rules/headings/form.ts';
import { spelledOut } from '../../../../rules/statements/mentions.ts';
import {
  FORMER_ENTRY,
  FORMER_HEADING,
  roleLabel,
} from '../../../../rules/vocabularies/relators.ts';
import { ONLINE } from '../../../../rules/matching/copies.ts';
import { VARIANT_TITLE_INDICATORS } from '../../coded-terms.ts';
import type { DataField, Subfield } from '../../record.ts';
import { headingText, titled, type Levels } from '../levels.ts';
import { accessPoint, capitalized, isAccessPoint } from './access-points.ts';
import { isCodedYear } from './codes.ts';
import { append, dataField } from './subfields.ts';
import { AREAS, COPY_AREA, marcLocationOf, TITLE_AREA } from './table.ts';
import { HELD_PARTS, OF_THE_COPY, type Area } from './table.ts';

/** A statement that goes into an exported record, with where it goes. */
export interface ExportedStatement {
  entity: Entity;
  statement: Statement;
  /** The shared field that it goes into, and the element whose subfield it takes there. */
  area?: Area | undefined;
  slot?: string;
  /** The script in which it repeats another statement, and so goes in an 880. */
  script?: string | undefined;
}

/** What the coded fields and the uniform title already say. */
const ELSEWHERE: Record<string, string[]> = {
  work: ['language'],
  expression: ['language', 'subtitle-language', 'content', 'earliest-date'],
  manifestation: ['carrier'],
};
/**
 * These are gathered from every level. For any other element, the lowest level's statements are
 * used.
 */
const CUMULATIVE = ['note', 'private-note', 'variant-title', 'identifier'];

export function textFor(statement: Statement, lookup: Lookup): string {
  const { text = '', target, element } = statement;
  if (target !== undefined) return headingText(target, lookup);
  const plain = spelledOut(displayDate(text), (id) => headingText(id, lookup));
  const lines = element === 'contents' ? plain.trim().replace(/\s*\n\s*/g, ' -- ') : plain;
  return bracketed({ ...statement, text: oneLine(lines) });
}

export function labelled({ entity, statement }: ExportedStatement, lookup: Lookup): string {
  const { element, roles: [role] = [], target, span } = statement;
  const label =
    target && role && element.startsWith('related-')
      ? capitalized(roleLabel(element, role, 'forward'))
      : elementOf(entity.type, element)?.label;
  return `${label}: ${textFor(statement, lookup)}${span ? ` (${span})` : ''}`;
}

const isFormer = (role: string): boolean => role === FORMER_HEADING || role === FORMER_ENTRY;

/** An entity's statements in the order of the element table, less those that only place it. */
function ownStatements(entity: Entity): ExportedStatement[] {
  return ELEMENTS[entity.type].flatMap(({ key, parent }) => {
    if (parent || ELSEWHERE[entity.type]?.includes(key)) return [];
    const main = mainStatementsOf(entity, key);
    return statementsOf(entity, key)
      .filter(({ provisional, roles }) => !provisional && !roles?.some(isFormer))
      .map((statement) => {
        const repeats = !main.includes(statement) && statement.target === undefined;
        return { entity, statement, script: repeats ? (statement.script ?? 'Latn') : undefined };
      });
  });
}

function inChain(said: ExportedStatement, chain: Entity[]): ExportedStatement[] {
  const { entity, statement } = said;
  const { element } = statement;
  if (isAccessPoint(statement)) return [said];
  const area = AREAS.find(({ slots }) => slots.some(([one]) => one === element));
  const lower = chain.slice(chain.indexOf(entity) + 1);
  const overruled = lower.some((one) => statementsOf(one, element).length > 0);
  if (area === TITLE_AREA) {
    return titled(chain).includes(entity) && !overruled ? [{ ...said, area, slot: element }] : [];
  }
  // A work's date, place and extent are those of its first appearance, so they are only noted.
  if (entity.type === 'work') {
    const inHeading = elementOf('work', element)?.heading && !statement.roles?.length;
    return inHeading ? [] : [said];
  }
  if (!overruled || CUMULATIVE.includes(element)) return [{ ...said, area, slot: element }];
  return element === 'extent' ? [said] : [];
}

/** `alone` is whether the record is about this copy alone, so that any field is the copy's. */
export function exportedCopyStatementsOf(item: Entity, alone = false): ExportedStatement[] {
  // An 856 says all that there is to say of where an online copy is.
  const online = textOf(item, 'location') === ONLINE && textOf(item, 'url') !== undefined;
  return ownStatements(item).flatMap((said) => {
    const { element } = said.statement;
    if (online && element === 'location') return [];
    const apart = alone ? element in OF_THE_COPY : online && element === 'url';
    if (apart || element === 'private-note' || isAccessPoint(said.statement)) return said;
    const slot = COPY_AREA.slots.some(([one]) => one === element) ? element : 'note';
    return { ...said, area: COPY_AREA, slot, script: undefined };
  });
}

/** `wanted` picks among the levels of the chain. */
export function exportedStatementsOf(
  { chain, items }: Levels,
  wanted: (level: Entity) => boolean = () => true,
): ExportedStatement[] {
  return [
    ...chain
      .filter(wanted)
      .flatMap(ownStatements)
      .flatMap((said) => inChain(said, chain)),
    ...items.flatMap((item) => exportedCopyStatementsOf(item)),
  ];
}

export const serialLink = (tag: '780' | '785', title: Entity): DataField =>
  dataField(tag, '00', ['t', oneLine(textOf(title, 'title') ?? '[Untitled]')]);

/** The field of a statement that shares none. */
export function fieldFor(said: ExportedStatement, lookup: Lookup): DataField | undefined {
  const { entity, statement } = said;
  if (isAccessPoint(statement)) return accessPoint(statement, lookup);
  const earlier = statement.element === 'continues' && lookup(statement.target!);
  if (earlier) return serialLink('780', earlier);
  if (statement.element === 'creation-date' && isCodedYear(statement.text)) {
    return dataField('046', '  ', ['k', statement.text!]);
  }
  const place = marcLocationOf(entity.type, statement.element);
  const text = place.labelled ? labelled(said, lookup) : textFor(statement, lookup);
  const subfields: Subfield[] = [...(place.before ? [place.before] : []), [place.code, text]];
  if (place.designation && statement.designation) {
    append(subfields, place.designation[1], place.designation[0], statement.designation);
  }
  const field = dataField(place.tag, place.indicators, ...subfields);
  if (statement.element === 'holdings' && Object.hasOwn(HELD_PARTS, statement.designation ?? '')) {
    field.tag = HELD_PARTS[statement.designation!]!;
  }
  if (/^24[67]$/.test(place.tag) && statement.span) field.subfields.push(['f', statement.span]);
  const type = place.tag === '246' && VARIANT_TITLE_INDICATORS[statement.roles?.[0] ?? ''];
  return type ? { ...field, indicators: `1${type}` } : field;
}
