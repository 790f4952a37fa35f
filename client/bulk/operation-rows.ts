// The operations of a bulk edit while they are being filled in.
import type { Operation } from '../../events/schemas/requests.ts';
import { ELEMENTS, linkAbove, type Element } from '../../rules/elements/index.ts';
import type { Entity, EntityType } from '../../rules/entity.ts';
import { quoted } from '../changes/summary-of.ts';

export interface Row {
  key: number;
  op?: Operation['op'];
  element?: string;
  text?: string;
  replace?: string;
  /** `create` is what must be made for it, if it is new. */
  link?: { target: string; heading: string; create?: Entity[] } | undefined;
  /** Whether to remove every statement of the element. */
  all?: boolean;
}

const USUAL: Partial<Record<EntityType, [Operation['op'], string]>> = {
  work: ['add', 'subject'],
  item: ['set', 'location'],
};

export const opOf = (row: Row, [type]: EntityType[]): Operation['op'] =>
  row.op ?? USUAL[type!]?.[0] ?? 'add';

export function elementsFor(op: Operation['op'], types: EntityType[]): Element[] {
  const rows = types.flatMap((type) => (op === 'move' ? (linkAbove(type) ?? []) : ELEMENTS[type]));
  const fits = ({ kind, parent }: Element): boolean =>
    op === 'move' || (op === 'replace-text' ? kind !== 'link' : !parent);
  return rows
    .filter((row, i) => fits(row) && rows.findIndex(({ key }) => key === row.key) === i)
    .sort((a, b) => (op === 'move' ? 0 : a.label.localeCompare(b.label)));
}

export function elementIn(row: Row, types: EntityType[]): Element | undefined {
  const offered = elementsFor(opOf(row, types), types);
  const wanted = [row.element, USUAL[types[0]!]?.[1], 'note'];
  return wanted.flatMap((key) => offered.find((one) => one.key === key) ?? [])[0] ?? offered[0];
}

/** Undefined while something is missing. */
export function operationOf(row: Row, types: EntityType[]): Operation | undefined {
  const [op, { key: element, kind } = { key: '', kind: '' }] = [
    opOf(row, types),
    elementIn(row, types),
  ];
  const { text = '', replace = '', link, all } = row;
  if (op === 'delete') return { op };
  if (op === 'move') return link && { op, target: link.target };
  if (op === 'replace-text') return text ? { op, element, find: text, replace } : undefined;
  if (op === 'remove' && all) return { op, element };
  if (kind === 'link') return link && { op, element, target: link.target };
  return text.trim() ? { op, element, text } : undefined;
}

/** A summary is public, so it quotes a heading, and never a text that may be private. */
export function summaryFor(rows: Row[], types: EntityType[], whom: string): string {
  const phrases = rows.map((row) => {
    const [op, element] = [opOf(row, types), elementIn(row, types)];
    const heading =
      row.link && element?.kind === 'link' && !row.all ? ` ${quoted(row.link.heading)}` : '';
    const what = (element?.label.toLowerCase() ?? '') + heading;
    return {
      add: [`add ${what}`, 'to'],
      remove: [`remove ${what}`, 'from'],
      set: [`set ${what}`, 'on'],
      'replace-text': [`replace text in ${what}`, 'of'],
      move: [`move under${heading}:`, ''],
      delete: ['delete', ''],
    }[op];
  });
  const words = [phrases.map(([verb]) => verb).join(', '), phrases.at(-1)![1], whom]
    .filter(Boolean)
    .join(' ');
  return words[0]!.toUpperCase() + words.slice(1);
}
