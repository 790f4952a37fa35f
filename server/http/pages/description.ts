// An entity's own statements, as a list that needs no script.
import { authorityIri, webIri } from '../../../formats/rdf/addresses.ts';
import type { EntityAnswer, ShownStatement } from '../../../projections/answers/entities.ts';
import { displayDate } from '../../../rules/text/dates.ts';
import { descriptionRows } from '../../../rules/displays/description.ts';
import type { DescriptionRow, DescriptionLine } from '../../../rules/displays/description.ts';
import { bracketed } from '../../../rules/displays/isbd.ts';
import { MENTION } from '../../../rules/statements/mentions.ts';
import { roleLabel } from '../../../rules/vocabularies/relators.ts';
import { gloss, linkTo } from './lists.ts';
import { markup, type Content, type Markup } from './markup.ts';

function contentOf(statement: ShownStatement): Content {
  const { element, target, targetHeading = '', text = '', mentions } = statement;
  if (target !== undefined) return linkTo({ id: target, heading: targetHeading });
  const address = element === 'url' ? webIri(text) : element === 'identifier' && authorityIri(text);
  if (address) return markup`<a href="${address}" rel="nofollow noreferrer">${text}</a>`;
  const pieces = bracketed({
    ...statement,
    text: element.endsWith('date') ? displayDate(text) : text,
  })
    .split(MENTION)
    .map((piece, i) => (i % 2 ? linkTo({ id: piece, heading: mentions?.[piece] ?? '' }) : piece));
  return markup`<span class="text" dir="auto">${pieces}</span>`;
}

function list(lines: DescriptionLine<ShownStatement>[]): Markup {
  const items = lines.map((line) => {
    const { element, roles = [], designation, span, targetScheme, namesakes = [] } = line;
    const spoken = roles.map((role) => roleLabel(element, role, 'forward')).join(', ');
    const others = namesakes.map(
      (one) => markup` · ${linkTo({ id: one.target!, heading: one.targetScheme ?? '' })}`,
    );
    return markup`<li>${contentOf(line)} ${gloss(designation, spoken, span, targetScheme)}${others}</li>`;
  });
  return markup`<ul>${items}</ul>`;
}

function row({ element, lines, first }: DescriptionRow<ShownStatement>): Markup {
  const others = lines.slice(first);
  const more =
    others.length > 0 &&
    markup`<details><summary class="small">${others.length} more</summary>${list(others)}</details>`;
  return markup`<div><dt>${element.label}</dt><dd>${list(lines.slice(0, first))}${more}</dd></div>\n`;
}

export const descriptionList = (entity: EntityAnswer): Markup =>
  markup`<dl class="description">${descriptionRows(entity).map(row)}</dl>`;
