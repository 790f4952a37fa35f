// A note may link to an entity. The link is held in the text as [[id]], and shown as its heading.
import type { Element } from '../elements/element.ts';
import type { Value } from '../entity.ts';

export const MENTION = /\[\[([0-9a-z]{16})\]\]/g;

export const takesMentions = ({ kind, long }: Element): boolean => kind === 'composed' && !!long;

export const mentionOf = (id: string): string => `[[${id}]]`;

export function mentionsIn({ text = '' }: Pick<Value, 'text'>): string[] {
  return text.includes('[[') ? [...text.matchAll(MENTION)].map(([, id]) => id!) : [];
}

/** Every entity that a value links to, outright or within its text. */
export function linksIn(value: Value): string[] {
  return value.target === undefined ? mentionsIn(value) : [value.target];
}

export function spelledOut(text: string, headingOf: (id: string) => string | undefined): string {
  return text.replace(MENTION, (_markup, id: string) => headingOf(id) ?? '');
}

/** A value with each of its links led elsewhere. */
export function relinked<V extends Value>(value: V, to: (id: string) => string): V {
  if (value.target !== undefined) return { ...value, target: to(value.target) };
  return {
    ...value,
    text: value.text?.replace(MENTION, (_markup, id: string) => mentionOf(to(id))),
  };
}
