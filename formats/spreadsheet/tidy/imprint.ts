// Place, publisher and date in one cell, and one date in several.
import type { Cell } from '../cells.ts';
import { withoutDecimals } from '../numbers.ts';
import { asNote, MOST_PARSED, partsOf, rewrite, textOf, type Step } from './step.ts';

/** Alma's "Book By Roy, Eve (Oslo : Quay, 1999.)" */
const ALMA = /^([^()]+?)(?: By (.+?))?(?: \(((?:[^()]|\([^()]*\))*)\))?$/;
/** LibraryThing's "Quay (1999), Edition: Reprint, Paperback, 212 pages" */
const SHOP = /^(.*?) ?\((\d{4})\)(?:, (.*))?$/;
/** "Oslo : Quay, c1999.", of which the place or the date may be missing. */
const ISBD =
  /^(?:([^:]+?) ?: )?(.*?)(?:(?:^|,? )(\[?(?:c|p|©|cop\. )?(?:1[4-9]|20)\d\d\??\]?-?)\.?)?$/;

function shopParts(cell: Cell, [, publisher, date, rest = '']: RegExpExecArray): Cell[] {
  const details = rest.split(', ').flatMap((text) => {
    if (text.startsWith('Edition: ')) return partsOf(cell, { edition: text.slice(9) });
    return partsOf(cell, /^\d+ pages$/.test(text) ? { extent: text } : { format: text });
  });
  return [...partsOf(cell, { publisher, date }), ...details];
}

function isbdParts(cell: Cell, text: string): Cell[] {
  const [, place, publisher = text, date] = ISBD.exec(text) ?? [];
  return partsOf(cell, { place, publisher, date });
}

function imprintParts(cell: Cell): Cell[] {
  const { header, text, reading } = cell;
  if (text.length > MOST_PARSED || /[\n|]/.test(text)) return [{ ...cell, reading: 'publisher' }];
  const alma = /creator/i.test(header) && ALMA.exec(text);
  if (alma) {
    const named = partsOf(cell, { format: alma[1], author: alma[2] });
    return [...named, ...isbdParts(cell, alma[3] ?? '')];
  }
  // A column of publishers is taken apart only where it has the marks of a whole imprint.
  if (reading === 'publisher') return / : .*\d{4}/.test(text) ? isbdParts(cell, text) : [cell];
  const shop = SHOP.exec(text);
  return shop ? shopParts(cell, shop) : isbdParts(cell, text);
}

/** A part that another column has already is not repeated. */
export const splitImprint: Step = (cells) =>
  rewrite(cells, ['imprint', 'publisher'], (cell) =>
    imprintParts(cell).filter(({ reading, text }) =>
      cells.every(
        (one) =>
          one === cell ||
          one.reading !== reading ||
          ![one.text, `${one.text} pages`].includes(text),
      ),
    ),
  );

const yearOf = (text: string): string | undefined => /\d{4}/.exec(text)?.[0];

/** Of several columns, the first gives the year, and the fullest date in that year is kept. */
export const oneDate: Step = (cells) => {
  const days = rewrite(cells, ['date', 'original-date'], (cell) => {
    const text = withoutDecimals(cell.text).replace(
      /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d[\d:.Z+-]*$/,
      '$1',
    );
    // Calibre and databases write these for no date.
    return /^(?:0101-01-0[12]|0000(?:-00-00)?|0)$/.test(text) ? [] : { ...cell, text };
  });
  const year = yearOf(textOf(days, 'date') ?? '');
  const dates = days.filter(({ reading }) => reading === 'date');
  const agreeing = dates.filter(({ text }, i) => i === 0 || (year && yearOf(text) === year));
  const [fullest] = agreeing.toSorted((a, b) => b.text.length - a.text.length);
  return rewrite(days, ['date'], (cell) => {
    if (cell === fullest) return cell;
    return agreeing.includes(cell) && fullest!.text.includes(cell.text) ? [] : asNote(cell);
  });
};
