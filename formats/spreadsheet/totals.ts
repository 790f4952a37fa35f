// Rows that sum a list up, or close a report, and describe no publication.
import type { Cell } from './cells.ts';
import type { Reading } from './readings.ts';

const TOTAL =
  `(?:(?:grand|sub|overall) ?-?)?totals?|sum|summe|gesamt(?:summe|ergebnis)?|zwischensumme|
  insgesamt|(?:sous-)?total(?: g[eé]n[eé]ral)?|totaal|totale|totalt|suma|razem|итого|всего|合[计計]|总计`.replace(
    /\n */g,
    '',
  );
const COUNTED =
  '(?:number of |no\\. of )?(?:books|titles|items|copies|records|rows|volumes|pages|value|cost)';

const LABEL = new RegExp(
  `^(?:${TOTAL})(?: ${COUNTED})?[ :=]*(?:\\(?\\p{Sc}?[\\d,.]+(?: ${COUNTED})?\\)?)?$`,
  'iu',
);
/** Excel heads a subtotal with its group's name, in the column that it groups by. */
const SUBTOTAL = new RegExp(` (?:${TOTAL}):?$|^(?:count|average):?$`, 'iu');
const FOOTER = new RegExp(
  `^(?:\\d+ (?:records|rows|items|titles)(?: (?:found|selected|listed|returned))?\\.?|page \\d+ of \\d+|` +
    `[\\x60=_~-]{3,}|end of (?:report|list)|(?:report )?(?:generated|printed|exported|run)(?: on| at|:) .*\\d\\d[:/.-]\\d.*)$`,
  'i',
);
const AMOUNT = new RegExp(
  `^(?:\\p{Sc} ?)?[\\d-][\\d,. ']*(?: ?(?:\\p{Sc}|%|[A-Z]{3}|${COUNTED}))?$`,
  'u',
);

/** A count may stand in any column, but these numbers are a book's own. */
const OWN_NUMBERS: Partial<Record<Reading, RegExp>> = {
  isbn: /\d{7}/,
  identifier: /\d{7}/,
  barcode: /\d{6}/,
  date: /^(?:1[4-9]|20)\d\d\b/,
};

/** The label of a row that has nothing else but amounts. A book called "Total" has an author or a date. */
export function totalIn(cells: Cell[]): string | undefined {
  const words = cells.filter(({ text }) => text.length > 100 || !AMOUNT.test(text));
  const [label = cells[0]!] = words;
  if (words.length > 1 || label.text.length > 100) return undefined;
  if (cells.length === 1 && FOOTER.test(label.text)) return label.text;
  if (cells.some(({ reading, text }) => reading && OWN_NUMBERS[reading]?.test(text)))
    return undefined;
  const untitled = cells.every(({ reading }) => reading !== 'title');
  return LABEL.test(label.text) || (untitled && SUBTOTAL.test(label.text)) ? label.text : undefined;
}
