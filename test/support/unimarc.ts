import { record } from './marc.ts';

export const GENERAL = '100 ## $a 19940215d1990    m  y0frey50      ba';

/** A UNIMARC record. `type` is its label/06 and 07, and a 100 is supplied unless it has one. */
export function unimarc(lines, type = 'am') {
  const all = lines.split('\n').map((line) => line.trim());
  if (!all.some((line) => line.startsWith('100'))) {
    const at = all.findIndex((line) => line.slice(0, 3) > '100');
    const general = /^[xyz]/.test(type) ? '100 ## $a 19940215afrey50      ba0' : GENERAL;
    all.splice(at < 0 ? all.length : at, 0, general);
  }
  return record(all.join('\n'), `00000n${type}  2200000   450 `);
}
