// An entity's page, made from the answers that the app would ask for first.
import { RDF_FORMS } from '../../../formats/rdf/forms.ts';
import { entityPath } from '../../../formats/rdf/graph.ts';
import type { ArraySummary, Tree } from '../../../projections/answers/lists.ts';
import type { EntityAnswer } from '../../../projections/answers/entities.ts';
import { arrayOf, arraysOf } from '../../../projections/queries/arrays.ts';
import { editionsOf } from '../../../projections/queries/editions.ts';
import { overviewOf } from '../../../projections/queries/overview.ts';
import { countLine, FIRST_EDITIONS } from '../../../rules/displays/work-lines.ts';
import { workOpening } from './work-page.ts';
import { describeEntity } from '../../../projections/queries/entity.ts';
import { resultFor } from '../../../projections/queries/listing.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { treeOf } from '../../../projections/queries/tree.ts';
import { ARRAYS } from '../../../rules/displays/arrays.ts';
import { isOneOf, LEVEL_TYPES, textOf, typeLabel } from '../../../rules/entity.ts';
import { spelledOut } from '../../../rules/statements/mentions.ts';
import type { ServedAnswer } from './answers.ts';
import { descriptionList } from './description.ts';
import { gloss, linkTo, resultList, treeSection, unapiId, warning } from './lists.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { schemaOrgOf } from './schema-org.ts';
import type { Page } from './shell.ts';

const LIMIT = 50;
/** An array this short is open from the start, and a closed one holds no more. */
const FEW = 8;
const MOST_DESCRIBED = 240;

/** The few lines that a search engine shows under the title. */
function snippetOf(reader: Reader, entity: EntityAnswer): string {
  const { id, type, heading, isbd } = entity;
  const { count } = type === 'expression' ? { count: 0 } : resultFor(reader, id);
  const under = count ? `, with ${countLine(type, count)}` : '';
  const summary = spelledOut(textOf(entity, 'summary') ?? '', (other) => reader.of(other)?.text);
  const kind = typeLabel(type).replace(/^./, (letter) => letter.toUpperCase());
  const text = summary || isbd?.[1]?.[0] || `${heading}. ${kind} in this catalog${under}.`;
  const letters = [...text.replace(/\s+/g, ' ')];
  const cut = letters.slice(0, MOST_DESCRIBED).join('');
  return letters.length > MOST_DESCRIBED ? `${cut.replace(/ \S{0,20}$/, '')}…` : cut;
}

function headerOf(entity: EntityAnswer): Markup {
  const { id, type, heading, ancestors, isbd } = entity;
  const levels = ancestors.map(
    (above) => markup`<li><span class="kind">${typeLabel(above.type)}</span> ${linkTo(above)}</li>`,
  );
  const forms = Object.values(RDF_FORMS).map(
    ({ label, extension }) => markup`<a href="${entityPath(id)}.${extension}">${label}</a> `,
  );
  const card = isbd?.[1]?.map((paragraph) => markup`<p dir="auto">${paragraph}</p>`);
  return markup`<header class="entity">
${levels[0] && markup`<nav aria-label="Levels above"><ol class="levels">${levels}</ol></nav>`}
<p class="kind">${[typeLabel(type), textOf(entity, 'scheme')].filter(Boolean).join(' · ')}</p>
<h1 dir="auto">${heading}</h1>${warning(entity)}${unapiId(entity)}
<nav class="row small" aria-label="Other forms">${forms}</nav></header>
${card && markup`<section class="card" aria-label="ISBD description">${card}</section>`}`;
}

function arraySections(
  reader: Reader,
  { id, type, heading }: EntityAnswer,
  arrays: ArraySummary[],
): { section: Content; answer: ServedAnswer | undefined }[] {
  const first = arrays.find(({ name }) => ARRAYS[type].some((one) => one.own && one.name === name));
  return arrays.map((array) => {
    const { name, label, total } = array;
    const open = array === first || total <= FEW;
    const counts = (array === first && !isOneOf(LEVEL_TYPES, type)) || undefined;
    const body = arrayOf(reader, id, name, { limit: open ? LIMIT : FEW, counts });
    const list = resultList(body, ['works', 'parts'].includes(name) ? heading : undefined);
    const path = `/entities/${id}/arrays/${name}`;
    return {
      section: markup`<section><details${open && ' open'}><summary><h2>${label}
${gloss(total.toLocaleString('en'))}</h2></summary>${list}</details></section>`,
      answer: open ? { path, counts, paged: true, body } : undefined,
    };
  });
}

const folded = (label: string, content: Content): Markup =>
  markup`<section><details><summary><h2>${label}</h2></summary>${content}</details></section>`;

export function entityPage(reader: Reader, id: string, base: string): Page {
  const entity = describeEntity(reader, id);
  const tree: Tree | undefined =
    isOneOf(LEVEL_TYPES, entity.type) && entity.type !== 'item'
      ? treeOf(reader, id, { sort: 'language', limit: LIMIT, counts: true })
      : undefined;
  const arrays = arraysOf(reader, id);
  const sections = arraySections(
    reader,
    entity,
    arrays.flatMap((array) => array.kinds ?? array),
  );
  const overview = overviewOf(reader, id);
  const listed = entity.type === 'work' && overview.editions && !overview.serial;
  const paging = { limit: FIRST_EDITIONS, counts: true };
  const editions = listed ? editionsOf(reader, id, { order: 'available', ...paging }) : undefined;
  const [described, branches] = [descriptionList(entity), tree && treeSection(entity, tree)];
  const body = editions
    ? markup`${workOpening(overview, editions)}${folded('All editions, by version', branches)}${folded('Full description', described)}`
    : markup`${described}\n${branches}`;
  const description = snippetOf(reader, entity);
  return {
    title: entity.heading,
    description,
    canonical: base + entityPath(id),
    linked: true,
    schemaOrg: schemaOrgOf(reader, entity, { base, description, tree }),
    content: markup`<article>${headerOf(entity)}${body}${sections.map(({ section }) => section)}</article>`,
    answers: [
      { path: `/entities/${id}`, body: entity },
      { path: `/entities/${id}/arrays`, body: { arrays } },
      { path: `/entities/${id}/overview`, body: overview },
      ...(editions
        ? [{ path: `/entities/${id}/editions`, ...paging, paged: true, body: editions }]
        : []),
      ...(tree && !editions ? [{ path: `/entities/${id}/tree`, counts: true, body: tree }] : []),
      ...sections.flatMap(({ answer }) => answer ?? []),
    ],
  };
}

export function absentPage(id: string, gone: boolean): Page {
  const title = gone ? 'Removed from the catalog' : 'No such entity';
  const advice = gone
    ? markup`<a href="${entityPath(id)}/history">Its history</a> says when and why.`
    : markup`Check the address, or <a href="/">search the catalog</a>.`;
  return { title, content: markup`<h1>${title}</h1><p>${advice}</p>` };
}
