// How an entity reads as one line of a work's tree, where the work's own heading is already known.
import { displayDate, understandDate } from '../text/dates.ts';
import { statementsOf, targetsOf, textOf, textsOf, type Entity } from '../entity.ts';
import { joinAll, optionalForm, withPart } from '../headings/form.ts';
import { chiefContributor, isPerformed } from '../headings/levels.ts';
import type { HeadingContext } from '../headings/pattern.ts';
import { LANGUAGE_ELEMENTS } from '../lineage.ts';
import { spelledOut } from '../statements/mentions.ts';
import { DAMAGING_MODIFICATIONS } from '../vocabularies/content.ts';
import { datesOf, ownOrBelow, type Branches } from './branch.ts';
import { bracketed, isbd } from './isbd.ts';

export interface Caption {
  label: string;
  detail: string;
}

const MOST_CONTRIBUTORS = 3;
const MOST_HOLDINGS = 3;

const sentence = (...parts: (string | undefined)[]): string =>
  joinAll(withPart, parts.map(optionalForm))?.text ?? '';

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Its own date as typed, or the years over which the entities below it came out. */
function when(entity: Entity, tree: Branches): string | undefined {
  const dates = datesOf(entity, tree);
  const [first] = dates;
  if (!first) return textOf(entity, 'date');
  const own = entity.statements.find(({ text }) => text === first.text);
  if (own && dates.length === 1) return bracketed({ ...own, text: displayDate(first.text) });
  const ends = dates.map(({ text }) => understandDate(text)?.latest ?? Infinity);
  const [from, to] = [first.key, ends.reduce((a, b) => Math.max(a, b))].map((day) =>
    day === Infinity ? '' : Math.floor(day / 10_000),
  );
  return from === to ? `${from}` : `${from}-${to}`;
}

function expressionCaption(expression: Entity, tree: Branches): Caption {
  const [title] = ownOrBelow(expression, tree, 'title');
  const contributors = statementsOf(expression, 'contributor').map(({ target, roles = [] }) =>
    [tree.of(target)?.text, ...roles].join(', '),
  );
  if (contributors.length > MOST_CONTRIBUTORS + 1) {
    contributors.splice(MOST_CONTRIBUTORS, Infinity, 'and others');
  }
  const kinds = textsOf(expression, 'content', 'modification').filter(
    (term) => !['text', 'translation', ...DAMAGING_MODIFICATIONS].includes(term),
  );
  const work = tree.entity(targetsOf(expression, 'work')[0] ?? '');
  const repeats = work && title?.text === textOf(work, 'title');
  // A performance is known by who gave it (Yee's Example 8).
  const performer = isPerformed(expression) ? chiefContributor(expression, true) : undefined;
  return {
    label: sentence(
      when(expression, tree),
      tree.of(performer?.target)?.text,
      textOf(expression, 'version'),
      title && !(performer && repeats) ? bracketed(title) : undefined,
    ),
    detail: sentence(
      ...textsOf(expression, 'edition'),
      capitalized([...new Set(kinds)].join(', ')),
      contributors.join('; ') ||
        (textOf(expression, 'expression-responsibility') ?? textOf(expression, 'publisher')),
    ),
  };
}

/** The main run that a copy has. A long list is left to the copy's own page. */
function heldIn(item: Entity): string | undefined {
  const held = statementsOf(item, 'holdings').flatMap((one) => (one.designation ? [] : one.text!));
  if (held.length > MOST_HOLDINGS) held.splice(MOST_HOLDINGS, Infinity, 'and more');
  return held.length > 0 ? `Has ${held.join('; ')}` : undefined;
}

function ownCaption(entity: Entity, tree: Branches): Caption {
  if (entity.type === 'expression') return expressionCaption(entity, tree);
  if (entity.type === 'item') {
    const barcodes = textsOf(entity, 'barcode').map((barcode) => `Barcode ${barcode}`);
    const titles = statementsOf(entity, 'also-contains').length + 1;
    const detail = sentence(
      heldIn(entity),
      titles > 1 ? `${titles} titles in one volume` : undefined,
      ...barcodes,
    );
    return { label: '', detail: spelledOut(detail, (id) => tree.of(id)?.text) };
  }
  const [areas] = isbd([entity], 2);
  if (entity.type === 'manifestation') {
    const issuer = textOf(entity, 'publisher') ?? textOf(entity, 'distributor');
    const carrier = capitalized(textOf(entity, 'carrier') ?? '');
    return { label: sentence(when(entity, tree), issuer, carrier), detail: areas ?? '' };
  }
  const named = textOf(entity, 'responsibility') ? [] : targetsOf(entity, 'issuer');
  const bodies = named.slice(0, MOST_CONTRIBUTORS).map((id) => tree.of(id)?.text);
  return {
    label: sentence(when(entity, tree), textOf(entity, 'title')),
    detail: sentence(areas, bodies.join('; '), textOf(entity, 'frequency')),
  };
}

export function captionOf(entity: Entity, tree: Branches): Caption {
  const { label, detail } = ownCaption(entity, tree);
  const heading = tree.of(entity.id);
  return { label: label || (heading?.own ?? heading?.text ?? ''), detail };
}

/** The ways in which an expression falls short of the work, which readers are told (Yee 2.1.1). */
export function warningsOf(entity: Entity): string[] {
  return textsOf(entity, 'modification').filter((term) => DAMAGING_MODIFICATIONS.includes(term));
}

/** The limits on access to these entities, which readers are told plainly (Yee 0.7). */
export function restrictionsOf(
  entities: readonly Entity[],
  tree: HeadingContext,
): string[] | undefined {
  const texts = new Set(entities.flatMap((entity) => textsOf(entity, 'restrictions')));
  return texts.size > 0
    ? [...texts].map((text) => spelledOut(text, (id) => tree.of(id)?.text))
    : undefined;
}

/** Expressions are grouped by language. Music has none, and parts into scores and performances. */
export function groupsOf(expression: Entity): string[] {
  const languages = [...new Set(textsOf(expression, ...LANGUAGE_ELEMENTS))];
  if (languages.length > 0) return languages;
  const content = textOf(expression, 'content') ?? '';
  if (/^performed/.test(content)) return ['Performances'];
  return [/score|notated music|sheet music/.test(content) ? 'Scores' : UNGROUPED];
}

export const UNGROUPED = 'Language not recorded';
