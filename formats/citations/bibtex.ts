import type { Citation } from './citation.ts';
import type { CitedName } from './credits.ts';
import { namesOf } from './kinds.ts';
import { oneLine } from './one-line.ts';

/** BibTeX counts braces even after a backslash, so a lone one has to be spelled out. */
const COMMANDS: Record<string, string> = {
  '\\': 'textbackslash',
  '{': 'textbraceleft',
  '}': 'textbraceright',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

const tex = (text = ''): string =>
  oneLine(text).replace(/[\\{}~^<>|#$%&_]/g, (one) =>
    one in COMMANDS ? `{\\${COMMANDS[one]}}` : `\\${one}`,
  );

/** Addresses are set verbatim, so nothing in them is escaped the way of TeX. */
const verbatim = (text = ''): string => oneLine(text).replace(/[\\{} ]/g, encodeURIComponent);

/** Braces keep BibTeX from reading a comma or an "and" as its own. */
function written({ text, whole }: CitedName): string {
  if (whole) return `{${tex(text)}}`;
  const comma = text.indexOf(',');
  return [text.slice(0, comma), text.slice(comma + 1)]
    .map((part) => (/,|\band\b/i.test(part) ? `{${tex(part)}}` : tex(part)))
    .filter(Boolean)
    .join(', ');
}

const names = (all: CitedName[]): string => all.map(written).join(' and ');

export function toBibtex(citation: Citation): string {
  const { bibtex, medium } = namesOf(citation.kind);
  const { publisher } = citation;
  const thesis = citation.kind === 'thesis';
  const fields: [name: string, value: string][] = [
    ['author', names(citation.authors)],
    ['editor', names(citation.editors)],
    ['translator', names(citation.translators)],
    // The second pair of braces keeps a style from taking the capitals off proper names.
    ['title', `{${tex(citation.title)}}`],
    [citation.kind === 'article' ? 'journal' : 'booktitle', tex(citation.host)],
    // Styles print no publisher for a @misc.
    ['howpublished', bibtex === 'misc' ? tex([medium, publisher].filter(Boolean).join(', ')) : ''],
    // Without this a style would call every thesis a doctoral one.
    ['type', thesis ? 'Thesis' : ''],
    ['edition', tex(citation.edition)],
    ['series', tex(citation.series)],
    ['number', tex(citation.number)],
    ['address', tex(citation.place)],
    [thesis ? 'school' : 'publisher', tex(publisher)],
    ['year', tex(citation.year)],
    ['isbn', tex(citation.isbns[0])],
    ['issn', tex(citation.issns[0])],
    ['doi', verbatim(citation.doi)],
    ['language', tex(citation.language)],
    ['url', verbatim(citation.url)],
  ];
  const lines = fields.flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : []));
  return `@${bibtex}{${citation.key},\n${lines.join(',\n')}\n}\n`;
}
