// Importing over HTTP, which is a maintainer's work from first to last.
import { json, type Request } from 'express';
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { pageOf } from '../../../projections/queries/paging.ts';
import { reading } from '../../import/answers.ts';
import type { Services } from '../context/services.ts';
import { importProblems, imports, upload } from '../uploads/answers.ts';
import type { Settings } from '../uploads/uploads.ts';
import { paged } from './inputs.ts';
import { route, type Route } from './route.ts';

const settingsBody = z.object({
  source: z.string().trim().max(200).nullish(),
  columns: z
    .record(z.string(), reading)
    .optional()
    .describe(
      'How to read the columns of its spreadsheets, by header. It replaces earlier choices',
    ),
  delete: z.boolean().optional().describe('Whether its files name records to withdraw'),
});

/** What is not given stays as it is, but a request that gives nothing clears the source. */
function settingsIn({ source, ...others }: z.infer<typeof settingsBody>): Settings {
  const keeps = source === undefined && Object.keys(others).length > 0;
  return keeps ? others : { ...others, source: source || null };
}

const fileQuery = z.object({ name: z.string().trim().min(1).max(255) });

/** Most of these do something to an import, and answer with how it then stands. */
const IMPORT = { role: 'maintainer', answer: upload } as const;

export function importRoutes(services: Services): Route[] {
  const { uploads } = services;
  const parsed = json({ limit: '1mb' });
  async function after(id: string, work: unknown) {
    await work;
    return uploads.describe(id);
  }

  async function receive(id: string, name: string, request: Request): Promise<void> {
    if (request.is('multipart')) {
      throw new Refusal('invalid', 'Send the file itself as the body, and not a form.');
    }
    // The connection must outlive a refusal, to carry the answer.
    const body = request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    try {
      await uploads.add(id, name, body, Number(request.get('Content-Length') ?? 0));
    } catch (error) {
      if (request.readableAborted) throw new Refusal('invalid', 'The upload was cut short.');
      request.resume();
      throw error;
    }
  }

  return [
    route('GET /imports', {
      id: 'listImports',
      summary: 'The imports, and the limits on uploads',
      role: 'maintainer',
      query: paged,
      answer: imports,
      run({ query }) {
        const { items, next } = pageOf(uploads.ids(), query);
        return { imports: items.map((id) => uploads.describe(id)), next, limits: uploads.limits };
      },
    }),
    route('POST /imports', {
      ...IMPORT,
      id: 'createImport',
      summary: 'Begin an import',
      before: parsed,
      body: settingsBody.prefault({}),
      status: 201,
      run: ({ account, body }) => uploads.describe(uploads.create(account.name, settingsIn(body))),
    }),
    route('GET /imports/:id', {
      ...IMPORT,
      id: 'getImport',
      summary: 'How an import stands',
      run: ({ params }) => uploads.describe(params.id),
    }),
    route('GET /imports/:id/problems', {
      id: 'listImportProblems',
      summary: 'The warnings and rejections of its last preview or run',
      role: 'maintainer',
      guard: ({ params }) => uploads.describe(params.id),
      query: paged,
      answer: importProblems,
      run({ params, query }) {
        const { items, next } = pageOf(uploads.store.problemsOf(params.id), query);
        return { problems: items, next };
      },
    }),
    route('DELETE /imports/:id', {
      id: 'discardImport',
      summary: 'Discard an import’s files and report',
      role: 'maintainer',
      run: ({ params }) => uploads.discard(params.id),
    }),
    route('PATCH /imports/:id', {
      ...IMPORT,
      id: 'setImportSource',
      summary: 'Name the source of its records, or choose how its files are read',
      before: parsed,
      body: settingsBody,
      run: ({ params: { id }, body }) => after(id, uploads.configure(id, settingsIn(body))),
    }),
    route('POST /imports/:id/files', {
      ...IMPORT,
      id: 'uploadFile',
      summary: 'Add a file, sent as the body itself',
      query: fileQuery,
      upload: true,
      status: 201,
      run: ({ params: { id }, query, request }) => after(id, receive(id, query.name, request)),
    }),
    route('DELETE /imports/:id/files/:file', {
      ...IMPORT,
      id: 'removeFile',
      summary: 'Remove a file',
      run: ({ params: { id, file } }) => after(id, uploads.removeFile(id, file)),
    }),
    route('POST /imports/:id/preview', {
      ...IMPORT,
      id: 'previewImport',
      summary: 'Start a trial that writes nothing',
      status: 202,
      run: ({ params: { id }, account }) => after(id, uploads.start(id, 'preview', account.name)),
    }),
    route('POST /imports/:id/run', {
      ...IMPORT,
      id: 'runImport',
      summary: 'Start importing, or go on after an interruption',
      status: 202,
      run({ params: { id }, account }) {
        if (services.regrouping.writing)
          throw new Refusal('conflict', 'A regrouping is running. Try again when it has finished.');
        return after(id, uploads.start(id, 'import', account.name));
      },
    }),
    route('POST /imports/:id/stop', {
      ...IMPORT,
      id: 'stopImport',
      summary: 'Stop its preview or run',
      run: ({ params: { id } }) => after(id, uploads.stop(id)),
    }),
  ];
}
