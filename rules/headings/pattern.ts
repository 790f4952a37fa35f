import type { Entity, Lookup } from '../entity.ts';
import type { Form } from './form.ts';

export interface Heading extends Form {
  /** The part that the entity itself supplies, and that a variant stands in for. */
  own?: string;
  /** No two entities share this. Absent where headings need not be unique. */
  identity?: string;
  /** Other whole forms of the heading. */
  variants: (Form & { identity?: string })[];
  /** Titles that lead here by themselves, without the creator's name. */
  titles: Form[];
  /** Every text whose words find this heading, those of the headings it is built on included. */
  words: string[];
}

/** What a pattern may ask about the entities that its own links to. */
export interface HeadingContext {
  entity: Lookup;
  of(id: string | undefined): Heading | undefined;
}

/** The pieces of one entity's heading, before variants and language are applied. */
export interface Shape {
  own: Form | undefined;
  /** Puts the entity's own part, or a variant of it, after whatever leads the heading. */
  complete?: (own: Form | undefined) => Form | undefined;
  /** The headings that this one is built on. */
  sources?: (Heading | undefined)[];
  /** The other forms of the entity's own part. */
  variants?: Variant[];
  titles?: Form[];
  /** Headings are unique within a namespace. */
  namespace?: string;
}

export interface Variant extends Form {
  language?: string | undefined;
  script?: string | undefined;
  roles?: string[] | undefined;
  /** The form to show when a reader's language chooses this variant, if not the variant itself. */
  shown?: Form | undefined;
  /** It is a whole heading already, and nothing is put before it. */
  whole?: boolean | undefined;
}

export type Pattern = (entity: Entity, surroundings: HeadingContext) => Shape;
