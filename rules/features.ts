// The controlled terms of one description, by which a reader can search and limit (Yee 0.9.2, 14).
import { elementOf } from './elements/index.ts';
import type { Entity } from './entity.ts';
import { carrierTypeOf } from './vocabularies/carriers.ts';

const GAUGE = /(?<![\d.])(\d{1,3}(?:\.\d)?) ?(?:mm\b|millimet)/i;

/** The width of a film, however it is written: "16 millimeters" is "16 mm." */
export function gaugeIn(text: string): string | undefined {
  const width = GAUGE.exec(text)?.[1];
  return width && `${width} mm.`;
}

export function featuresOf({ type, statements }: Entity): string[] {
  const features = statements.flatMap(({ element, text }) => {
    if (text === undefined) return [];
    if (element === 'dimensions') return gaugeIn(text) ?? [];
    if (element === 'carrier') return [text, carrierTypeOf(text)];
    return elementOf(type, element)?.kind === 'controlled' ? text : [];
  });
  return [...new Set(features)];
}
