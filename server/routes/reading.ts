// Finding and displaying entities. Reading is open to all.
import { Router } from 'express';
import { z } from 'zod';
import { arrayOf, arraysOf } from '../../projections/queries/arrays.ts';
import { browse } from '../../projections/queries/browse.ts';
import { describeEntity } from '../../projections/queries/entity.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import { search } from '../../projections/queries/search.ts';
import { treeOf } from '../../projections/queries/tree.ts';
import { positionAt } from '../../projections/views/changes.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { SORTS } from '../../rules/displays/sorts.ts';
import type { SourceRecords } from '../api-types.ts';
import type { Services } from '../services.ts';
import { sourceRecord } from '../source-records.ts';
import * as inputs from './inputs.ts';
import { problem, sendProblem } from './problems.ts';

const { queryOf } = inputs;

const browseQuery = inputs.paged.extend({
  from: z.string().default(''),
  type: inputs.types,
  order: inputs.order,
});
const entityQuery = inputs.language.extend({
  at: inputs.position.optional(),
  asOf: inputs.period.until,
});
const arrayQuery = inputs.limited.extend({ order: inputs.order });
const treeQuery = inputs.limited.extend({
  sort: z.enum(SORTS).default('language'),
  descending: inputs.flag,
  group: z.string().optional(),
  q: z.string().optional(),
  field: inputs.field,
});

export function readingRoutes(services: Services): Router {
  return Router()
    .get('/health', (_request, response) => {
      if (!services.writer.running)
        return sendProblem(response, problem(503, 'Writing has stopped.'));
      response.json({
        status: 'ok',
        position: services.read(({ db }) => checkpointOf(db)).position,
      });
    })
    .get('/search', (request, response) => {
      const query = queryOf(inputs.searchQuery, request.query);
      response.json(services.read((reader) => search(reader, query), query.lang));
    })
    .get('/browse', (request, response) => {
      const query = queryOf(browseQuery, request.query);
      response.json(services.read((reader) => browse(reader, query), query.lang));
    })
    .get('/entities/:id', ({ params, query }, response) => {
      const { at, asOf, lang } = queryOf(entityQuery, query);
      const described = (reader: Reader) =>
        describeEntity(reader, params.id, asOf === undefined ? at : positionAt(reader.db, asOf));
      response.json(services.read(described, lang));
    })
    .get('/entities/:id/tree', (request, response) => {
      const query = queryOf(treeQuery, request.query);
      response.json(
        services.read((reader) => treeOf(reader, request.params.id, query), query.lang),
      );
    })
    .get('/entities/:id/arrays', ({ params }, response) => {
      response.json({ arrays: services.read((reader) => arraysOf(reader, params.id)) });
    })
    .get('/entities/:id/arrays/:name', (request, response) => {
      const { id, name } = request.params;
      const query = queryOf(arrayQuery, request.query);
      response.json(services.read((reader) => arrayOf(reader, id, name, query), query.lang));
    })
    .get('/entities/:id/records', async ({ params }, response) => {
      const notes = services.read((reader) => reader.recordsOf(reader.required(params.id).id));
      const whole = await Promise.all(
        notes
          .filter(({ kind }) => kind !== 'copies')
          .map((note) => sourceRecord(services.store, note)),
      );
      const records = whole.map(({ source, controlNumber, marc, grouping: { reason } }) => ({
        source,
        controlNumber,
        reason,
        marc,
      }));
      response.json({ records } satisfies SourceRecords);
    });
}
