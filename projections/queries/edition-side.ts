// One of two manifestations in Duplicates, with what a cataloger tells editions apart by.
import { mainStatementsOf, type Entity } from '../../rules/entity.ts';
import { placementsOf } from '../../rules/lineage.ts';
import type { Side } from '../answers/duplicates.ts';
import { referenceTo, type Reader } from './reader.ts';

/** Each part's elements, with the mark that stands before each. */
const PARTS: Record<string, Record<string, string>> = {
  Title: { title: ' ; ', subtitle: ' : ', responsibility: ' / ' },
  Edition: { edition: ', ' },
  Imprint: { place: ' ; ', publisher: ' : ', date: ', ', 'copyright-date': ', ' },
  Extent: { extent: ', ', 'physical-details': ' : ', dimensions: ' ; ' },
  Carrier: { carrier: ', ' },
  Series: { 'series-statement': '. ' },
  Numbers: { isbn: ', ', 'issue-number': ', ', 'plate-number': ', ', 'publisher-number': ', ' },
};

function partOf(manifestation: Entity, marks: Record<string, string>): string {
  return Object.entries(marks)
    .flatMap(([element, mark]) =>
      mainStatementsOf(manifestation, element).flatMap(({ text, designation }) => [
        mark,
        [text, designation].filter(Boolean).join(' ; '),
      ]),
    )
    .slice(1)
    .join('');
}

export function editionSide(reader: Reader, id: string): Omit<Side, 'links'> {
  const entity = reader.required(id);
  const works = new Set(placementsOf(entity, reader.entity).map(({ work }) => work));
  const description = [
    ...Object.entries(PARTS).map(([label, marks]) => ({ label, text: partOf(entity, marks) })),
    { label: 'Work', text: [...works].map((work) => reader.of(work)!.text).join(' ; ') },
  ];
  return {
    ...referenceTo(entity, reader.headings),
    count: reader.below(entity).length,
    examples: [],
    description: description.filter(({ text }) => text),
  };
}
