// Asks the Library of Congress's suggest service for names, subjects and genres.
import { z } from 'zod';
import { HEADING_TAGS, headingRecord } from '../../formats/marc/heading-record.ts';
import type { DataField, MarcRecord, Subfield } from '../../formats/marc/record.ts';
import type { EntityType } from '../../rules/entity.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { SourceFault, type Answer, type SourceClient } from './source-client.ts';

const MOST_HEADINGS = 8;

const LISTS: Record<string, EntityType[]> = {
  names: ['person', 'corporate-body', 'conference', 'place'],
  subjects: ['concept', 'place'],
  genreForms: ['genre-form'],
};

const labels = z.array(z.string()).default([]);
const suggested = z.object({
  hits: z.array(
    z.object({
      uri: z.string(),
      aLabel: z.string().default(''),
      more: z.object({ variantLabels: labels, marcKeys: labels }).prefault({}),
    }),
  ),
});

export interface OutsideHeading {
  heading: string;
  type: EntityType;
  variants: string[];
  record: MarcRecord;
}

function read({ status, body }: Answer): z.infer<typeof suggested> {
  if (status !== 200) throw new SourceFault(`answered with HTTP status ${status}`);
  try {
    return suggested.parse(JSON.parse(body.toString()));
  } catch {
    throw new SourceFault('did not answer with a list of headings');
  }
}

/** A key is a field in one line: "10010$aShambaugh, Benjamin Franklin,$d1871-1940". */
function fieldIn(key: string): DataField {
  const [head = '', ...pieces] = key.split('$');
  const subfields = pieces.map((piece): Subfield => [piece.charAt(0), piece.slice(1)]);
  return { tag: head.slice(0, 3), indicators: head.slice(3, 5).padEnd(2), subfields };
}

function headingOf({
  uri,
  aLabel,
  more,
}: z.infer<typeof suggested>['hits'][number]): OutsideHeading[] {
  const field = fieldIn(more.marcKeys[0] ?? '');
  const [type] = Object.entries(HEADING_TAGS).find(([, tag]) => tag === field.tag) ?? [];
  // A cancelled heading has no label, and one with a title is a work's.
  if (!aLabel || !type || field.subfields.some(([code]) => code === 't')) return [];
  const variant = (text: string): DataField => ({
    ...field,
    tag: `4${field.tag.slice(1)}`,
    subfields: [['a', text]],
  });
  const identifier: DataField = {
    tag: '024',
    indicators: '7 ',
    subfields: [
      ['a', uri],
      ['2', 'uri'],
    ],
  };
  const record = headingRecord(field, identifier, ...more.variantLabels.map(variant));
  return [{ heading: aLabel, type: type as EntityType, variants: more.variantLabels, record }];
}

export async function suggestHeadings(
  client: SourceClient,
  base: string,
  q: string,
  types: readonly EntityType[],
): Promise<OutsideHeading[]> {
  const ask = async (list: string, searchtype: string): Promise<OutsideHeading[]> => {
    const url = new URL(`${base.replace(/\/$/, '')}/authorities/${list}/suggest2/`);
    url.search = new URLSearchParams({ q, count: '25', searchtype }).toString();
    return (await client.get(url, read)).hits
      .flatMap(headingOf)
      .filter(({ type }) => types.includes(type));
  };
  const lists = Object.keys(LISTS).filter((list) =>
    LISTS[list]!.some((type) => types.includes(type)),
  );
  const askAll = async (searchtype: string) =>
    (await Promise.all(lists.map((list) => ask(list, searchtype)))).flat();
  const begun = await askAll('leftanchored');
  const found = begun.length > 0 ? begun : await askAll('keyword');
  // Its own rank is no relevance. A heading with many variants is a well-known one.
  const exact = ({ heading }: OutsideHeading): number => +(normalize(heading) === normalize(q));
  return [...new Map(found.map((one) => [one.heading, one])).values()]
    .sort((a, b) => exact(b) - exact(a) || b.variants.length - a.variants.length)
    .slice(0, MOST_HEADINGS);
}
