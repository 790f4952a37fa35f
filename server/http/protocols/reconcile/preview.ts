// The small page that OpenRefine shows in a frame, by which to tell one candidate from another.
import { createHash } from 'node:crypto';
import { xmlText } from '../../../../formats/xml.ts';
import { someLinkers } from '../../../../projections/queries/candidates.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import { textsOf, type Entity } from '../../../../rules/entity.ts';
import { spelledOut } from '../../../../rules/statements/mentions.ts';
import { summaryOf } from './summary.ts';

export const PREVIEW_SIZE = { width: 430, height: 220 };
const MOST_LISTED = 4;

const STYLE = `:root{color-scheme:light dark}
body{margin:10px 12px;font:14px/1.4 Georgia,serif;overflow-wrap:anywhere}
h1{margin:0;font-size:17px}a{color:inherit}p,ul{margin:0;padding:0;list-style:none}
h2,h1+p{font:12px/1.5 system-ui,sans-serif;opacity:.7}h2{margin:8px 0 0}`;

/** Any page may frame it, since it holds nothing private and can do nothing but link. */
export const PREVIEW_POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const page = (title: string, body: string): string =>
  `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${xmlText(title)}</title>` +
  `<style>${STYLE}</style></head><body>${body}</body></html>\n`;

function section(label: string, texts: string[]): string {
  const items = texts.slice(0, MOST_LISTED).map((text) => `<li dir="auto">${xmlText(text)}</li>`);
  return items.length > 0 ? `<h2>${label}</h2><ul>${items.join('')}</ul>` : '';
}

export const NO_PREVIEW = page('Not found', '<p>There is no such heading in the catalog.</p>');

export function previewOf(reader: Reader, entity: Entity & { n: number }): string {
  const { id, name, description } = summaryOf(reader, entity);
  const headingOf = (one: string): string => reader.of(one)?.text ?? '';
  const linking = (...elements: string[]): string[] =>
    someLinkers(reader.db, entity.n, elements, MOST_LISTED).map(headingOf);
  const notes = textsOf(entity, 'summary', 'note').map((text) => spelledOut(text, headingOf));
  const link = `<a href="/entities/${xmlText(encodeURIComponent(id))}" target="_blank" rel="noopener">`;
  return page(
    name,
    [
      `<h1 dir="auto">${link}${xmlText(name)}</a></h1><p>${xmlText(description)}</p>`,
      section('Works', linking('principal-creator', 'creator', 'contributor')),
      section('Expressions', linking('work')),
      section('Subject or form of', linking('subject', 'genre', 'discipline')),
      section('Also known as', textsOf(entity, 'variant-name', 'variant-title')),
      section('Notes', notes.slice(0, 1)),
    ].join(''),
  );
}
