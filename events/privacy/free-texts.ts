// Reaches every text in a change that a person or a file could have chosen, but for its records.
import { ELEMENTS } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import * as relators from '../../rules/vocabularies/relators.ts';
import type { CatalogEvent, Change } from '../schemas/events.ts';
import type { ChangeRequest } from '../schemas/requests.ts';
import { placeholderFor } from './placeholders.ts';
import { rewriteEvent } from './rewrite.ts';

export interface FreeText {
  text: string;
  /** Stays the same in each change that repeats the text: a statement's id and field, say. */
  scope: string;
  placeholder: string;
  /** For the text of a statement. */
  within?: { statement: Statement; entity: string };
}

type Replace = (text: string, field: string) => string;

const VOCABULARY = new Set([
  ...Object.values(ELEMENTS)
    .flat()
    .flatMap(({ terms = [], roles = [] }) => [...terms, ...roles]),
  ...Object.values(relators).filter((one) => typeof one === 'string'),
]);

/** A listed term, a code or an article says nothing that could need hiding. */
export function isStock(text: string, field: string): boolean {
  return /^(language|script|nonfiling)$/.test(field) ? text.length <= 5 : VOCABULARY.has(text);
}

const FIELDS = ['text', 'span', 'designation', 'nonfiling', 'language', 'script'] as const;

export function withStatementTexts(statement: Statement, replace: Replace): Statement {
  const result = { ...statement };
  for (const field of FIELDS) {
    const text = statement[field];
    if (text) result[field] = replace(text, field === 'text' ? '' : field);
  }
  if (statement.roles) result.roles = statement.roles.map((one, i) => replace(one, `role${i}`));
  return result;
}

function withValues<Texts extends object>(texts: Texts, replace: Replace): Texts {
  const entries = Object.entries(texts).map(([key, text], i) => [
    key,
    typeof text === 'string' ? replace(text, `part${i}`) : (text as unknown),
  ]);
  return Object.fromEntries(entries) as Texts;
}

/** The words that a request has outside any statement. */
function withRequestTexts(request: ChangeRequest, replace: Replace): ChangeRequest {
  if ('parts' in request && request.parts)
    return { ...request, parts: withValues(request.parts, replace) };
  if ('qualifiers' in request && request.qualifiers)
    return { ...request, qualifiers: withValues(request.qualifiers, replace) };
  if (request.action !== 'separate') return request;
  const { title, qualifier } = request;
  return { ...request, ...withValues({ title, qualifier }, replace) };
}

function withEventTexts(event: CatalogEvent, replace: Replace): CatalogEvent {
  if (event.type === 'comment-added') return { ...event, text: replace(event.text, 'comment') };
  if (event.type !== 'change-proposed') return event;
  return { ...event, request: withRequestTexts(event.request, replace) };
}

/** The change at a position, with each of its free texts replaced. */
export function withFreeTexts(
  change: Change,
  position: number,
  replace: (found: FreeText) => string,
): Change {
  const loose: Replace = (text, field) => {
    // The changes of a batch share a summary.
    const scope = `${(!field && change.batch) || change.id} ${field}`;
    return replace({ text, scope, placeholder: placeholderFor(position, undefined, field) });
  };
  let count = 0;
  const statement = (one: Statement, entity: string): Statement => {
    const [number, within] = [count++, { statement: one, entity }];
    return withStatementTexts(one, (text, field) => {
      if (isStock(text, field)) return text;
      const placeholder = placeholderFor(position, number, field);
      return replace({ text, scope: `${one.id} ${field.replace(/\d+/, '')}`, placeholder, within });
    });
  };
  const events = change.events.map((event) =>
    withEventTexts(
      rewriteEvent(event, { statement, record: (one) => one, quotation: loose }),
      loose,
    ),
  );
  return { ...change, summary: loose(change.summary, ''), events };
}

export function freeTextsIn(change: Change, position: number): FreeText[] {
  const found: FreeText[] = [];
  withFreeTexts(change, position, (one) => (found.push(one), one.text));
  return found;
}
