import { get } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { ELEMENTS } from '../../../../rules/elements/index.ts';
import { ENTITY_TYPES } from '../../../../rules/entity.ts';
import { MOST_LINKED_BACK } from '../../../../server/catalog/export/graphs.ts';
import { as } from '../../../../server/sample/builder.ts';
import { TestCatalog } from '../../../support/catalog.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { newFolder } from '../../../support/folders.ts';
import { fromJsonLd, fromRapper, fromTurtle, HOSTILE } from '../../../support/rdf.ts';
import { locationsIn, needRapper, schemaOrgIn } from '../../../support/rdf.ts';
import { why } from '../../../support/servers.ts';

let server, token, ids, merge;

function describeLakes(build) {
  const author = build.person('Ames, Jo', {
    identifier: ['(DLC)n 79021164', 'javascript:alert(1)'],
    'variant-name': [
      ['Эймс, Джо', { language: 'ru', script: 'Cyrl' }],
      ['Jo', { language: 'not a tag' }],
    ],
  });
  const translator = build.person('Roy, Luc');
  const subject = build.subject('Lakes--@Ohio--History');
  const work = build.add('work', {
    'principal-creator': as(author, 'author'),
    creator: author,
    title: 'Lakes',
    subject,
    note: `Dedicated to [[${translator}]].`,
  });
  const contributor = as(translator, 'translator', 'punster');
  const expression = build.add('expression', {
    work,
    language: 'French',
    content: 'text',
    contributor,
  });
  const title = build.add('title-manifestation', { expression, title: 'Lacs' });
  const edition = build.add('manifestation', {
    embodies: title,
    publisher: 'Plon',
    date: '[1999]',
    isbn: ['0306406152', { designation: 'pbk.' }],
  });
  const item = build.add('item', { manifestation: edition, 'call-number': 'A1' });
  const unpublished = build.add('expression', { work, language: 'Welsh' });
  return { author, translator, subject, work, expression, title, edition, item, unpublished };
}

function describeEverything(build) {
  const bare = Object.fromEntries(ENTITY_TYPES.map((type) => [type, build.add(type, {})]));
  for (const type of ENTITY_TYPES) {
    const facts = ELEMENTS[type].map(({ key, targets }) => [
      key,
      targets ? bare[targets[0]] : `my ${type} ${key}`,
    ]);
    build.add(type, Object.fromEntries(facts));
  }
}

beforeAll(async () => {
  const data = newFolder();
  const catalog = await TestCatalog.open(data);
  ids = await catalog.add((build) => {
    describeEverything(build);
    const long = build.add('work', { title: 'Much translated' });
    for (let i = 0; i <= MOST_LINKED_BACK; i++)
      build.add('expression', { work: long, version: `${i}` });
    return {
      ...describeLakes(build),
      long,
      hostile: build.add('work', { title: HOSTILE, summary: `${HOSTILE}\nMore.` }),
      double: build.person('Ames, J.'),
      unused: build.person('Nobody'),
    };
  });
  merge = await catalog.merge(ids.double, ids.author);
  await catalog.ask({ action: 'delete', entity: ids.unused });
  server = await startServer(data);
  token = await server.tokenFor('keeper', 'maintainer');
});

const ask = (path, accept = '*/*') =>
  fetch(server.address + path, { headers: { Accept: accept }, redirect: 'manual' });
