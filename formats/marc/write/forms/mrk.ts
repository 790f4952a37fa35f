// MarcEdit's text form, in UTF-8: a line for each field, and a blank line after each record.
import type { MarcRecord } from '../../record.ts';
import { BY_POSITION, tidyFields, tidyLeader } from './tidy.ts';

const MNEMONICS: Record<string, string> = {
  $: '{dollar}',
  '\\': '{bsol}',
  '{': '{lcub}',
  '}': '{rcub}',
};

/** A backslash stands for a blank, so it cannot be an indicator, nor a dollar sign a code. */
const ALLOWED = { ...BY_POSITION, indicator: /^(?![$\\{}])[ -~]$/, code: /^(?![$\\{}])[!-~]$/ };

const escaped = (text: string): string =>
  text.replace(/[$\\{}]/g, (one) => MNEMONICS[one]!).replace(/\r\n?|\n/g, ' ');
const blanksShown = (text: string): string => escaped(text).replaceAll(' ', '\\');

export function toMrk(record: MarcRecord): string {
  const lines = tidyFields(record, ALLOWED).map((field) => {
    if ('value' in field) return `=${field.tag}  ${blanksShown(field.value)}`;
    const subfields = field.subfields.map(([code, text]) => `$${code}${escaped(text)}`);
    return `=${field.tag}  ${blanksShown(field.indicators)}${subfields.join('')}`;
  });
  const leader = tidyLeader(record.leader, ALLOWED.indicator);
  return [`=LDR  ${leader}`, ...lines, '', ''].join('\r\n');
}
