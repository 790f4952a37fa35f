import type { IncomingValue } from '../../../../rules/incoming/description.ts';
import type { Coded } from '../codes.ts';
import type { Field } from '../field.ts';

export type Level = 'work' | 'expression' | 'serial-title' | 'manifestation';

/** Fields of a record, one to a line, and what a rule makes of them. “LDR” gives leader/06-07. */
export type Example = [fields: string, gives: string];

export interface Rule {
  level: Level;
  element: string;
  example: Example;
}

export type Values = Record<Level, IncomingValue[]>;

export const noValues = (): Values => ({
  work: [],
  expression: [],
  'serial-title': [],
  manifestation: [],
});

export type Condition = (field: Field, coded: Coded) => boolean;
