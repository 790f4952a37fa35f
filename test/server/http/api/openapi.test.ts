// The OpenAPI document, and every operation in it as called by a client that has only that to go by.
import { Validator } from '@seriousme/openapi-schema-validator';
import { beforeAll, describe, expect, test } from 'vitest';
import { sruAnswer, standIn } from '../../../support/stand-in.ts';
import { ELEMENTS } from '../../../../rules/elements/index.ts';
import { ENTITY_TYPES } from '../../../../rules/entity.ts';
import { startServer } from '../../../support/command.ts';
import { edition } from '../../../support/joins.ts';
import { book } from '../../../support/imported.ts';
import { marcFile } from '../../../support/marc.ts';
import { contractOf, readAllAbout } from '../../../support/openapi.ts';
import { routesServed } from '../../../support/routes.ts';
import { why } from '../../../support/servers.ts';
import { DAMAGED, manyBooks } from '../../../support/uploads.ts';

let server, contract, anyone, cataloger, chief;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  contract = await contractOf(server);
  anyone = await contract.clientFor();
  chief = await contract.clientFor(await server.tokenFor('chief', 'maintainer'));
  await chief.addAccount({}, { name: 'cataloger', role: 'cataloger' });
  cataloger = await contract.clientFor((await chief.createToken({ name: 'cataloger' })).token);
});

async function create(type, values) {
  const statements = Object.entries(values).map(([element, one]) => ({
    element,
    ...(typeof one === 'string' ? { text: one } : { target: one.id }),
  }));
  const { created } = await cataloger.createEntity({}, { type, statements, ...why });
  return { id: created[0] };
}

describe('the document', () => {
  test('is valid OpenAPI 3.1, with a name of its own for each operation', async () => {
    const validator = new Validator();
    expect(await validator.validate(structuredClone(contract.document))).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
    for (const name in contract.document.components.schemas) expect(name).toMatch(/^[A-Z]/);
    expect(() => validator.resolveRefs()).not.toThrow();
    const operations = Object.values(contract.document.paths).flatMap(Object.values);
    expect(new Set(operations.map((one) => one.operationId)).size).toBe(operations.length);
  });

  test('has every route that is served under /api, and no other', () => {
    const documented = Object.entries(contract.document.paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((one) => `${one.toUpperCase()} ${path.replace(/{(\w+)}/g, ':$1')}`),
    );
    const served = routesServed().filter((route) => route.includes(' /api/'));
    expect(documented.sort()).toEqual(served.sort());
  });

  test('states the limits that requests are held to', async () => {
    const { parameters } = contract.document.paths['/api/search'].get;
    const named = (name) => parameters.find((one) => one.name === name);
    expect(named('limit').schema).toEqual({
      type: 'integer',
      minimum: 1,
      maximum: 200,
      default: 50,
    });
    expect((await anyone.search({ q: 'monk', limit: 200 })).http).toBe(200);
    expect((await anyone.search({ q: 'monk', limit: 201 })).http).toBe(400);
  });

  test('asks for a token exactly where reading needs one', async () => {
    const reads = Object.values(contract.document.paths).flatMap(({ get }) => get ?? []);
    for (const { operationId, security, parameters } of reads) {
      const inPath = parameters.filter((one) => one.in === 'path').map(({ name }) => [name, 'x']);
      const { http } = await anyone[operationId](Object.fromEntries(inPath));
      expect(http === 401, operationId).toBe(security.length > 0);
    }
  });

  test('takes its types and element keys from the element table', async () => {
    const { EntityType, ElementKey } = contract.document.components.schemas;
    const keys = Object.values(ELEMENTS).flatMap((rows) => rows.map(({ key }) => key));
    expect(EntityType.enum).toEqual(ENTITY_TYPES);
    expect(new Set(ElementKey.enum)).toEqual(new Set(keys));
    const { types } = await anyone.getElements();
    expect(Object.fromEntries(types.map((one) => [one.type, one.elements]))).toEqual(ELEMENTS);
    expect(types.find(({ type }) => type === 'manifestation').usual.book).toContain('isbn');
  });

  test('tells a wrong answer from a right one', () => {
    const schema = { $ref: '#/components/schemas/Reference' };
    const right = { id: 'a', type: 'work', heading: 'Emma' };
    contract.check(schema, right);
    for (const wrong of [{ type: 'book' }, { heading: undefined }, { unheard: 1 }])
      expect(() => contract.check(schema, { ...right, ...wrong })).toThrow();
  });
});

