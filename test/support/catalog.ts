// A real catalog in a temporary folder, worked from inside the test's own process.
import { Readable } from 'node:stream';
import { FULL_TRUST } from '../../events/commands/approval.ts';
import { edit } from '../../events/commands/edit.ts';
import { rename } from '../../events/commands/rename.ts';
import { created } from '../../events/state/evolve.ts';
import { newId } from '../../events/ids.ts';
import { arrayOf, arraysOf } from '../../projections/queries/arrays.ts';
import { searchWithBest } from '../../projections/queries/best/best-matches.ts';
import { warningsIn } from '../../projections/queries/batches.ts';
import { proposalsOf } from '../../projections/queries/proposals.ts';
import { browse } from '../../projections/queries/browse.ts';
import { editionsOf } from '../../projections/queries/editions.ts';
import { overviewOf } from '../../projections/queries/overview.ts';
import { describeEntity } from '../../projections/queries/entity.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import { historyOf } from '../../projections/queries/history.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { search } from '../../projections/queries/search.ts';
import { treeOf } from '../../projections/queries/tree.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { preferenceOf } from '../../rules/headings/preference.ts';
import { Catalog } from '../../server/catalog/catalog.ts';
import { Builder } from '../../server/sample/builder.ts';
import { finishBatch } from '../../server/writer/batch-steps.ts';
import { bulkRequest } from '../../server/writer/bulk-request.ts';
import { approve, decline } from '../../server/writer/reviews.ts';
import { perform, preview } from '../../server/writer/perform.ts';
import { revertBatch, revertChange } from '../../server/writer/reverts.ts';
import { afterwards, newFolder } from './folders.ts';
import { marcFile } from './marc.ts';
import { sampleData } from './sample-data.ts';

export const credit = { authors: ['cataloger'], summary: 'A test' };

const REVIEWER = { name: 'reviewer', role: 'reviewer' };

export class TestCatalog {
  constructor(catalog) {
    this.catalog = catalog;
    this.db = catalog.projections.db;
  }

  static async open(data = newFolder()) {
    const catalog = await Catalog.open({ data });
    afterwards(() => catalog.close());
    return new TestCatalog(catalog);
  }

  static async sample() {
    return TestCatalog.open(await sampleData());
  }

  /** Commits whatever is built, as one change, and gives what the builder gave. */
  async add(build, more = {}) {
    const builder = new Builder(newId);
    const result = build(builder);
    await this.catalog.commit({ ...credit, ...more }, () => ({
      kind: 'edit',
      events: builder.entities.map(created),
    }));
    return result;
  }

  /** Replaces an entity's statements with what a function makes of them. */
  async edit(id, change) {
    const { type, statements } = this.reader().entity(id);
    const base = { id, type, statements };
    const input = {
      edits: [{ base, edited: { ...base, statements: change(statements) } }],
      keepVariant: true,
    };
    return (await this.catalog.commit(credit, (view) => edit(view, input, newId))).change;
  }

  say(id, value) {
    return this.edit(id, (statements) => [...statements, { id: newId(), order: 'z', ...value }]);
  }

  async rename(entity, parts, more = {}) {
    const input = { entity, parts, keepVariant: true, ...more };
    return (await this.catalog.commit(credit, (view) => rename(view, input, newId))).change;
  }

  /** Makes the change that a request asks for, and gives its id. */
  async ask(request, more = {}) {
    const write = { request, trust: FULL_TRUST, credit, ...more };
    const { change, batch } = await perform(this.catalog, write);
    if (batch) await finishBatch(this.catalog, batch);
    return change;
  }

  /** Makes a bulk edit of some ids, or of a selection, and tells how that went. */
  async bulkEdit(selection, ...operations) {
    const asked = Array.isArray(selection) ? { entities: selection } : selection;
    const write = bulkRequest(this.reader(), { keepVariant: true, ...asked, operations });
    const { batch } = await perform(this.catalog, { ...write, trust: FULL_TRUST, credit });
    const progress = await finishBatch(this.catalog, batch);
    const { warnings } = warningsIn(this.reader(), batch, { limit: 200 });
    const passed = warnings.map((one) => [one.entity?.heading ?? one.title, one.message]);
    return { ...progress, passed };
  }

  /** The open proposals, oldest first. */
  proposals(query = { state: 'open' }) {
    return proposalsOf(this.reader(), { limit: 200, ...query }).proposals.reverse();
  }

  async approveAll() {
    for (const { id } of this.proposals()) {
      const { batch } = await approve(this.catalog, { by: REVIEWER, id });
      if (batch) await finishBatch(this.catalog, batch);
    }
  }

