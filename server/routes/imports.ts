// Importing over HTTP, which is a maintainer's work from first to last.
import { json, Router, type Request, type RequestHandler } from 'express';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { pageOf } from '../../projections/queries/paging.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import type { ImportProblems, Imports } from '../api-types.ts';
import { bodyOf, paged, queryOf } from './inputs.ts';

const sourceBody = z.object({
  source: z
    .string()
    .trim()
    .max(200)
    .nullish()
    .transform((name) => name || null),
});
const fileQuery = z.object({ name: z.string().trim().min(1).max(255) });

type Named = { id: string; file: string };

export function importRoutes(services: Services): Router {
  const { uploads } = services;
  const maintainer = (request: Request) => requireAccount(services, request, 'maintainer');
  const parsed = json({ limit: '1mb' });

  /** Does something to an import, and answers with how it then stands. */
  const then =
    (
      status: number,
      act: (request: Request<Named>, by: string) => unknown,
    ): RequestHandler<Named> =>
    async (request, response) => {
      await act(request, (await maintainer(request)).name);
      response.status(status).json(uploads.describe(request.params.id));
    };

  async function receive(request: Request<Named>): Promise<void> {
    const { name } = queryOf(fileQuery, request.query);
    if (request.is('multipart')) {
      throw new Refusal('invalid', 'Send the file itself as the body, and not a form.');
    }
    // The connection must outlive a refusal, to carry the answer.
    const body = request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    try {
      await uploads.add(request.params.id, name, body, Number(request.get('Content-Length') ?? 0));
    } catch (error) {
      if (request.readableAborted) throw new Refusal('invalid', 'The upload was cut short.');
      request.resume();
      throw error;
    }
  }

  const setSource = then(200, ({ params, body }) =>
    uploads.setSource(params.id, bodyOf(sourceBody, body).source),
  );
  const removeFile = then(200, ({ params }) => uploads.removeFile(params.id, params.file));
  const preview = then(202, ({ params }, by) => uploads.start(params.id, 'preview', by));
  const run = then(202, ({ params }, by) => uploads.start(params.id, 'import', by));
  const stop = then(200, ({ params }) => uploads.stop(params.id));

  return Router()
    .get('/imports', async (request, response) => {
      await maintainer(request);
      const { items, next } = pageOf(uploads.ids(), queryOf(paged, request.query));
      const imports = items.map((id) => uploads.describe(id));
      response.json({ imports, next, limits: uploads.limits } satisfies Imports);
    })
    .post('/imports', parsed, async (request, response) => {
      const { name } = await maintainer(request);
      const { source } = bodyOf(sourceBody, request.body ?? {});
      response.status(201).json(uploads.describe(uploads.create(name, source)));
    })
    .get('/imports/:id', async (request, response) => {
      await maintainer(request);
      response.json(uploads.describe(request.params.id));
    })
    .get('/imports/:id/problems', async (request, response) => {
      await maintainer(request);
      const all = uploads.shelf.problemsOf(request.params.id);
      const { items: problems, next } = pageOf(all, queryOf(paged, request.query));
      response.json({ problems, next } satisfies ImportProblems);
    })
    .delete('/imports/:id', async (request, response) => {
      await maintainer(request);
      uploads.discard(request.params.id);
      response.status(204).end();
    })
    .patch('/imports/:id', parsed, setSource)
    .post('/imports/:id/files', then(201, receive))
    .delete('/imports/:id/files/:file', removeFile)
    .post('/imports/:id/preview', preview)
    .post('/imports/:id/run', run)
    .post('/imports/:id/stop', stop);
}