describe('a client made from the document', () => {
  test('reads the catalog', async () => {
    const { entries } = await anyone.browse({ limit: 200 });
    for (const { id } of new Map(entries.map((one) => [one.type, one])).values())
      await readAllAbout(anyone, id);
    const found = await anyone.search({ q: 'monk', type: 'person,family', counts: true });
    expect(found.results.map(({ heading }) => heading)).toEqual(['Monk, Thelonious']);
    expect((await anyone.exportCatalog({ format: 'marcxml', q: 'symphony' })).text).toContain(
      '<record',
    );
    expect((await anyone.getHistoryFeed()).text).toContain('<feed');
    expect((await anyone.getEntity({ id: 'nothing' })).http).toBe(404);
  });

  test('describes, renames, reverts and reviews', async () => {
    const person = await create('person', { name: 'Quill, Ada' });
    const work = await create('work', {
      'principal-creator': person,
      title: 'Tides',
      note: 'A note',
    });
    const expression = await create('expression', { work, language: 'English' });
    const [first] = await Promise.all(
      ['Tides', 'Ebb'].map((title) => create('manifestation', { embodies: expression, title })),
    );
    const { revision } = await readAllAbout(anyone, first.id);
    await cataloger.editEntity(first, {
      revision,
      add: [{ element: 'date', text: '1990' }],
      ...why,
    });
    await cataloger.editEntities(
      {},
      { edit: [{ ...first, add: [{ element: 'place', text: 'Hull' }] }], ...why },
    );
    const note = (await anyone.getEntity(work)).statements.at(-1).id;
    await cataloger.degress(work, { direction: 'down', statement: note, ...why });
    await chief.restoreEntity(first, { at: revision, ...why });
    await chief.separate(first, why);
    await cataloger.confirmQualifier({ id: (await anyone.getEntity(first)).ancestors[0].id }, why);

    const preview = await cataloger.renameEntity({ ...person, preview: true }, { dates: '1950-' });
    expect(preview.samples[0].after).toContain('Quill, Ada, 1950- Tides');
    const { change } = await cataloger.renameEntity(person, { dates: '1950-', ...why });
    const later = await cataloger.renameEntity(person, { dates: '1951-', ...why });
    expect((await cataloger.revertChange({ id: change }, why)).conflicts).not.toEqual([]);
    await chief.acceptChange({ id: change });
    const { at } = await anyone.getChange({ id: later.change });
    const { batch } = await chief.revertAccount({}, { author: 'cataloger', since: at, ...why });
    await chief.revertBatch({ id: batch }, why);
    expect((await anyone.getEntity(person)).heading).toBe('Quill, Ada, 1951-');

    await cataloger.watch(person);
    await cataloger.commentOnEntity(person, { text: 'Who?' });
    const comment = await cataloger.commentOnChange({ id: change }, { text: 'Why?' });
    await cataloger.withdrawComment({ id: comment.change });
    expect((await anyone.listChangeComments({ id: change })).comments[0].text).toBeNull();
    expect((await anyone.listEntityComments(person)).total).toBe(1);
    expect((await cataloger.listWatchlistComments()).comments[0].text).toBe('Who?');
    expect((await cataloger.getWatchlist()).entities).toMatchObject([person]);
    expect((await cataloger.getWatchlistHistory()).changes).not.toEqual([]);
    await cataloger.unwatch(person);
    expect((await cataloger.isWatched(person)).watched).toBe(false);

    await chief.protect(person, why);
    const { proposal, http } = await cataloger.renameEntity(person, { dates: null, ...why });
    expect(http).toBe(202);
    await chief.commentOnProposal({ id: proposal }, { text: 'No' });
    await chief.declineProposal({ id: proposal }, why);
    expect((await anyone.listProposalComments({ id: proposal })).total).toBe(1);
    await chief.unprotect(person, why);
    await chief.split(person, { links: [work.id], dates: '1800-1850', ...why });
    expect((await anyone.getEntity(work)).heading).toBe('Quill, Ada, 1800-1850. Tides');
  });

  test('settles duplicates', async () => {
    const from = await create('person', { name: 'Marsh, Edwina', dates: '1901-' });
    const into = await create('person', { name: 'Marsh, Edwina', dates: '1901-1980' });
    expect((await anyone.listDuplicates()).total).toBeGreaterThan(0);
    const dismissal = await chief.dismissDuplicate({}, { entities: [from.id, into.id] });
    expect((await anyone.listDismissals()).dismissals[0].id).toBe(dismissal.change);
    await chief.withdrawDismissal({ id: dismissal.change });

    const { proposal: id } = await cataloger.merge({}, { from: from.id, into: into.id, ...why });
    expect((await anyone.getProposal({ id })).request.action).toBe('merge');
    expect((await chief.previewProposal({ id })).clashes).toMatchObject([{ element: 'dates' }]);
    const { change } = await chief.approveProposal({ id });
    expect((await readAllAbout(anyone, from.id)).id).toBe(into.id);
    expect((await chief.revertChange({ id: change }, why)).linkedSince).toEqual([]);
    await cataloger.deleteEntity(from, why);
    expect((await anyone.getEntity(from)).http).toBe(404);

    const [old, modern] = await Promise.all(
      ['Aeroplanes', 'Aircraft'].map((name) => create('concept', { name })),
    );
    await chief.editEntity(old, { add: [{ element: 'scheme', text: 'lcsh' }], ...why });
    await chief.dismissDuplicate({}, { entities: [old.id, modern.id] });
    expect((await anyone.listDismissals()).dismissals[0].entities).toContainEqual(
      expect.objectContaining({ scheme: 'lcsh' }),
    );
    await chief.replace({}, { from: old.id, into: modern.id, ...why });
    expect((await anyone.getEntity(old)).heading).toBe('Aircraft');
  });

  test('copies from an outside catalog', async () => {
    const { address } = await standIn(() => sruAnswer([book(1, '245 10 $a Salt.')]));
    await chief.addSource({}, { name: 'union', url: address });
    expect((await cataloger.listSources()).sources).toEqual([{ name: 'union' }]);
    expect((await cataloger.searchSources({ q: 'salt' })).sources).toMatchObject([{ total: 1 }]);
    expect((await cataloger.searchOutsideHeadings({ q: 'salt' })).sources).toEqual([]);
    expect((await cataloger.draftHeading({}, { text: 'Salt--Tariffs' })).heading).toBe(
      'Salt--Tariffs',
    );
    expect((await chief.removeSource({ name: 'union' })).http).toBe(204);
  });

  test('opens, publishes and discards drafts', async () => {
    const statements = [{ element: 'title', text: 'Field notes' }];
    const { id } = await cataloger.createDraft({}, { type: 'work', material: 'book', statements });
    expect((await cataloger.listDrafts()).drafts).toMatchObject([{ heading: 'Field notes' }]);
    expect((await cataloger.previewDraft({ id })).lacks).not.toEqual([]);
    expect((await cataloger.publishDraft({ id, preview: true })).preview).toBe(true);
    await cataloger.publishDraft({ id }, why);
    expect((await cataloger.openDraft({ id })).published).toBe(true);
    expect((await cataloger.discardDraft({ id })).http).toBe(204);
  });

  test('imports a file', async () => {
    const { id } = await chief.createImport();
    const bytes = { headers: { 'Content-Type': 'application/octet-stream' } };
    const upload = (name, file) => chief.uploadFile({ id, name }, file, bytes);
    const reaches = (state) =>
      expect.poll(async () => (await chief.getImport({ id })).state).toBe(state);
    await chief.setImportSource({ id }, { source: 'Branch' });
    const { files } = await upload('many.mrc', manyBooks(3000));
    await chief.previewImport({ id });
    await chief.stopImport({ id });
    await expect.poll(async () => (await chief.getImport({ id })).progress).toBeUndefined();
    await chief.removeFile({ id, file: files[0].id });
    await upload('few.mrc', Buffer.concat([manyBooks(2), DAMAGED]));
    await chief.previewImport({ id });
    await reaches('previewed');
    await chief.runImport({ id });
    await reaches('imported');
    expect((await chief.listImportProblems({ id })).problems).toMatchObject([{ record: 3 }]);
    const [{ batch, report }] = (await chief.listImports()).imports;
    expect(report).toMatchObject({ created: 2, rejected: 1 });
    await chief.acceptBatch({ id: batch });
    await chief.discardImport({ id });
  });

  test('lists a join and undoes it', async () => {
    const { id } = await chief.createImport();
    const file = marcFile([edition('1', 1950), edition('2', 1960)]);
    const bytes = { headers: { 'Content-Type': 'application/octet-stream' } };
    await chief.uploadFile({ id, name: 'lakes.mrc' }, file, bytes);
    await chief.runImport({ id });
    await expect.poll(async () => (await chief.getImport({ id })).state).toBe('imported');
    const [found] = (await anyone.search({ q: 'boatmen', type: 'manifestation' })).results;
    const [{ kind, record }] = (await anyone.listJoins({ id: found.id })).joins;
    await chief.undoJoin({ id: found.id }, { kind, record, ...why });
    expect((await anyone.listJoins({ id: found.id })).joins).toEqual([]);
  });

  test('regroups', async () => {
    await chief.regroup({ preview: true });
    await chief.stopRegrouping();
    await chief.regroup();
    await expect.poll(async () => (await chief.getRegrouping()).state).toBe('regrouped');
  });

  test('hides what is not for the public', async () => {
    await chief.namePrivateFields({}, { tags: ['590'], columns: ['Borrower'] });
    expect((await cataloger.getPrivateFields()).tags).toEqual(['590']);
    const [{ id, batch }] = (await anyone.getHistory({ kind: 'import' })).changes;
    await chief.suppressChange({ id }, { reason: 'Libel' });
    expect((await anyone.getChange({ id })).suppression.reason).toBe('Libel');
    await chief.liftChangeSuppression({ id });
    await chief.suppressBatch({ id: batch }, { reason: 'Libel' });
    expect((await chief.listSuppressions()).suppressions).toMatchObject([{ batch }]);
    await chief.liftBatchSuppression({ id: batch });
  });

  test('changes many at once', async () => {
    const terms = [];
    for (const name of ['Tarns', 'Meres', 'Lochans'])
      terms.push((await create('concept', { name })).id);
    const search = { q: 'tarns', type: 'concept', plurals: true };
    expect((await cataloger.describeSelection({}, { search })).total).toBe(1);
    const edit = {
      search,
      numbers: ['0'],
      operations: [{ op: 'add', element: 'note', text: 'Small.' }],
    };
    expect((await cataloger.bulkEdit({ preview: true }, edit)).bulk.refused).toBe(1);
    const { batch: id } = await cataloger.bulkEdit({}, { ...edit, ...why });
    expect((await anyone.getBatch({ id })).counts.changed).toBe(1);
    expect((await anyone.getBatchList({ id, name: 'changed' })).total).toBe(1);
    expect((await cataloger.listBatchWarnings({ id })).warnings).toMatchObject([{ title: '0' }]);
    for (const call of [anyone.getBatchProgress, cataloger.stopBatch, cataloger.resumeBatch])
      expect((await call({ id })).state).toBe('finished');
    await chief.revertSelection({}, { batches: [id], ...why });

    const [{ id: into }, ...others] = (await cataloger.rankSurvivors({ ids: terms.join() }))
      .entities;
    const merges = others.map((one) => ({ from: one.id, into }));
    const { proposal } = await cataloger.bulkMerge({}, { merges, ...why });
    await chief.decideProposals({}, { proposals: [proposal], decision: 'approve' });
    expect((await anyone.getEntity({ id: others[1].id })).id).toBe(into);
    expect((await cataloger.listNotifications()).notifications[0].kind).toBe('approved');
    await cataloger.markNotificationsRead({}, {});
    expect((await cataloger.listNotifications()).unread).toBe(0);

    const lc = await standIn(() => '');
    await chief.addSource({}, { name: 'lc-authorities', url: lc.address });
    expect((await chief.checkAuthorities({}, { entities: terms })).checked).toBe(0);
  });

  test('manages accounts', async () => {
    const [name, password] = ['cataloger', 'a long password'];
    const secret = (await chief.createPasswordLink({ name })).link.split('#')[1];
    expect((await anyone.checkPasswordLink({}, { secret })).name).toBe(name);
    await anyone.usePasswordLink({}, { secret, password });
    await cataloger.changePassword({}, { current: password, password: 'another long one' });
    expect((await anyone.logIn({}, { name, password })).http).toBe(401);
    await anyone.logIn({}, { name, password: 'another long one' });
    await anyone.logOut();
    await chief.changeAccount({ name }, { role: 'reviewer' });
    expect((await chief.listAccounts()).accounts).toContainEqual(
      expect.objectContaining({ name, role: 'reviewer' }),
    );
    const { tokens } = await cataloger.listTokens({ name });
    await cataloger.revokeToken({ name, id: tokens[0].id });
    expect((await cataloger.getSession()).account).toBeNull();
  });

  test('reads back all that it did, and has by then used every operation', async () => {
    for (let cursor = '0'; cursor !== null;)
      ({ next: cursor } = await anyone.listChanges({ cursor, limit: 200 }));
    for (const { id } of (await anyone.getHistory({ limit: 30 })).changes)
      await anyone.getChange({ id });
    expect((await anyone.listProposals()).total).toBe(3);
    expect((await anyone.listComments()).comments).toHaveLength(3);
    const [work] = (await anyone.search({ q: 'humphry clinker' })).best;
    expect((await anyone.listEditions({ id: work.id })).total).toBe(work.count);
    expect((await anyone.getOverview({ id: work.id })).editions).toBe(work.count);
    expect([...contract.untried]).toEqual([]);
  });
});
