// The RDF of one entity: as an export gives it, and as its own address does.
import { membersOf } from '../../../events/state/merged.ts';
import { nodesOf } from '../../../formats/rdf/describe.ts';
import { entityPath, literal, type RdfNode } from '../../../formats/rdf/graph.ts';
import { firstLinkers } from '../../../projections/queries/linked.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import type { Stored } from '../../../projections/views/view.ts';
import type { PropertyName } from '../../../rules/linked/own.ts';

/** For each element, a document names no more of the entities that link to its own. */
export const MOST_LINKED_BACK = 200;

const LINKS_BACK: [element: string, PropertyName][] = [
  ['work', 'expressionOfWork'],
  ['expression', 'hasTitle'],
  ['embodies', 'manifestationOfExpression'],
  ['manifestation', 'exemplarOfManifestation'],
  ['whole', 'partResource'],
  ['contained-in', 'partResource'],
  ['series', 'partResource'],
  ['principal-creator', 'isCreatorOf'],
  ['creator', 'isCreatorOf'],
  ['contributor', 'relatedResourceOfAgent'],
  ['issuer', 'relatedResourceOfAgent'],
  ['subject', 'isSubjectOf'],
  ['broader', 'narrower'],
];

/** Its own node comes first, and names the addresses of whatever was merged into it. */
export function graphOf(reader: Reader, entity: Stored, base: string): RdfNode[] {
  const nodes = nodesOf(entity, reader, base);
  for (const id of membersOf(reader, entity.id).slice(1))
    nodes[0]!.facts.push(['sameAs', { iri: base + entityPath(id) }]);
  return nodes;
}

/** Adds the links that lead down from it, and the heading of every entity that it names. */
export function neighbourhoodOf(reader: Reader, entity: Stored, base: string): RdfNode[] {
  const nodes = graphOf(reader, entity, base);
  const { facts } = nodes[0]!;
  const named = new Set(entity.statements.flatMap(({ target }) => target ?? []));
  let cut = false;
  for (const [element, usual] of LINKS_BACK) {
    const titled = element === 'embodies' && entity.type !== 'expression';
    const linkers = firstLinkers(reader.db, entity, element, MOST_LINKED_BACK + 1);
    cut ||= linkers.length > MOST_LINKED_BACK;
    for (const id of linkers.slice(0, MOST_LINKED_BACK)) {
      facts.push([titled ? 'titleOfManifestation' : usual, { iri: base + entityPath(id) }]);
      named.add(id);
    }
  }
  if (cut) {
    const query = new URLSearchParams({ format: 'turtle', entity: entity.id }).toString();
    facts.push(['seeAlso', { iri: `${base}/api/export?${query}` }]);
  }
  named.delete(entity.id);
  const labels = [...named].flatMap((id): RdfNode[] => {
    const heading = reader.of(id)?.text;
    if (heading === undefined) return [];
    return [{ iri: base + entityPath(id), classes: [], facts: [['label', literal(heading)]] }];
  });
  return [...nodes, ...labels];
}
