import { expect, test } from 'vitest';
import { authorityIri, webIri } from '../../../formats/rdf/addresses.ts';
import { documentOf, RDF_FORMS } from '../../../formats/rdf/forms.ts';
import { literal } from '../../../formats/rdf/graph.ts';
import * as borrowed from '../../../rules/linked/borrowed.ts';
import { OWN_CLASSES, OWN_PROPERTIES } from '../../../rules/linked/own.ts';
import { sitemap, sitemapIndex } from '../../../server/http/pages/sitemap.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { exportText } from '../../support/exported.ts';
import { fromJsonLd, fromTurtle, locationsIn } from '../../support/rdf.ts';

const base = 'http://127.0.0.1:3000';

test.each([
  ['(DLC)n  79-21164', 'http://id.loc.gov/authorities/names/n79021164'],
  ['(DLC)sh 96001809', 'http://id.loc.gov/authorities/subjects/sh96001809'],
  ['(DE-588)11850391X', 'https://d-nb.info/gnd/11850391X'],
  ['(OCoLC)fst01204623', 'http://id.worldcat.org/fast/1204623'],
  ['(DNLM)D000818', 'http://id.nlm.nih.gov/mesh/D000818'],
  ['http://viaf.org/viaf/50566653', 'http://viaf.org/viaf/50566653'],
  ['(OCoLC)oca00230409', undefined],
  ['(DLC)n1> <x', undefined],
])('the identifier %s leads to %s', (identifier, iri) => {
  expect(authorityIri(identifier)).toBe(iri);
});

test.each([
  ['https://example.org/a|b^c?d={e}\\#f#g', 'https://example.org/a%7Cb%5Ec?d=%7Be%7D%5C#f%23g'],
  ['HTTP://Example.org/é/100%/<x>', 'http://example.org/%C3%A9/100%25/%3Cx%3E'],
  ['javascript:alert(1)', undefined],
  ['https://name:secret@example.org/', undefined],
  ['https://exa"mple.org/', undefined],
  ['https://example.org/ and its mirror', undefined],
])('the address %s is the link %s', (text, iri) => {
  expect(webIri(text)).toBe(iri);
});

test('no two terms share a name in the JSON-LD context', () => {
  const { NAMESPACES, BORROWED_CLASSES, BORROWED_PROPERTIES } = borrowed;
  const tables = [NAMESPACES, BORROWED_CLASSES, BORROWED_PROPERTIES, OWN_CLASSES, OWN_PROPERTIES];
  const names = tables.flatMap(Object.keys);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test('a character that RDF cannot hold is replaced, and its neighbours stay', async () => {
  const nodes = [
    {
      iri: `${base}/entities/a`,
      classes: [],
      facts: [['label', literal('a\0b\ud800c\uffff\u0007')]],
    },
  ];
  const triples = ['a rdfs:label "a\ufffdb\ufffdc\ufffd\u0007"'];
  expect(fromTurtle(documentOf(RDF_FORMS.turtle, nodes, base))).toEqual(triples);
  expect(await fromJsonLd(documentOf(RDF_FORMS.jsonld, nodes, base))).toEqual(triples);
});

test('an empty catalog exports an empty graph, and its sitemap has the home page', async () => {
  const catalog = await TestCatalog.open();
  expect(fromTurtle(await exportText(catalog, 'turtle', { base }))).toEqual([]);
  expect(await fromJsonLd(await exportText(catalog, 'jsonld', { base }))).toEqual([]);
  expect(locationsIn(sitemapIndex(catalog.db, base))).toEqual([`${base}/sitemap-1.xml`]);
  expect(locationsIn(sitemap(catalog.db, base, 1))).toEqual([`${base}/`]);
});

test('a sitemap’s pages hold each entity once, and a page of copies alone is not listed', async () => {
  const catalog = await TestCatalog.open();
  const ids = [];
  for (const type of 'work work item item person work concept'.split(' '))
    ids.push(await catalog.add((build) => build.add(type, {})));
  const pages = locationsIn(sitemapIndex(catalog.db, base, 2));
  expect(pages).toEqual([1, 3, 4].map((page) => `${base}/sitemap-${page}.xml`));
  expect([1, 3, 4].flatMap((page) => locationsIn(sitemap(catalog.db, base, page, 2)))).toEqual([
    `${base}/`,
    ...ids.toSpliced(2, 2).map((id) => `${base}/entities/${id}`),
  ]);
  expect(sitemap(catalog.db, base, 2, 2)).toBeUndefined();
});
