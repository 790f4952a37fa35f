// The few facts by which a reader knows a work: its creator, first date, formats and languages.
import { formatOf, type Format } from '../../rules/displays/formats.ts';
import { compareText, targetsOf, textOf } from '../../rules/entity.ts';
import { yearOf } from '../../rules/text/dates.ts';
import type { WorkSummary } from '../answers/lists.ts';
import type { Stored } from '../views/view.ts';
import { referenceTo, type Reader } from './reader.ts';

function commonestFirst(counted: [string, number][]): string[] {
  const counts = new Map<string, number>();
  for (const [term, count] of counted) counts.set(term, (counts.get(term) ?? 0) + count);
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).map(([term]) => term);
}

export function summaryOf(reader: Reader, work: Stored): WorkSummary {
  const rows = reader.sets
    .contentsOf(work.n)
    .placed.map(({ terms: [language, content, carrier, year], count }) => ({
      language,
      content,
      carrier,
      year,
      count,
    }));
  const formats = new Map<string, Format>();
  const counted = rows.flatMap(({ content, carrier, count }): [string, number][] => {
    const format = formatOf(content, carrier);
    if (format) formats.set(format.label, format);
    return format ? [[format.label, count]] : [];
  });
  const [creator] = targetsOf(work, 'principal-creator');
  const dated = yearOf(textOf(work, 'date') ?? textOf(work, 'creation-date'));
  const years = rows.flatMap(({ year }) => year ?? []);
  return {
    creator: creator ? referenceTo(reader.required(creator), reader.headings) : undefined,
    firstDate: dated,
    earliestEdition: years.length > 0 ? Math.min(...years) : undefined,
    formats: commonestFirst(counted).map((label) => formats.get(label)!),
    languages: commonestFirst(
      rows.flatMap(({ language, count }) => (language ? [[language, count]] : [])),
    ),
  };
}
