// The home page, and the search that its form leads to where no script runs.
import { browse } from '../../../projections/queries/browse.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { searchWithBest } from '../../../projections/queries/best/best-matches.ts';
import type { Search } from '../../../projections/queries/search.ts';
import { counted } from '../../../rules/text/counted.ts';
import { resultList } from './lists.ts';
import { markup, type Markup } from './markup.ts';
import type { Page } from './shell.ts';

const FIRST_WORKS = 20;

const PURPOSE =
  'This catalog gathers every edition, translation and recording of a work under one heading.';

/** `plain` asks the server for the results, which the app would otherwise fetch for itself. */
const searchForm = (q = ''): Markup =>
  markup`<form class="query" role="search" aria-label="Search the catalog" action="/search">
<input name="q" type="search" dir="auto" aria-label="Search the catalog"
placeholder="A title, a name, a subject or a number" value="${q}"><input type="hidden" name="plain" value="true">
<button class="primary">Search</button></form>`;

export function homePage(reader: Reader, base: string, name: string): Page {
  const { entries } = browse(reader, { from: '', type: ['work'], limit: FIRST_WORKS });
  const results = entries.filter(({ see }) => see === undefined);
  const works =
    results[0] &&
    markup`<noscript><section><h2>The first works, in filing order</h2>${resultList({ results })}</section></noscript>`;
  return {
    searching: true,
    description: PURPOSE,
    canonical: `${base}/`,
    schemaOrg: {
      '@context': 'https://schema.org',
      '@type': 'WebSite',
      name,
      url: `${base}/`,
      description: PURPOSE,
      potentialAction: {
        '@type': 'SearchAction',
        target: `${base}/search?q={search_term_string}`,
        'query-input': 'required name=search_term_string',
      },
    },
    content: markup`<section class="opening"><h1>Find the work, then choose the edition.</h1>
<p>${PURPOSE} Type any form of a name and a title, in any order.</p>${searchForm()}</section>${works}`,
  };
}

export function searchPage(reader: Reader, query: Search): Page {
  const { q } = query;
  const { results, total, next, best, suggestion, reading } = searchWithBest(reader, query, true);
  const taken = [
    suggestion && `Showing results for “${suggestion}”.`,
    ...(reading?.limits ?? []).map(({ label }) => `Limited to ${label}.`),
  ];
  const first =
    best[0] &&
    !query.cursor &&
    markup`<section class="best"><h2>Best matches</h2>${resultList({ results: best })}</section>`;
  const onward = next && new URLSearchParams({ q, plain: 'true', cursor: next }).toString();
  return {
    title: 'Search',
    searching: true,
    content: markup`<h1>Search</h1>${searchForm(q)}<p class="small">${taken.filter(Boolean).join(' ')}</p>${first}
<p class="gloss">${total > 0 ? counted(total, 'heading') : !first && 'Nothing was found. Try fewer words.'}</p>
${resultList({ results })}${!!onward && markup`<p class="turn"><a href="/search?${onward}">Next</a></p>`}`,
  };
}
