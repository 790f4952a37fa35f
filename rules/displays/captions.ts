// How an entity reads as one line of a work's tree, where the work's own heading is already known.
import { capitalized } from '../text/capitalized.ts';
import { displayDate, understandDate } from '../text/dates.ts';
import {
  statementsOf,
  targetsOf,
  textOf,
  textsOf,
  type Entity,
  type Statement,
} from '../entity.ts';
import { parentsOf } from '../elements/index.ts';
import { normalize } from '../text/normalize.ts';
import { joinAll, optionalForm, withPart } from '../headings/form.ts';
import { chiefContributor, isPerformed } from '../headings/levels.ts';
import type { HeadingContext } from '../headings/pattern.ts';
import { LANGUAGE_ELEMENTS } from '../lineage.ts';
import { spelledOut } from '../statements/mentions.ts';
import { DAMAGING_MODIFICATIONS } from '../vocabularies/content.ts';
import { datesOf, type Branches } from './branch.ts';
import { bracketed, isbd } from './isbd.ts';
import { distinctionOf } from './versions.ts';

export interface Caption {
  label: string;
  detail: string;
}

const MOST_CONTRIBUTORS = 3;
const MOST_HOLDINGS = 3;

const sentence = (...parts: (string | undefined)[]): string =>
  joinAll(withPart, parts.map(optionalForm))?.text ?? '';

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

/** The title under which it has most often come out alone, and not in a volume of several works. */
function usualTitle(expression: Entity, tree: Branches): Statement | undefined {
  const [own] = statementsOf(expression, 'title');
  if (own) return own;
  const alone = tree.below(expression).filter((one) => parentsOf(one)[0] === expression.id);
  const counts = new Map<string, { title: Statement; times: number }>();
  for (const one of alone) {
    const [title] = statementsOf(one, 'title');
    if (!title) continue;
    const key = normalize(title.text ?? '');
    const counted = counts.get(key) ?? { title, times: 0 };
    counted.times += one.type === 'manifestation' ? 1 : tree.below(one).length;
    counts.set(key, counted);
  }
  return [...counts.values()].sort((a, b) => b.times - a.times)[0]?.title;
}

function expressionCaption(expression: Entity, tree: Branches): Caption {
  const title = usualTitle(expression, tree);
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
  const repeats = work && normalize(title?.text ?? '') === normalize(textOf(work, 'title') ?? '');
  // A performance is known by who gave it (Yee's Example 8).
  const performer = isPerformed(expression) ? chiefContributor(expression, true) : undefined;
  // A cataloger's own title or version name says enough. An imported expression has neither.
  const described = performer ?? textOf(expression, 'title') ?? textOf(expression, 'version');
  const distinction = described ? '' : distinctionOf(expression, tree);
  const stated = textOf(expression, 'expression-responsibility');
  const shown = (performer || distinction) && repeats ? undefined : title;
  return {
    label: sentence(
      when(expression, tree),
      tree.of(performer?.target)?.text,
      textOf(expression, 'version'),
      distinction,
      shown && bracketed(shown),
    ),
    detail: sentence(
      ...textsOf(expression, 'edition'),
      capitalized([...new Set(kinds)].join(', ')),
      contributors.join('; ') ||
        (stated && capitalized(stated) === distinction
          ? undefined
          : (stated ?? textOf(expression, 'publisher'))),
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
