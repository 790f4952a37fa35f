// A short way to write descriptions down. Names and subjects are made once, when first used.
import type { NewId } from '../../events/commands/decision.ts';
import { statementsAfter } from '../../events/order.ts';
import { elementOf } from '../../rules/elements/index.ts';
import type { Entity, EntityType, Value } from '../../rules/entity.ts';

/** A string is the text of the value, or for a link element the id of its target. */
type Said = string | [string, Omit<Value, 'element'>];
export type Facts = Record<string, Said | Said[]>;

export const as = (target: string, ...roles: string[]): Said => [target, { roles }];
export const supplied = (text: string): Said => [text, { supplied: true }];

/** Several texts, written with " | " between them so that a long list stays readable. */
export const each = (list: string): string[] =>
  list.split('|').map((one) => one.trim().replace(/\s+/g, ' '));

export const prose = (text: string): string => text.replace(/\s+/g, ' ');

const isOne = (said: Said | Said[]): said is Said =>
  typeof said === 'string' || (typeof said[1] === 'object' && !Array.isArray(said[1]));

export class Builder {
  readonly entities: Entity[] = [];
  private readonly named = new Map<string, string>();

  constructor(private readonly newId: NewId) {}

  add(type: EntityType, facts: Facts): string {
    const values = Object.entries(facts).flatMap(([element, said]) =>
      (isOne(said) ? [said] : said).map((one): Value => {
        const [content, more] = typeof one === 'string' ? [one] : one;
        const link = elementOf(type, element)?.kind === 'link';
        return { element, ...(link ? { target: content } : { text: content }), ...more };
      }),
    );
    const id = this.newId();
    this.entities.push({ id, type, statements: statementsAfter([], values, this.newId) });
    return id;
  }

  private once(name: string, make: () => string): string {
    if (!this.named.has(name)) this.named.set(name, make());
    return this.named.get(name)!;
  }

  /** From a heading such as "Behrman, S. N. (Samuel Nathan), 1893-1973". */
  person(heading: string, more: Facts = {}): string {
    const [, name = '', fuller, dates] = /^(.*?)(?: \((.*)\))?(?:, ((?:b\. )?\d.*))?$/.exec(
      heading,
    )!;
    const parts = { name, 'fuller-form': fuller ?? [], dates: dates ?? [] };
    return this.once(heading, () => this.add('person', { ...parts, ...more }));
  }

  /** Links to several persons in one role. */
  persons(role: string, headings: string): Said[] {
    return each(headings).map((heading) => as(this.person(heading), role));
  }

  body(name: string, more: Facts = {}): string {
    return this.once(name, () => this.add('corporate-body', { name, ...more }));
  }

  term(type: EntityType, heading: string, more: Facts = {}): string {
    const [, name = '', qualifier] = /^(.*?)(?: \((.*)\))?$/.exec(heading)!;
    const facts = { name, qualifier: qualifier ?? [], scheme: 'LCSH', ...more };
    return this.once(`${type} ${heading}`, () => this.add(type, facts));
  }

  /** From a subdivided string. A place is marked with @, and a period is known by its digits. */
  subject(string: string, type: 'concept' | 'genre-form' = 'concept'): string {
    const [base = '', ...subdivision] = string.split('--').map((part, i) => {
      if (part.startsWith('@')) return this.term('place', part.slice(1));
      return this.term(i === 0 ? type : /\d/.test(part) ? 'period' : 'concept', part);
    });
    if (subdivision.length === 0) return base;
    return this.once(string, () => this.add(type, { base, subdivision, scheme: 'LCSH' }));
  }

  subjects(strings: string): string[] {
    return each(strings).map((string) => this.subject(string));
  }

  genres(strings: string): string[] {
    return each(strings).map((string) => this.subject(string, 'genre-form'));
  }

  discipline(name: string, caption: string, scheme = 'LCC'): string {
    return this.add('discipline', { name, caption, scheme });
  }

  /** A manifestation, and its one copy if it has a call number. */
  copy(facts: Facts, callNumber?: string): string {
    const manifestation = this.add('manifestation', facts);
    if (callNumber) this.add('item', { manifestation, 'call-number': callNumber });
    return manifestation;
  }
}

export const SINGLE = { 'mode-of-issuance': 'issued as a single unit' };
export const IN_PARTS = { 'mode-of-issuance': 'issued in two or more parts simultaneously' };
export const SUCCESSIVE = { 'mode-of-issuance': 'issued in successive parts' };
export const ONLINE = { extent: '1 online resource', carrier: 'online resource' };
