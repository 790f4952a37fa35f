// What search engines are told of an entity, in schema.org's terms.
import { authorityIri } from '../../../formats/rdf/addresses.ts';
import { entityPath } from '../../../formats/rdf/graph.ts';
import type { Tree, TreeNode } from '../../../projections/answers/lists.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { yearOf } from '../../../rules/text/dates.ts';
import { parentsOf } from '../../../rules/elements/index.ts';
import {
  isOneOf,
  LEVEL_TYPES,
  statementsOf,
  targetsOf,
  textOf,
  textsOf,
} from '../../../rules/entity.ts';
import type { Entity, EntityType } from '../../../rules/entity.ts';
import { ancestorsOf, LANGUAGE_ELEMENTS } from '../../../rules/lineage.ts';
import { LANGUAGE_TAGS, languageName } from '../../../rules/vocabularies/languages.ts';

const MOST_EXAMPLES = 50;

const TYPES: Partial<Record<EntityType, string>> = {
  'serial-title': 'Periodical',
  person: 'Person',
  'fictitious-character': 'Person',
  'performing-animal': 'Thing',
  family: 'Organization',
  'corporate-body': 'Organization',
  conference: 'Organization',
  place: 'Place',
};

const BY_CONTENT: [RegExp, string][] = [
  [/^cartographic|^map|^atlas/, 'Map'],
  [/moving image/, 'Movie'],
  [/^performed music/, 'MusicRecording'],
  [/notated music|score/, 'SheetMusic'],
  [/^text/, 'Book'],
];

const TAGS = new Map(LANGUAGE_TAGS.map((tag) => [languageName(tag), tag]));

const generalType = ({ type }: Entity): string =>
  TYPES[type] ?? (isOneOf(LEVEL_TYPES, type) ? 'CreativeWork' : 'DefinedTerm');

function editionsIn({ nodes }: Tree): TreeNode[] {
  return nodes.flatMap((node) =>
    node.type === 'manifestation' ? node : editionsIn(node.children),
  );
}

function ofDescription(
  reader: Reader,
  entity: Entity,
  refer: (id: string) => object,
  tree?: Tree,
): object {
  const upward = [entity, ...ancestorsOf(entity, reader.entity).reverse()];
  const nearest = (...keys: string[]): string[] =>
    upward.map((level) => textsOf(level, ...keys)).find((texts) => texts.length > 0) ?? [];
  const targets = (key: string): string[] => [
    ...new Set(upward.flatMap((level) => targetsOf(level, key))),
  ];
  const linked = (key: string): object[] => targets(key).map(refer);
  const credits = upward.flatMap((level) => statementsOf(level, 'contributor'));
  const as = (role: string): object[] =>
    credits.flatMap(({ roles, target }) => (roles?.includes(role) ? refer(target!) : []));

  const isbn = textsOf(entity, 'isbn');
  const serial = nearest('mode-of-issuance').includes('issued in successive parts');
  const byContent = BY_CONTENT.find(([words]) => words.test(nearest('content')[0] ?? ''))?.[1];
  const kind = serial ? 'Periodical' : (byContent ?? (isbn[0] && 'Book'));
  const type = (entity.type === 'manifestation' && kind) || generalType(entity);
  const publisher = textOf(entity, 'publisher');
  const examples = new Set(tree && editionsIn(tree).map(({ id }) => id));
  return {
    '@type': type,
    name: nearest('title')[0] ?? reader.of(entity.id)!.text,
    alternateName: textsOf(entity, 'variant-title', 'parallel-title'),
    author: linked('principal-creator'),
    creator: targets('creator')
      .filter((id) => !targets('principal-creator').includes(id))
      .map(refer),
    contributor: linked('contributor'),
    translator: as('translator'),
    about: linked('subject'),
    genre: upward.flatMap((level) => targetsOf(level, 'genre')).map((id) => reader.of(id)?.text),
    inLanguage: nearest(...LANGUAGE_ELEMENTS).map(
      (name) => TAGS.get(name) ?? { '@type': 'Language', name },
    ),
    datePublished: yearOf(textOf(entity, 'date'))?.toString().padStart(4, '0'),
    publisher: publisher && { '@type': 'Organization', name: publisher },
    ...(type === 'Book' && { isbn, bookEdition: nearest('edition')[0] }),
    ...(type === 'Periodical' && { issn: textsOf(entity, 'issn', 'issn-l') }),
    isPartOf: targetsOf(entity, 'whole', 'contained-in', 'series').map(refer),
    exampleOfWork: parentsOf(entity).map(refer),
    workExample: [...examples].slice(0, MOST_EXAMPLES).map(refer),
  };
}

export function schemaOrgOf(
  reader: Reader,
  entity: Entity,
  { base, description, tree }: { base: string; description: string; tree?: Tree | undefined },
): object {
  const refer = (id: string): object => ({
    '@type': generalType(reader.required(id)),
    '@id': base + entityPath(id),
    name: reader.of(id)!.text,
  });
  const all = {
    '@context': 'https://schema.org',
    ...refer(entity.id),
    url: base + entityPath(entity.id),
    description,
    alternateName: textsOf(entity, 'variant-name'),
    sameAs: textsOf(entity, 'identifier').flatMap((text) => authorityIri(text) ?? []),
    ...(isOneOf(LEVEL_TYPES, entity.type) && ofDescription(reader, entity, refer, tree)),
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  );
}
