// Titles that carry their series or their author, and the numbers that belong with a title.
import { normalize } from '../../../rules/text/normalize.ts';
import type { Cell } from '../cells.ts';
import { kindIn } from '../kinds.ts';
import { withoutDecimals } from '../numbers.ts';
import { asNote, MOST_PARSED, partsOf, rewrite, textOf, type Step } from './step.ts';

/** "Amber sun (Ash Rising, #2)". One that is in several series has semicolons between them. */
const SERIES = /^(.+?) \(([^()#]+?),? #(\d[\d.-]*)(?:; ([^()]+))?\)$/;

/** A slash may be part of the title, so what follows it must show that it names people. */
function isStatement(text: string, cells: Cell[]): boolean {
  const words = normalize(text).split(' ');
  const names = normalize(textOf(cells, 'author') ?? '').split(' ');
  const shared = names.filter((word) => word.length > 2 && words.includes(word));
  return shared.length > 0 || /^\[?(?:\p{L}+ed |written )?(?:by|von|par|por)\]? /u.test(text);
}

export const splitTitle: Step = (cells, { program }) => {
  const first = cells.find(({ reading }) => reading === 'title');
  return rewrite(cells, ['title'], (cell) => {
    if (cell !== first || cell.text.length > MOST_PARSED) return cell;
    const [, bare = cell.text, name, number, others] = SERIES.exec(cell.text) ?? [];
    const [, before, after = ''] = /^(.+) \/ (.+)$/.exec(bare) ?? [];
    const stated = before && (isStatement(after, cells) || (program?.isbd && after.endsWith('.')));
    const repeated = name && cells.some((one) => one.reading === 'series' && one.text === name);
    return partsOf(cell, {
      title: stated ? before : bare,
      responsibility: stated ? after : undefined,
      series: [!repeated && name, others].filter(Boolean).join('\n'),
      'series-number': textOf(cells, 'series-number') ? undefined : number,
    });
  });
};

/** "Ash Rising ; 2" and "Ash Rising, #2". */
export const splitSeries: Step = (cells) => {
  const [only, ...others] = cells.filter(({ reading }) => reading === 'series');
  if (!only || others.length > 0 || textOf(cells, 'series-number')) return cells;
  const [, series, number] =
    /^([^;#|\n]{1,300}?)(?: ; |,? #)([^;#|\n]{0,10}\d[\d.]*)$/.exec(only.text) ?? [];
  return series
    ? rewrite(cells, ['series'], () => partsOf(only, { series, 'series-number': number }))
    : cells;
};

/** Citation programs have one column for an article's journal, a chapter's book and a book's series. */
export const placeHost: Step = (cells) => {
  if (!textOf(cells, 'host')) return cells;
  if (kindIn(cells).level === 'm')
    return rewrite(cells, ['host'], (cell) => ({ ...cell, reading: 'series' }));
  const paged = rewrite(cells, ['extent'], (cell) => {
    const range = /^\w+ ?\p{Pd}+ ?\w+$/u.test(cell.text) && !textOf(cells, 'host-pages');
    return range ? { ...cell, reading: 'host-pages' } : cell;
  });
  // They edited the whole, and not this part of it.
  return rewrite(paged, ['editor'], asNote);
};

/** "Season" over "2" is "Season 2". */
const captioned = (caption: string | undefined, text: string): string =>
  caption && /^(?:\d+|[IVX]+|[A-Z])$/.test(text)
    ? `${caption.charAt(0).toUpperCase()}${caption.slice(1).toLowerCase()} ${text}`
    : text;

export const placeNumbers: Step = (cells) => {
  const [series, host] = [textOf(cells, 'series'), textOf(cells, 'host')];
  return rewrite(cells, ['volume', 'series-number', 'edition', 'issue'], (cell) => {
    const [{ header, reading }, text] = [cell, withoutDecimals(cell.text)];
    // Calibre gives the number 1 to every book that is in no series.
    if (reading === 'series-number') return series || text !== '1' ? { ...cell, text } : [];
    if (reading === 'edition') {
      const [level] = /grade|level/i.exec(header) ?? [];
      return level ? { ...cell, text: captioned(level, text) } : cell;
    }
    if (host) return { ...cell, text };
    if (reading === 'issue') return { ...cell, reading: 'volume', text: captioned('No.', text) };
    const [caption = 'Volume'] = /part|season|band|tom[eo]/i.exec(header) ?? [];
    const inSeries = series && !textOf(cells, 'series-number') && !/part|season/i.test(caption);
    if (inSeries) return { ...cell, reading: 'series-number', text };
    return { ...cell, text: captioned(caption, text) };
  });
};

/** What only repeats the title: an original title that is the same, or LibraryThing's made-up summary. */
export const dropRepeatedTitle: Step = (cells) => {
  const title = textOf(cells, 'title') ?? '';
  return rewrite(cells, ['original-title', 'summary'], (cell) => {
    const rest = title && cell.text.startsWith(title) ? cell.text.slice(title.length) : undefined;
    return rest !== undefined && /^(?: by .{1,60} \(\d{4}\))?$/.test(rest) ? [] : cell;
  });
};
