import type { DataField, Subfield } from '../marc/record.ts';

export const SEMICOLONS = /[;\n]/;
export const COMMAS = /[;,\n]/;

/** A field of those subfields that have text, or none if none has. */
export function field(tag: string, indicators: string, subfields: Subfield[]): DataField[] {
  const filled = subfields.filter(([, text]) => text);
  return filled.length > 0 ? [{ tag, indicators, subfields: filled }] : [];
}

export const coded = (code: string, texts: string[]): Subfield[] =>
  texts.map((text) => [code, text]);
