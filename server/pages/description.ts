// An entity's own statements, as a list that needs no script.
import { authorityIri, webIri } from '../../formats/rdf/addresses.ts';
import type { EntityAnswer, ShownStatement } from '../../projections/answers.ts';
import { displayDate } from '../../rules/dates.ts';
import { bracketed } from '../../rules/displays/isbd.ts';
import { isNamed } from '../../rules/doubles.ts';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { MENTION } from '../../rules/mentions.ts';
import { roleLabel } from '../../rules/vocabularies/relators.ts';
import { gloss, linkTo } from './lists.ts';
import { markup, type Content, type Markup } from './markup.ts';

const USUALLY_SHOWN = 3;

/** These links are in the arrays below, together with those that point back. */
const IN_ARRAYS = /^(related-.*|contains|contained-in|broader|see-also)$/;
const LAST = ['variant-title', 'variant-name', 'identifier'];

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

function list(statements: ShownStatement[]): Markup {
  const lines = statements.map((statement) => {
    const { element, roles = [], designation, span, targetScheme } = statement;
    const spoken = roles.map((role) => roleLabel(element, role, 'forward')).join(', ');
    return markup`<li>${contentOf(statement)} ${gloss(designation, spoken, span, targetScheme)}</li>`;
  });
  return markup`<ul>${lines}</ul>`;
}

function row({ label }: Element, values: ShownStatement[]): Content {
  const shown = values.length > USUALLY_SHOWN + 1 ? USUALLY_SHOWN : values.length;
  const others = values.slice(shown);
  const more =
    others.length > 0 &&
    markup`<details><summary class="small">${others.length} more</summary>${list(others)}</details>`;
  return (
    shown > 0 &&
    markup`<div><dt>${label}</dt><dd>${list(values.slice(0, shown))}${more}</dd></div>\n`
  );
}

/** What the heading and the levels above have said already is left out. */
export function descriptionList({ type, statements, ancestors }: EntityAnswer): Markup {
  const saysMore = ({ parent, heading, kind }: Element, one: ShownStatement): boolean => {
    if (one.roles?.length || one.designation || one.span || one.script) return true;
    if (parent) return one.target !== ancestors.at(-1)?.id;
    return !(isNamed(type) && heading && kind !== 'link');
  };
  const rows = ELEMENTS[type]
    .filter(({ key }) => !IN_ARRAYS.test(key))
    .toSorted((a, b) => LAST.indexOf(a.key) - LAST.indexOf(b.key))
    .map((element) =>
      row(
        element,
        statements.filter((one) => one.element === element.key && saysMore(element, one)),
      ),
    );
  return markup`<dl class="description">${rows}</dl>`;
}
