// The ISBD description, with the punctuation of AMIA 0D and the levels of detail of AMIA 0E.
import { displayDate } from '../text/dates.ts';
import { elementOf } from '../elements/index.ts';
import { mainStatementsOf, type Entity, type Statement } from '../entity.ts';

export const ISBD_LEVELS = [1, 2, 3] as const;
export type IsbdLevel = (typeof ISBD_LEVELS)[number];

/** An element, the mark that precedes it, and the lowest level of detail that shows it. */
type Slot = [element: string, mark: string, from: IsbdLevel];

const TITLE: Slot[] = [
  ['title', '. ', 1],
  ['alternative-title', ', ', 1],
  ['parallel-title', ' = ', 3],
  ['subtitle', ' : ', 3],
  ['responsibility', ' / ', 2],
  ['expression-responsibility', ' / ', 2],
];
const EDITION: Slot[] = [
  ['edition', ', ', 1],
  ['version', ', ', 1],
];
const MATERIAL: Slot[] = [
  ['scale', ' ; ', 2],
  ['projection', ' ; ', 3],
  ['numbering', ' ; ', 1],
  ['chronology', ', ', 1],
];
const PUBLICATION: Slot[] = [
  ['place', ' ; ', 2],
  ['publisher', ' : ', 2],
  ['date', ', ', 1],
  ['copyright-date', ', ', 1],
  ['distributor', ' ; ', 2],
];
const DETAILS = `broadcast-standard recording-type playing-speed channels sound colour
  projection-trait`.split(/\s+/);
const STOCK = ['generation', 'polarity', 'base-material'];
const PHYSICAL: Slot[] = [
  ['extent', ', ', 1],
  ['physical-details', ' : ', 1],
  ...DETAILS.map((element): Slot => [element, ' : ', 1]),
  ['dimensions', ' ; ', 1],
  ...STOCK.map((element): Slot => [element, ' ', 1]),
];
const NOTES: [element: string, from: IsbdLevel][] = [
  ['language', 2],
  ['sound-track-language', 2],
  ['subtitle-language', 2],
  ['intertitle-language', 2],
  ['credits', 2],
  ['restrictions', 2],
  ['manufacturer', 3],
  ['frequency', 3],
  ['appendage', 3],
  ['system-requirements', 3],
  ['reproduces', 3],
  ['note', 3],
  ['summary', 2],
  ['contents', 2],
  ['isbn', 3],
  ['issn', 3],
  ['issn-l', 3],
  ['publisher-number', 3],
];

/** A work's date, place and extent are those of its first appearance, not of the copy in hand. */
const FROM_THE_WORK = ['title', 'responsibility', 'summary', 'contents'];
/** The marks that stand once in an area, and what stands in their place after that. */
const LATER_MARKS: Record<string, string> = { ' / ': ' ; ', ' : ': ', ' };

function holders(chain: readonly Entity[], element: string): Entity[] {
  return chain.filter(
    (entity) =>
      (entity.type !== 'work' || FROM_THE_WORK.includes(element)) &&
      mainStatementsOf(entity, element).length > 0,
  );
}

/** The statements of the lowest level that has the element. */
function nearest(chain: readonly Entity[], element: string): Statement[] {
  const [lowest, above] = holders(chain, element).reverse();
  const statements = lowest ? mainStatementsOf(lowest, element) : [];
  if (element !== 'extent' || !above) return statements;
  const [content] = mainStatementsOf(above, element);
  return statements.map((pieces) =>
    pieces.text?.includes('(') ? pieces : { ...pieces, text: `${pieces.text} (${content?.text})` },
  );
}

/**
 * A physical description that is transcribed whole says what its separate elements would repeat. That
 * of a microform is often the original's, with which they must not be mixed.
 */
function isTranscribed(chain: readonly Entity[], element: string): boolean {
  const has = (other: string): boolean => holders(chain, other).length > 0;
  return DETAILS.includes(element)
    ? has('physical-details')
    : STOCK.includes(element) &&
        has('reproduces') &&
        /^micro/.test(nearest(chain, 'carrier')[0]?.text ?? '');
}

export function bracketed({ text = '', supplied }: Pick<Statement, 'text' | 'supplied'>): string {
  return supplied && !/^\[.*\]$/s.test(text) ? `[${text}]` : text;
}

function area(chain: readonly Entity[], slots: Slot[], level: IsbdLevel): string {
  let written = '';
  const used = new Set<string>();
  for (const [element, first, from] of slots) {
    if (from > level || isTranscribed(chain, element)) continue;
    const issued = slots === PUBLICATION;
    const statements = nearest(chain, element).slice(0, issued && level < 3 ? 1 : undefined);
    for (const statement of statements) {
      const whole = displayDate(statement.text ?? '');
      const firstOnly = element === 'place' && level < 3 && !whole.includes('[');
      const text = bracketed({ ...statement, text: firstOnly ? whole.split(' ; ')[0] : whole });
      const once = slots === PHYSICAL || first === ' / ';
      let mark = (once && used.has(first) && LATER_MARKS[first]) || first;
      used.add(first);
      if (written.endsWith('.') && mark === '. ') mark = ' ';
      if (!written) written = text;
      // Adjacent supplied elements of one area share one pair of brackets.
      else if (written.endsWith(']') && text.startsWith('[')) {
        written = written.slice(0, -1) + mark + text.slice(1);
      } else written += mark + text;
    }
  }
  return written;
}

function seriesArea(chain: readonly Entity[]): string {
  return nearest(chain, 'series-statement')
    .map((one) => `(${bracketed(one)}${one.designation ? ` ; ${one.designation}` : ''})`)
    .join(' ');
}

const stopped = (text: string): string => (text.endsWith('.') ? text : `${text}.`);

function notes(chain: readonly Entity[], level: IsbdLevel): string[] {
  return NOTES.flatMap(([element, from]) => {
    const holder = holders(chain, element).at(-1);
    if (from > level || !holder) return [];
    if (element === 'note') {
      return holders(chain, element).flatMap((one) =>
        mainStatementsOf(one, element).map(bracketed),
      );
    }
    const row = elementOf(holder.type, element);
    const texts = nearest(chain, element).map((one) => bracketed(one).replaceAll('\n', ' -- '));
    return element === 'credits' ? texts : `${row?.label}: ${texts.join(', ')}`;
  });
}

/**
 * Describes the last entity of a chain that runs down from its work. The first paragraph holds the
 * areas, and each further one a note.
 */
export function isbd(chain: readonly Entity[], level: IsbdLevel): string[] {
  // A title comes with its own statements of responsibility, never with another level's subtitle.
  const titled = holders(chain, 'title').at(-1);
  const titleChain = titled ? chain.slice(chain.indexOf(titled)) : chain;
  const areas = [
    area(titleChain, TITLE, level),
    ...[EDITION, MATERIAL, PUBLICATION, PHYSICAL].map((slots) => area(chain, slots, level)),
    level > 1 ? seriesArea(chain) : '',
  ].filter(Boolean);
  const body = areas.map((text, i) => (i < areas.length - 1 ? stopped(text) : text)).join(' -- ');
  return [body, ...notes(chain, level)].filter(Boolean);
}
