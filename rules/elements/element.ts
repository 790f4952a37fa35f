import type { EntityType } from '../entity.ts';

/** One row of the element table. Validation, forms, displays and indexes all derive from these. */
export interface Element {
  /** Stored in the log with every statement, so a key is never renamed or withdrawn. */
  key: string;
  label: string;
  /** The kinds of data of Yee 0.9. */
  kind: 'transcribed' | 'composed' | 'controlled' | 'link';
  /** A section of Yee's rules, unless it names RDA, AMIA or FRBR. */
  rule: string;
  help: string;
  repeatable?: boolean;
  /** Suggested terms. Every list is open: a cataloger may compose another. */
  terms?: readonly string[];
  /** Suggested relator terms, or types of variant. Also open. */
  roles?: readonly string[];
  /** The types of entity that a link may lead to. */
  targets?: readonly EntityType[];
  /** The entity's heading is derived from this element. */
  heading?: boolean;
  /** This link places the entity in a work's tree. */
  parent?: boolean;
  /** The text is a date, understood for sorting. */
  date?: boolean;
  /** The text may run to several lines. */
  long?: boolean;
  /** The label of the statement's designation, if it takes one. */
  designation?: string;
}

type Traits = Omit<Element, 'key' | 'label' | 'kind' | 'rule' | 'help'>;
type Row = (key: string, label: string, rule: string, help: string, traits?: Traits) => Element;

const rowOf =
  (kind: Element['kind']): Row =>
  (key, label, rule, help, traits) => ({ key, label, kind, rule, help, ...traits });

export const transcribed: Row = rowOf('transcribed');
export const composed: Row = rowOf('composed');
export const controlled: Row = rowOf('controlled');
export const link: Row = rowOf('link');

export const date: Row = (key, label, rule, help, traits) =>
  composed(key, label, rule, help, { date: true, ...traits });

export const prose: Row = (key, label, rule, help, traits) =>
  composed(key, label, rule, help, { long: true, ...traits });

export const repeatable: Traits = { repeatable: true };
