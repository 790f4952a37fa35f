// The history as an Atom feed (RFC 4287).
import { xmlText } from '../../../formats/xml.ts';
import type { History, HistoryEntry, Renamed } from '../../../projections/answers/history.ts';

type Filters = Record<string, string | boolean | undefined>;

const element = (name: string, text: string): string => `<${name}>${xmlText(text)}</${name}>`;
const link = (rel: string, href: string): string => `<link rel="${rel}" href="${xmlText(href)}"/>`;
const wording = ({ was, heading }: Renamed): string => (was ? `${was} became ${heading}` : heading);

function entry(change: HistoryEntry, origin: string): string {
  const page = `${origin}/changes/${change.id}`;
  const named = (change.through ?? change.entities).map(wording);
  const touched = `${change.touched} ${change.touched === 1 ? 'description' : 'descriptions'}`;
  return [
    '<entry>',
    element('id', page),
    element('title', change.summary),
    element('updated', change.at),
    ...change.authors.map((name) => `<author>${element('name', name)}</author>`),
    link('alternate', page),
    `<category term="${change.kind}"/>`,
    element('summary', named.join('\n') || touched),
    '</entry>',
  ].join('\n');
}

/** Its own address is made from the filters, so nothing else in a request can end up in it. */
export function atomFeed({ entity, changes }: History, origin: string, filters: Filters): string {
  const given = Object.entries(filters).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  const query =
    given.length > 0 ? `?${new URLSearchParams(given as [string, string][]).toString()}` : '';
  const self = `${origin}/api/history.atom${query}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    element('id', self),
    element('title', entity ? `History of ${entity.heading}` : 'History of the catalog'),
    element('updated', changes[0]?.at ?? new Date(0).toISOString()),
    link('self', self),
    link('alternate', `${origin}${entity ? `/entities/${entity.id}` : ''}/history${query}`),
    ...changes.map((change) => entry(change, origin)),
    '</feed>\n',
  ].join('\n');
}
