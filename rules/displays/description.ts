// Which of an entity's statements a reader is shown, and in what order.
import { isNamed, saying } from '../statements/equivalence.ts';
import { ELEMENTS, type Element } from '../elements/index.ts';
import type { EntityType, Statement } from '../entity.ts';

type Shown = Statement & { targetHeading?: string; targetScheme?: string };

/** `namesakes` are links to the same words in other vocabularies. */
export type DescriptionLine<S extends Shown> = S & { namesakes?: S[] };

export interface DescriptionRow<S extends Shown> {
  element: Element;
  lines: DescriptionLine<S>[];
  /** How many of them are shown before the reader asks for the rest. */
  first: number;
}

interface Described<S> {
  type: EntityType;
  statements: S[];
  ancestors: { id: string }[];
}

const USUALLY_SHOWN = 3;

/** These links are shown in the arrays, together with the links that point back. */
const IN_ARRAYS = /^(related-(work|manifestation|item)|contains|contained-in|broader|see-also)$/;
/** Ways to find an entity matter less to a reader who has found it, so they come last. */
const LAST = ['variant-title', 'variant-name', 'identifier'];

function wording(statement: Shown): string {
  const { targetScheme, targetHeading: text } = statement;
  return saying(targetScheme ? { ...statement, target: undefined, text } : statement);
}

/**
 * Records repeat a main entry as an added one, and give one subject in several vocabularies. Each
 * field needs its own statement, to be kept up to date in an export, but a reader needs one line.
 */
function folded<S extends Shown>(statements: readonly S[]): DescriptionLine<S>[] {
  const lines = new Map<string, DescriptionLine<S>>();
  for (const statement of statements) {
    const key = wording(statement);
    const line = lines.get(key);
    if (!line) lines.set(key, { ...statement });
    else if (line.target !== statement.target) (line.namesakes ??= []).push(statement);
    else {
      line.roles = [...new Set([...(line.roles ?? []), ...(statement.roles ?? [])])];
      if (statement.element === 'principal-creator') line.element = statement.element;
    }
  }
  return [...lines.values()];
}

/** A broadcast or a film was never "published". */
function worded(element: Element, { type, statements }: Described<Shown>): Element {
  if (type !== 'work' || element.key !== 'date') return element;
  const kinds = statements
    .flatMap((one) => (/^(form|encoding|distribution)$/.test(one.element) ? one.text! : []))
    .join();
  if (/television|radio|broadcast/.test(kinds)) return { ...element, label: 'First broadcast' };
  return /moving image|motion picture|film/.test(kinds)
    ? { ...element, label: 'First released' }
    : element;
}

/** What the heading and the levels above have said already is left out. */
export function descriptionRows<S extends Shown>(entity: Described<S>): DescriptionRow<S>[] {
  const { type, ancestors } = entity;
  const saysMore = ({ parent, heading, kind }: Element, one: S): boolean => {
    const { roles, designation, span, language, script, provisional, supplied } = one;
    if ([roles?.length, designation, span, language, script, provisional, supplied].some(Boolean))
      return true;
    if (parent) return one.target !== ancestors.at(-1)?.id;
    return !(isNamed(type) && heading && kind !== 'link');
  };
  const all = folded(entity.statements);
  return ELEMENTS[type]
    .filter(({ key }) => !IN_ARRAYS.test(key))
    .toSorted((a, b) => LAST.indexOf(a.key) - LAST.indexOf(b.key))
    .flatMap((element) => {
      const lines = all.filter((one) => one.element === element.key && saysMore(element, one));
      const first = lines.length > USUALLY_SHOWN + 1 ? USUALLY_SHOWN : lines.length;
      return first > 0 ? { element: worded(element, entity), lines, first } : [];
    });
}
