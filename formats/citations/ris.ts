import type { Citation } from './citation.ts';
import type { CitedName } from './credits.ts';
import { namesOf } from './kinds.ts';
import { oneLine } from './one-line.ts';

/** A name is split at its first comma, so one that must stay whole has its only comma at the end. */
const written = ({ text, whole }: CitedName): string =>
  whole ? `${text.replaceAll(',', '')},` : text;

export function toRis(citation: Citation): string {
  const tags: [tag: string, values: string | string[] | undefined][] = [
    ['TY', namesOf(citation.kind).ris],
    ['AU', citation.authors.map(written)],
    ['ED', citation.editors.map(written)],
    ['A4', citation.translators.map(written)],
    ['TI', citation.title],
    ['T2', citation.host],
    ['T3', citation.series && [citation.series, citation.number].filter(Boolean).join(' ; ')],
    ['ET', citation.edition],
    ['CY', citation.place],
    ['PB', citation.publisher],
    ['PY', citation.year],
    ['SN', [...citation.isbns, ...citation.issns]],
    ['DO', citation.doi],
    ['LA', citation.language],
    ['UR', citation.url],
  ];
  const lines = tags.flatMap(([tag, values = []]) =>
    [values]
      .flat()
      .map(oneLine)
      .flatMap((value) => (value ? `${tag}  - ${value}` : [])),
  );
  return [...lines, 'ER  - ', ''].join('\r\n');
}