  async declineAll() {
    for (const { id } of this.proposals())
      await decline(this.catalog, { by: REVIEWER, id, summary: 'We keep ours' });
  }

  preview(request) {
    return preview(this.catalog, { request, trust: FULL_TRUST });
  }

  merge(from, into, more = {}) {
    return this.ask({ action: 'merge', from, into, keepVariant: true, ...more });
  }

  revert(id, resolution) {
    return revertChange(this.catalog, { id, credit, preview: false, resolution });
  }

  revertBatch(id, resolution) {
    return revertBatch(this.catalog, { id, credit, preview: false, resolution });
  }

  history(query = {}) {
    return historyOf(this.reader(), { limit: 200, ...query }).changes;
  }

  get position() {
    return checkpointOf(this.db).position;
  }

  async import(records, options = {}) {
    // Loading the importer takes longer than most of the tests that do without it.
    const { importFiles } = await import('../../server/import/import-files.ts');
    const bytes = Buffer.isBuffer(records) ? records : marcFile(records);
    const file = { name: 'test.mrc', open: () => Readable.from([bytes]) };
    return importFiles(this.catalog, [file], { author: 'importer', ...options });
  }

  reader(lang) {
    return new Reader(this.db, lang && preferenceOf(lang));
  }

  search(q, { lang, ...more } = {}) {
    return search(this.reader(lang), { q, index: 'headings', limit: 200, ...more });
  }

  /** A search as the search page asks for it. */
  interpret(q, more = {}) {
    return searchWithBest(this.reader(), { q, index: 'headings', limit: 200, ...more }, true);
  }

  /** The headings of its best matches. */
  best(q, more) {
    return this.interpret(q, more).best.map(({ heading }) => heading);
  }

  /** The headings that a search finds. */
  find(q, more) {
    return this.search(q, more).results.map(({ heading }) => heading);
  }

  /** The id of the work, name or subject with exactly this heading. */
  id(heading) {
    const query = `SELECT id FROM headings WHERE heading = ? AND identity IS NOT NULL`;
    const rows = this.db.connection.prepare(query).all(heading);
    if (rows.length !== 1) throw new Error(`${rows.length} entities have the heading ${heading}`);
    return rows[0].id;
  }

  headings(type) {
    const query = 'SELECT heading FROM headings WHERE type = ? ORDER BY filing, heading';
    return this.db.connection.prepare(query).pluck().all(type);
  }

  browse(from, { lang, ...more } = {}) {
    return browse(this.reader(lang), { from, limit: 20, ...more });
  }

  /** Browse entries as a reader would read them out. */
  entries(from, more) {
    return this.browse(from, more).entries.map(({ heading, see }) =>
      see ? `${heading} see ${see}` : heading,
    );
  }

  entity(id, { lang, at } = {}) {
    return describeEntity(this.reader(lang), id, at);
  }

  /** What an entity says under one element, links by their headings. */
  said(id, element) {
    const statements = this.entity(id).statements.filter((one) => one.element === element);
    return statements.map(({ text, targetHeading }) => text ?? targetHeading);
  }

  tree(id, more = {}) {
    return treeOf(this.reader(), id, { sort: 'language', limit: 50, ...more });
  }

  editions(id, more = {}) {
    return editionsOf(this.reader(), id, { order: 'available', limit: 200, ...more });
  }

  overview(id) {
    return overviewOf(this.reader(), id);
  }

  arrays(id) {
    return Object.fromEntries(arraysOf(this.reader(), id).map(({ name, total }) => [name, total]));
  }

  array(id, name, more = {}) {
    return arrayOf(this.reader(), id, name, { limit: 200, ...more });
  }

  /** An array's headings, each with its roles. */
  members(id, name, more) {
    return this.array(id, name, more).results.map(({ heading, roles }) =>
      roles ? `${heading} [${roles.join(', ')}]` : heading,
    );
  }

  group(controlNumber) {
    return [...groupsIn(this.db)].find((group) => group.controlNumber === controlNumber);
  }

  /** The heading of the work that a record was put with. */
  workOf(controlNumber) {
    return this.entity(this.group(controlNumber).works[0]).heading;
  }
}

export const labels = (page) => page.nodes.map(({ label }) => label);

/** Walks down a tree, at each level to the first node whose label begins as given. */
export function walk(page, ...path) {
  return path.reduce(
    (above, start) => {
      const node = above.children.nodes.find(({ label }) => label.startsWith(start));
      if (!node) throw new Error(`No “${start}” among ${labels(above.children).join(' | ')}`);
      return node;
    },
    { children: page },
  );
}
