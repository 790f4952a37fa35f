// A work's opening lines and editions, in the markup and classes that the app gives them.
import { webIri } from '../../../formats/rdf/addresses.ts';
import type { Edition, Editions, Overview } from '../../../projections/answers/editions.ts';
import { dateLine, editionDetail, editionLabel } from '../../../rules/displays/work-lines.ts';
import { gloss, linkTo, unapiId, warning } from './lists.ts';
import { markup, type Content, type Markup } from './markup.ts';

function copiesOf({ copies }: Edition): Markup {
  if (copies.length === 0) return markup`<p class="copies gloss">No copy</p>`;
  const items = copies.map(({ id, label, url }) => {
    const address = url && webIri(url);
    return markup`<li>${address ? markup`<a href="${address}" rel="nofollow noreferrer">Open online</a>` : linkTo({ id, heading: label })}</li>`;
  });
  return markup`<ul class="copies small">${items}</ul>`;
}

function row(edition: Edition): Markup {
  const { id, format, title } = edition;
  return markup`<li><span class="kind">${format}</span><div>${linkTo({ id, heading: editionLabel(edition) })}
${unapiId({ id, type: 'manifestation' })}<div class="detail" dir="auto"><cite dir="auto">${title}</cite>
${editionDetail(edition).map((part) => ` · ${part}`)}</div>${warning(edition)}</div>${copiesOf(edition)}</li>\n`;
}

export function workOpening(overview: Overview, { editions, total }: Editions): Content {
  const by = overview.creator && markup`By ${linkTo(overview.creator)} · `;
  return markup`<div class="work-opening"><p class="small" dir="auto">${by}${dateLine(overview)}</p></div>
<section id="editions"><h2>Editions ${gloss(total.toLocaleString('en'))}</h2>
<ul class="editions">${editions.map(row)}</ul></section>`;
}
