// What databases and spreadsheet programs write in place of a value, or do to one.
import { withReferencesDecoded } from '../../marc/damaged-text.ts';
import { asNote, rewrite, type Step } from './step.ts';

const ERROR = /^#(?:N\/A|(?:DIV\/0|NULL|NUM|REF|VALUE|SPILL)!|NAME\?|#{3,})$/;
/** As SQL and data frames write no value. */
const NOTHING = /^(?:NULL|NaN|nan|\\N)$/;
const NOT_KNOWN = /^(?:n\/a|none|unknown|[-?]+)$/i;

export const dropNonValues: Step = (cells, { warn }) => {
  const values = cells.filter(({ header, reading, text }) => {
    if (!ERROR.test(text)) return reading === 'title' || !NOTHING.test(text);
    warn(`The cell under “${header}” has the error ${text}, and was read as empty.`);
    return false;
  });
  // Rows that say "none" here do not share a number.
  return rewrite(values, ['id', 'barcode', 'extent'], (cell) =>
    NOT_KNOWN.test(cell.text) ? asNote(cell) : cell,
  );
};

/** This comes before cells are parted, since a reference ends in a semicolon. */
export const decodeReferences: Step = (cells) =>
  cells.map((cell) =>
    cell.text.includes('&')
      ? { ...cell, text: withReferencesDecoded(cell.text).normalize('NFC') }
      : cell,
  );

/** Numbers with their thousands marked, or in full-width digits. */
export const plainNumbers: Step = (cells) =>
  rewrite(cells, ['extent', 'date', 'isbn'], (cell) => {
    const digits = cell.text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
    const grouped = /^[1-9]\d{0,2}(?:[,. \u202f]\d{3})+$/.test(digits);
    const text = grouped ? digits.replace(/\D/g, '') : digits;
    return text === cell.text ? cell : { ...cell, text };
  });