const textAt = async (path) => (await ask(path)).text();
const graphOf = async (id) => fromTurtle(await textAt(`/entities/${id}.ttl`));
const subjectsIn = (triples) => new Set(triples.map((triple) => triple.split(/[ #]/)[0]));

describe('an entity’s address', () => {
  test.each([
    ['*/*', 'text/html'],
    ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', 'text/html'],
    ['text/turtle', 'text/turtle'],
    ['text/turtle; charset=utf-8', 'text/turtle'],
    ['text/html;q=0.2, text/turtle;q=0.5, application/ld+json;q=0.9', 'application/ld+json'],
    ['application/ld+json;profile="a,b;q=1";q=0.4, text/turtle;q=0.5', 'text/turtle'],
    ['application/ld+json;profile="http://www.w3.org/ns/json-ld#compacted"', 'application/ld+json'],
    ['text/*, text/html;q=0', 'text/turtle'],
    ['application/json', 'application/ld+json'],
    ['image/png', 'text/html'],
  ])('answers %s with %s', async (accept, type) => {
    const { status, headers } = await ask(`/entities/${ids.work}`, accept);
    expect(status).toBe(200);
    expect(headers.get('content-type')).toBe(`${type}; charset=utf-8`);
    expect(headers.get('vary')).toBe('Accept');
  });

  test('names its other forms, which any site may read whatever it accepts', async () => {
    const address = `${server.address}/entities/${ids.work}`;
    const { headers } = await ask(`/entities/${ids.work}.ttl`, 'text/html');
    expect(headers.get('content-type')).toMatch(/^text\/turtle/);
    expect(headers.get('link')).toContain(`<${address}.jsonld>; rel="alternate"`);
    expect(headers.get('access-control-allow-origin')).toBe('*');
    const preflight = await fetch(address, { method: 'OPTIONS' });
    expect(preflight.headers.get('access-control-allow-methods')).toBe('GET,HEAD');
  });

  test('is 410 once deleted and 404 if never known, with the app’s page for a browser', async () => {
    for (const [id, status] of [
      [ids.unused, 410],
      ['nothing', 404],
    ]) {
      const page = await ask(`/entities/${id}`, 'text/html');
      expect(page.status).toBe(status);
      expect(await page.text()).toMatch(/noindex.*<script type="module"/s);
      expect(await (await ask(`/entities/${id}`, 'text/turtle')).json()).toMatchObject({ status });
    }
  });

  test('is refused where the Host header could not stand in an IRI', async () => {
    const options = { headers: { Host: 'a"><b' } };
    const answer = await new Promise((resolve) =>
      get(`${server.address}/entities/${ids.work}.ttl`, options, resolve),
    );
    expect(answer.resume().statusCode).toBe(400);
  });
});

describe('the graph', () => {
  test('leads up and down a work’s tree, and from a name to its works', async () => {
    const { author, work, expression, title, edition, item } = ids;
    const expected = {
      [author]: [`rdau:P60672 ${work}`],
      [work]: ['rdf:type rdac:C10001', `rdau:P60447 ${author}`, `rdaw:P10078 ${expression}`],
      [expression]: [`rdae:P20231 ${work}`, `col:hasTitle ${title}`],
      [title]: [`col:titleOf ${expression}`, `col:titleOfManifestation ${edition}`],
      [edition]: [`col:issuedUnder ${title}`, `rdam:P30139 ${expression}`, `rdam:P30103 ${item}`],
      [item]: [`rdai:P40049 ${edition}`],
    };
    for (const [id, facts] of Object.entries(expected))
      expect(await graphOf(id)).toEqual(expect.arrayContaining(facts.map((one) => `${id} ${one}`)));
    expect(await graphOf(work)).toContain(`${author} rdfs:label "Ames, Jo"`);
  });

  test('names only so many expressions, and says where the rest are', async () => {
    const graph = await graphOf(ids.long);
    expect(graph.filter((one) => one.includes('rdaw:P10078'))).toHaveLength(MOST_LINKED_BACK);
    const rest = graph.find((one) => one.includes('rdfs:seeAlso')).split(' ')[2];
    const whole = fromTurtle(await (await fetch(rest)).text());
    expect(whole.filter((one) => one.includes('rdae:P20231'))).toHaveLength(MOST_LINKED_BACK + 1);
  });

  test('keeps the roles on a link, whether or not RDA has them', async () => {
    const { expression, translator } = ids;
    const graph = await graphOf(expression);
    for (const property of ['P60385', 'P60398', 'P61008'])
      expect(graph).toContain(`${expression} rdau:${property} ${translator}`);
    const said = graph.filter((one) => one.startsWith(`${expression}#`));
    expect(said.map((one) => one.replace(/\S+ /, ''))).toEqual([
      'col:position 1^^integer',
      'col:role "punster"',
      'col:role "translator"',
      `rdf:object ${translator}`,
      'rdf:predicate rdau:P60398',
      `rdf:subject ${expression}`,
      'rdf:type rdf:Statement',
    ]);
  });

  test('keeps languages, and links only the identifiers that are safe addresses', async () => {
    const graph = await graphOf(ids.author);
    expect(graph).toContain(`${ids.author} rdau:P60119 "Эймс, Джо"@ru-cyrl`);
    expect(graph).toContainEqual(expect.stringMatching(/ col:language "not a tag"$/));
    expect(graph).toContain(`${ids.author} rdau:P60919 "javascript:alert(1)"`);
    expect(graph.filter((one) => one.includes('schema:sameAs'))).toEqual([
      `${ids.author} schema:sameAs http://id.loc.gov/authorities/names/n79021164`,
    ]);
  });

  test('gives a subject in SKOS with its parts in order, and a note with its link spelled out', async () => {
    const parts = await Promise.all(['Ohio', 'History'].map(server.idOf));
    const graph = await graphOf(ids.subject);
    expect(graph).toContain(`${ids.subject} skos:prefLabel "Lakes--Ohio--History"`);
    expect(graph).toContain(
      `${ids.subject} mads:componentList (${await server.idOf('Lakes')} ${parts.join(' ')})`,
    );
    expect(await graphOf(ids.work)).toContain(`${ids.work} rdau:P60470 "Dedicated to Roy, Luc."`);
  });

  test('is the same in both forms, and a hostile title is text in each', async () => {
    for (const id of [ids.hostile, ids.author, ids.subject, ids.edition])
      expect(await fromJsonLd(await textAt(`/entities/${id}.jsonld`))).toEqual(await graphOf(id));
    expect(await graphOf(ids.hostile)).toContain(`${ids.hostile} rdau:P60588 "${HOSTILE}"`);
  });

  test('reads the same in rapper, with every element and a hostile title', async (context) => {
    needRapper(context);
    for (const path of ['/api/export?format=turtle', '/vocabulary.ttl'])
      expect(fromRapper(server.address + path)).toEqual(fromTurtle(await textAt(path)));
  });

  test('uses no term of ours that the vocabulary does not define, in each of its forms', async () => {
    const vocabulary = fromTurtle(await (await ask('/vocabulary', 'text/turtle')).text());
    expect(await fromJsonLd(await textAt('/vocabulary.jsonld'))).toEqual(vocabulary);
    const page = await textAt('/vocabulary');
    const all = fromTurtle(await textAt('/api/export?format=turtle')).join(' ');
    const used = [...new Set(all.match(/(?<= col:)\w+/g))];
    expect(used.length).toBeGreaterThan(70);
    for (const name of used) {
      expect(vocabulary).toContain(`col:${name} rdfs:isDefinedBy ${server.address}/vocabulary`);
      expect(page).toContain(`id="${name}"`);
    }
  });
});

describe('the export', () => {
  test('has every text, in the same graph from both forms and from the command', async () => {
    const graph = fromTurtle(await textAt('/api/export?format=turtle'));
    const texts = new Set(graph.flatMap((one) => /"my .*"$/.exec(one) ?? []));
    for (const type of ENTITY_TYPES) {
      for (const { key } of ELEMENTS[type].filter(({ targets }) => !targets))
        expect(texts.has(`"my ${type} ${key}"`), `${type} ${key}`).toBe(key !== 'private-note');
    }
    expect(graph).toContain(`${ids.author} owl:sameAs ${ids.double}`);
    expect([ids.double, ids.unused].filter((id) => subjectsIn(graph).has(id))).toEqual([]);
    const { stdout } = await collocate(server.data, ['export', '--format', 'jsonld', '--public']);
    expect(stdout).toBe(await textAt('/api/export?format=jsonld'));
    expect(await fromJsonLd(stdout)).toEqual(graph);
  });

  test('of a name has all under its works and the headings they use, and a limit narrows it', async () => {
    const exported = async (query) =>
      subjectsIn(fromTurtle(await textAt(`/api/export?format=turtle&${query}`)));
    const parts = await Promise.all(['Lakes', 'Ohio', 'History'].map(server.idOf));
    const names = 'author translator subject work expression title edition item'.split(' ');
    const french = [...parts, ...names.map((name) => ids[name])];
    expect(await exported(`entity=${ids.author}`)).toEqual(new Set([...french, ids.unpublished]));
    expect(await exported('q=ames+lakes&type=work&language=French')).toEqual(new Set(french));
  });

  test('takes its addresses from --url, and never guesses them', async () => {
    const args = ['export', '--format', 'turtle'];
    const given = await collocate(server.data, [
      ...args,
      '--entity',
      ids.hostile,
      '--url',
      'https://example.org',
    ]);
    expect(given.stdout).toContain(`<https://example.org/entities/${ids.hostile}>`);
    expect(given.stderr).toBe('Wrote 1 description at https://example.org.\n');
    const refused = await collocate(newFolder(), args);
    expect(refused).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--url'),
    });
  });
});

describe('a search engine', () => {
  test('is told what an edition is, who made it and what it is an edition of', async () => {
    const address = (id) => `${server.address}/entities/${id}`;
    const html = await textAt(`/entities/${ids.edition}?level=3`);
    expect(html).toContain(`rel="canonical" href="${address(ids.edition)}"`);
    expect(html).toMatch(/name="description" content="Lacs\. .*Plon/);
    expect(schemaOrgIn(html)).toMatchObject({
      '@type': 'Book',
      name: 'Lacs',
      isbn: ['0306406152'],
      inLanguage: ['fr'],
      datePublished: '1999',
      author: [{ '@type': 'Person', '@id': address(ids.author), name: 'Ames, Jo' }],
      translator: [{ name: 'Roy, Luc' }],
      exampleOfWork: [{ '@id': address(ids.title) }],
    });
    expect(schemaOrgIn(html)).not.toHaveProperty('creator');
    expect(schemaOrgIn(await textAt(`/entities/${ids.work}`)).workExample).toMatchObject([
      { '@id': address(ids.edition) },
    ]);
  });

  test('is led by robots.txt to a page for every entity but the copies', async () => {
    const index = /^Sitemap: (.*)$/m.exec(await textAt('/robots.txt'))[1];
    const [first] = locationsIn(await (await fetch(index)).text());
    const addresses = locationsIn(await (await fetch(first)).text());
    const listed = (id) => addresses.includes(`${server.address}/entities/${id}`);
    expect(Object.keys(ids).filter((name) => !listed(ids[name]))).toEqual([
      'item',
      'double',
      'unused',
    ]);
    // The first of them are the bare and the full description of every type.
    for (const address of addresses.slice(0, ENTITY_TYPES.length * 2))
      expect((await fetch(address)).status, address).toBe(200);
    expect((await ask('/sitemap-2.xml')).status).toBe(404);
  });
});

test('a merged entity redirects for as long as the merge stands', async () => {
  const moved = await ask(`/entities/${ids.double}.ttl`);
  expect(moved.status).toBe(302);
  expect(moved.headers.get('location')).toBe(`/entities/${ids.author}.ttl`);
  expect(moved.headers.get('cache-control')).toBe('no-cache');
  expect((await ask(`/entities/${ids.double}?sort=date`)).headers.get('location')).toBe(
    `/entities/${ids.author}?sort=date#merged`,
  );
  expect((await ask(`/entities/${ids.double}?at=1`)).status).toBe(200);
  await server.request('POST', `/changes/${merge}/revert`, { token, body: why });
  expect(await graphOf(ids.double)).toContain(`${ids.double} rdfs:label "Ames, J."`);
});
