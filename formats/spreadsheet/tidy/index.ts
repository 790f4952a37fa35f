// Rewrites a row as programs and people write it into cells that each say one plain thing.
import type { Cell } from '../cells.ts';
import { keyOf } from '../headers.ts';
import { kindIn } from '../kinds.ts';
import { ROLE_READINGS, type Reading } from '../readings.ts';
import { oneDate, splitImprint } from './imprint.ts';
import { splitNames, useInvertedNames } from './people.ts';
import { sortNumbers } from './standard-numbers.ts';
import { asNote, rewrite, textOf, type Context, type Step } from './step.ts';
import { dropRepeatedTitle, placeHost, placeNumbers, splitSeries, splitTitle } from './titles.ts';
import { decodeReferences, dropNonValues, plainNumbers } from './values.ts';

const PUNCTUATED: Reading[] = [
  'title',
  'subtitle',
  'author',
  ...ROLE_READINGS,
  'place',
  'publisher',
  'edition',
  'series',
  'extent',
];

/** A library system's report has each subfield with the mark that leads to the next. */
const dropClosingMarks: Step = (cells) =>
  rewrite(cells, PUNCTUATED, (cell) => ({
    ...cell,
    text: cell.text.replace(/(?<=[^\s,])(?: [/:;=]|,)$/, ''),
  }));

const dropMarkup: Step = (cells, { program }) =>
  rewrite(cells, program?.html ? ['title', 'summary', 'note', 'private-note'] : [], (cell) => {
    const text = cell.text
      .replace(/<\/?(?:p|div|br|li|[ou]l|h\d|blockquote)\b[^<>]*>/gi, ' ')
      .replace(/<\/?(?:a|b|i|u|em|strong|span|font|su[bp])\b[^<>]*>/gi, '')
      .trim();
    return text ? { ...cell, text } : [];
  });

const READING_STATUS = /^(?:to-read|currently-reading|read|did-not-finish)$/;

const tidySubjects: Step = (cells) =>
  rewrite(cells, ['subjects', 'keywords'], (cell) => {
    if (cell.reading === 'subjects') return { ...cell, text: cell.text.replaceAll(' > ', ' -- ') };
    const text = cell.text
      .split(', ')
      .filter((one) => !READING_STATUS.test(one))
      .join(', ');
    return text ? { ...cell, text } : [];
  });

/** A note keeps its header, unless that says only that it is one. */
const labelNotes: Step = (cells) =>
  rewrite(cells, ['note', 'copy-note'], (cell) => {
    if (/^(?:dc|public|general|item|copy)?(?:note|comment|remark)$/.test(keyOf(cell.header)))
      return cell;
    if (cell.reading === 'note') return asNote(cell);
    const bare = /^(?:enum|chron|serialenum|description)/.test(keyOf(cell.header));
    return bare ? cell : { ...cell, text: `${cell.header}: ${cell.text}`, single: true };
  });

/** Branch and Shelf are one copy's, where Location 1 and Location 2 are two copies'. */
const joinShelving: Step = (cells) => {
  const alike = (a: Cell, b: Cell): boolean => keyOf(a.header) === keyOf(b.header);
  const places = cells.filter(({ reading }) => reading === 'location');
  const parted =
    places.some((one) => !alike(one, places[0]!)) &&
    places.every(({ text }) => !/[|\n]/.test(text));
  const number = cells.find(({ reading }) => reading === 'call-number');
  return rewrite(cells, ['location', 'call-number'], (cell) => {
    if (cell.reading === 'call-number') {
      if (alike(cell, number!)) return cell;
      return cell.text === number!.text ? [] : { ...cell, reading: 'copy-note' };
    }
    if (!parted) return cell;
    const text = [...new Set(places.map((one) => one.text))].join(', ');
    return cell === places[0] ? { ...cell, text } : [];
  });
};

/** Adds what the row implies, under no header, and keeps a film's length from counting pages. */
const implyKind: Step = (cells, { program }) => {
  const has = (reading: Reading): boolean => textOf(cells, reading) !== undefined;
  const serial =
    has('issn') && !(['isbn', 'host', 'author', 'series', 'volume'] as const).some(has);
  const implied = [serial && 'serial', program?.online && 'online'].flatMap((text) =>
    text ? ({ header: '', reading: 'format', text } as const) : [],
  );
  const paged = 'acet'.includes(kindIn(cells).type ?? 'a');
  const counted = rewrite(cells, ['extent'], (cell) => {
    if (cell.text === '0') return [];
    return paged || !/^\d+$/.test(cell.text) ? cell : asNote(cell);
  });
  return [...counted, ...implied];
};

const STEPS: Step[] = [
  dropNonValues,
  dropMarkup,
  decodeReferences,
  plainNumbers,
  dropRepeatedTitle,
  splitImprint,
  splitTitle,
  dropClosingMarks,
  splitNames,
  useInvertedNames,
  oneDate,
  sortNumbers,
  placeHost,
  splitSeries,
  placeNumbers,
  tidySubjects,
  joinShelving,
  labelNotes,
  implyKind,
];

export const tidied = (cells: Cell[], context: Context): Cell[] =>
  STEPS.reduce((row, step) => step(row, context), cells);
