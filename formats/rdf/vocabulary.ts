// Our own vocabulary, described in RDF.
import { OWN_CLASSES, OWN_PROPERTIES } from '../../rules/linked/own.ts';
import type { ClassName, PropertyName } from '../../rules/linked/own.ts';
import { literal, termIri, vocabularyIri, type Fact, type RdfNode } from './graph.ts';
import { wordsOf } from './roles.ts';

export const VOCABULARY_TITLE = 'The Collocate vocabulary';
export const VOCABULARY_SUMMARY =
  'Terms for what Martha Yee’s cataloging rules record and RDA and SKOS have no term for.';

export function vocabularyNodes(base: string): RdfNode[] {
  const iri = vocabularyIri(base);
  const kinds = [
    [OWN_CLASSES, 'Class', 'subClassOf'],
    [OWN_PROPERTIES, 'Property', 'subPropertyOf'],
  ] as const;
  const terms = kinds.flatMap(([table, kind, under]) =>
    Object.entries<[string, (ClassName | PropertyName)?]>(table).map(
      ([name, [definition, wider]]): RdfNode => {
        const facts: Fact[] = [
          ['label', literal(wordsOf(name), 'en')],
          ['comment', literal(definition, 'en')],
          ['isDefinedBy', { iri }],
        ];
        if (wider) facts.push([under, { iri: termIri(wider, base) }]);
        return { iri: `${iri}#${name}`, classes: [kind], facts };
      },
    ),
  );
  const facts: Fact[] = [
    ['label', literal(VOCABULARY_TITLE, 'en')],
    ['comment', literal(VOCABULARY_SUMMARY, 'en')],
  ];
  return [{ iri, classes: ['Ontology'], facts }, ...terms];
}
