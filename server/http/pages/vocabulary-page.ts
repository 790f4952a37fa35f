// Our own terms, each under the fragment that ends its IRI, and the property of every element.
import { prefixedName, termIri, vocabularyIri } from '../../../formats/rdf/graph.ts';
import { VOCABULARY_SUMMARY, VOCABULARY_TITLE } from '../../../formats/rdf/vocabulary.ts';
import { ELEMENTS } from '../../../rules/elements/index.ts';
import { CLASSES, propertyOf } from '../../../rules/elements/properties.ts';
import { ENTITY_TYPES, typeLabel } from '../../../rules/entity.ts';
import { OWN_CLASSES, OWN_PROPERTIES } from '../../../rules/linked/own.ts';
import type { ClassName, PropertyName } from '../../../rules/linked/own.ts';
import { gloss } from './lists.ts';
import { markup, type Markup } from './markup.ts';
import type { Page } from './shell.ts';

type Name = ClassName | PropertyName;

export function vocabularyPage(base: string): Page {
  const term = (name: Name): Markup =>
    markup`<a href="${termIri(name, base)}">${name}</a> ${gloss(prefixedName(name))} `;
  const definitions = (table: Record<string, [string, Name?]>): Markup[] =>
    Object.entries(table).map(
      ([name, [definition, wider]]) =>
        markup`<div id="${name}"><dt>${name}</dt><dd>${definition} ${wider && markup`Narrower than ${term(wider)}`}</dd></div>\n`,
    );
  const mapping = ENTITY_TYPES.map((type) => {
    const rows = ELEMENTS[type].map(
      ({ key, label }) =>
        markup`<div><dt>${label}</dt><dd>${term(propertyOf(type, key)!)}</dd></div>\n`,
    );
    return markup`<details><summary>${typeLabel(type)}</summary><dl class="description">
<div><dt>Class</dt><dd>${CLASSES[type].map(term)}</dd></div>${rows}</dl></details>`;
  });
  return {
    title: VOCABULARY_TITLE,
    description: VOCABULARY_SUMMARY,
    canonical: vocabularyIri(base),
    linked: true,
    standalone: true,
    content: markup`<h1>${VOCABULARY_TITLE}</h1>
<p>${VOCABULARY_SUMMARY} Its namespace is <code>${vocabularyIri(base)}#</code>.</p>
<p class="row small"><a href="/vocabulary.ttl">Turtle</a> <a href="/vocabulary.jsonld">JSON-LD</a></p>
<section><h2>Classes</h2><dl class="description">${definitions(OWN_CLASSES)}</dl></section>
<section><h2>Properties</h2><dl class="description">${definitions(OWN_PROPERTIES)}</dl></section>
<section><h2>The property of each element</h2>${mapping}</section>`,
  };
}
