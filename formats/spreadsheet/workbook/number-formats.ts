// A workbook stores dates as numbers. Only a cell's format tells which numbers are dates.

export type NumberFormat =
  /** `length` is how much of 1999-12-31 the format shows. */
  | { kind: 'date'; length: number }
  | { kind: 'time' }
  | { kind: 'percent' }
  | { kind: 'decimals'; places: number }
  /** Such as 0000-0000, which puts back the zeros that a number cannot keep. */
  | { kind: 'digits'; pattern: string }
  | { kind: 'general' };

/** The codes of the formats that a workbook names by number alone. 27 and up are East Asian. */
export function builtInCode(id: number): string {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h:mm';
  if (id === 17) return 'mmm-yy';
  if (within(14, 22) || within(27, 36) || within(50, 58)) return 'yyyy-mm-dd';
  return id === 2 ? '0.00' : within(9, 10) ? '0%' : '';
}

export function formatFrom(code: string): NumberFormat {
  const [literal = ''] = code.replace(/["\\]/g, '').split(';');
  if (/^0[0 -]{0,30}0$/.test(literal)) return { kind: 'digits', pattern: literal };
  const [bare = ''] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|e[+-]/gi, '')
    .toLowerCase()
    .split(';');
  if (bare.includes('d')) return { kind: 'date', length: 10 };
  if (/[hs]/.test(bare)) return { kind: 'time' };
  if (/[ym]/.test(bare)) return { kind: 'date', length: bare.includes('m') ? 7 : 4 };
  if (bare.includes('%')) return { kind: 'percent' };
  const [, places] = /^0\.(0{1,15})$/.exec(bare) ?? [];
  return places ? { kind: 'decimals', places: places.length } : { kind: 'general' };
}

const DAY = 86_400_000;
/** The last day of 9999, past which Excel shows no date. */
const MOST_DAYS = 2_958_465;

function instantOf(days: number, from1904: boolean): string {
  // Excel counts a 29 February 1900, which there never was.
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 61 ? 31 : 30);
  return new Date(start + Math.round((days * DAY) / 1000) * 1000).toISOString();
}

/** Excel keeps 15 digits. Fewer are shown without the noise of binary, and more are not to be trusted. */
function plain(number: number, stored: string): string {
  if (Math.abs(number) < 1e15) return String(Number(number.toPrecision(15)));
  return /^\d{15}0*[1-9]\d*$/.test(stored) ? stored : number.toExponential().toUpperCase();
}

export const isDate = (format: NumberFormat, number: number): boolean =>
  format.kind === 'date' && number >= 1 && number <= MOST_DAYS;

/** A stored number as text. A date is written year first, whatever the workbook's country. */
export function shown(stored: string, format: NumberFormat, from1904: boolean): string {
  const number = Number(stored);
  if (!stored || !Number.isFinite(number)) return stored;
  const text = plain(number, stored);
  if (format.kind === 'date' && isDate(format, number)) {
    return instantOf(number, from1904).slice(0, format.length);
  }
  if (format.kind === 'time' && number >= 0 && number <= MOST_DAYS) {
    const hours = Math.floor(Math.round(number * 86_400) / 3600);
    return `${hours}${instantOf(number, true).slice(13, 19).replace(/:00$/, '')}`;
  }
  if (format.kind === 'percent') return `${plain(number * 100, '')}%`;
  if (format.kind === 'decimals' && /^-?[\d.]{1,15}$/.test(text)) {
    // Zeros are added, as in the class number 823.90, but no digit is rounded away.
    const fixed = number.toFixed(format.places);
    return fixed.length > text.length ? fixed : text;
  }
  if (format.kind !== 'digits' || !/^\d+$/.test(text)) return text;
  const digits = [...text];
  const filled = [...format.pattern]
    .reverse()
    .map((mark) => (mark === '0' ? (digits.pop() ?? '0') : mark));
  return digits.join('') + filled.reverse().join('');
}
