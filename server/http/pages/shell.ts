// The app's one HTML file, filled with what can be read before any script runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Response } from 'express';
import { RDF_FORMS } from '../../../formats/rdf/forms.ts';
import type { ServedAnswer } from './answers.ts';
import { markup, scriptJson, type Content, type Markup } from './markup.ts';

export const PAGES = join(import.meta.dirname, '..', '..', '..', 'client');

export interface Page {
  /** Left out, the catalog's name stands alone. */
  title?: string;
  description?: string;
  /** The address that search engines should keep. A page without one is not to be indexed. */
  canonical?: string;
  /** Whether the canonical address also answers in RDF. */
  linked?: boolean;
  schemaOrg?: object;
  content?: Content;
  answers?: ServedAnswer[];
  /** It has a search box of its own. */
  searching?: boolean;
  /** The app has no view of its own for this address, and is not loaded. */
  standalone?: boolean;
}

/** `plain` asks the server for the results, which the app would otherwise fetch for itself. */
const QUICK_SEARCH = markup`<form class="query compact" role="search" aria-label="Quick search" action="/search">
<input name="q" type="search" dir="auto" aria-label="Quick search" placeholder="Search">
<input type="hidden" name="plain" value="true"></form>`;

const masthead = (
  name: string,
  { searching }: Page,
): Markup => markup`<a class="skip" href="#content">Skip to content</a>
<header class="masthead served"><a class="wordmark" href="/" dir="auto">${name}</a>
<nav aria-label="Main"><a href="/search">Search</a> <a href="/browse">Browse</a>
<a href="/history">History</a></nav>${!searching && QUICK_SEARCH}<div class="personal"></div></header>`;

/** The app takes away whatever is marked `data-served` when the reader goes to another page. */
function headOf(name: string, page: Page): Markup {
  const { title, description, canonical, linked, schemaOrg, answers } = page;
  const tags = [
    markup`<meta name="application-name" content="${name}">`,
    description && markup`<meta data-served name="description" content="${description}">`,
    canonical
      ? markup`<link data-served rel="canonical" href="${canonical}">`
      : markup`<meta data-served name="robots" content="noindex">`,
    ...Object.values(linked ? RDF_FORMS : {}).map(
      ({ mediaType, extension }) =>
        markup`<link data-served rel="alternate" type="${mediaType}" href="${canonical}.${extension}">`,
    ),
    schemaOrg &&
      markup`<script data-served type="application/ld+json">${scriptJson(schemaOrg)}</script>`,
    answers &&
      markup`<script id="served-answers" type="application/json">${scriptJson(answers)}</script>`,
  ];
  return markup`<title id="served-title">${title && `${title} · `}${name}</title>
${tags.map((tag) => tag && markup`${tag}\n`)}`;
}

export function sendPage(response: Response, page: Page): void {
  const name = response.locals.catalogName as string;
  // Read each time, since a build under a running server gives the scripts new names.
  const file = readFileSync(join(PAGES, 'index.html'), 'utf8');
  const shell = page.standalone
    ? file.replace(/<script.*?<\/script>|<link rel="modulepreload".*?>/g, '')
    : file;
  const content = page.content ?? markup`<noscript><p>This page needs JavaScript.</p></noscript>`;
  const slots: Record<string, Markup> = {
    head: headOf(name, page),
    page: markup`${masthead(name, page)}<main id="content" class="served">${content}</main>`,
  };
  response
    .set('Cache-Control', 'no-cache')
    .type('html')
    .send(shell.replace(/<!--(head|page)-->/g, (_slot, slot: string) => slots[slot]!.html));
}
