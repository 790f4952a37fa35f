import { beforeAll, expect, test } from 'vitest';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { count, read } from '../support/corpus.ts';
import { newFolder } from '../support/folders.ts';
import { fromJsonLd, fromRapper, locationsIn, needRapper, schemaOrgIn } from '../support/rdf.ts';

const FILES = `corpus/austen.mrc corpus/hebrew-marc8.mrc corpus/german-serials.xml
  corpus/with-holdings.mrc authorities/lc.xml authorities/mesh.xml`.split(/\s+/);

let catalog, server;

beforeAll(async () => {
  const data = newFolder();
  catalog = await TestCatalog.open(data);
  for (const path of FILES) await catalog.import(read(path), { source: path });
  server = await startServer(data);
});

const textAt = async (address) => (await fetch(address)).text();
const objectsOf = (graph, property) =>
  graph.flatMap((triple) => (triple.split(' ')[1] === property ? triple.split(' ')[2] : []));

test('rapper reads the whole catalog, as the graph that the JSON-LD gives', async (context) => {
  needRapper(context);
  const graph = fromRapper(`${server.address}/api/export?format=turtle`);
  expect(await fromJsonLd(await textAt(`${server.address}/api/export?format=jsonld`))).toEqual(
    graph,
  );
  const labelled = new Set(graph.flatMap((triple) => /^\w+(?= rdfs:label )/.exec(triple) ?? []));
  expect(labelled.size).toBe(count(catalog, 'SELECT count(*) FROM headings'));
  // The address of a merged entity has no label, since it only leads to the one that it joined.
  const linked = graph
    .filter((triple) => !/^\S+ owl:sameAs /.test(triple))
    .flatMap((triple) => /^\S+ \S+ (\w+)$/.exec(triple)?.[1] ?? []);
  expect(linked.length).toBeGreaterThan(labelled.size);
  expect(linked.filter((id) => !labelled.has(id))).toEqual([]);
  expect(objectsOf(graph, 'skos:exactMatch')).toContainEqual(
    expect.stringMatching(/^http:\/\/id\.loc\.gov\/authorities\/subjects\/sh\d+$/),
  );
});

test('rapper follows the links from an author down to every edition of a novel', async (context) => {
  needRapper(context);
  const below = (id, property) =>
    objectsOf(fromRapper(`${server.address}/entities/${id}`), property);
  const work = await server.idOf('Austen, Jane, 1775-1817. Emma');
  expect(below(await server.idOf('Austen, Jane, 1775-1817'), 'rdau:P60672')).toContain(work);
  const editions = new Set(below(work, 'rdaw:P10078').flatMap((id) => below(id, 'rdae:P20059')));
  const { results } = await server.get('/search', { q: 'austen emma', type: 'work' });
  expect(editions.size).toBeGreaterThan(10);
  expect(editions.size).toBe(results.find(({ id }) => id === work).count);
});

test('pages from the sitemap have a title, a description, a heading and schema.org data', async () => {
  const addresses = locationsIn(await textAt(`${server.address}/sitemap-1.xml`));
  expect(addresses).toHaveLength(
    1 + count(catalog, "SELECT count(*) FROM headings WHERE type <> 'item'"),
  );
  for (const address of addresses.filter((_, i) => i % 20 === 0)) {
    const html = await textAt(address);
    expect(html, address).toMatch(
      /<title[^>]*>[^<]+<.*name="description" content="[^"].*<h1[^>]*>[^<]/s,
    );
    expect(schemaOrgIn(html)).toMatchObject({ url: address, name: expect.any(String) });
  }
});
