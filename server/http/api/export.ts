// Downloads of the catalog, a search or one entity. Like all reading, open to all.
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { CATALOG_STREAM } from '../../../events/store/log.ts';
import { MARC_FORMS } from '../../../formats/marc/write/forms/index.ts';
import { anyLimit } from '../../../projections/sets/limits.ts';
import {
  exportFile,
  FILE_FORMS,
  kindAsked,
  type Export,
  type FileFormat,
} from '../../catalog/export/export-file.ts';
import { checkScope } from '../../catalog/export/selection.ts';
import { baseOf } from '../context/origin.ts';
import type { Services } from '../context/services.ts';
import { flag, searchQuery } from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';
import { accessFor } from '../context/audience.ts';

const exportQuery = searchQuery
  .omit({ limit: true, cursor: true, counts: true, lang: true })
  .extend({
    format: z.enum(Object.keys(FILE_FORMS) as FileFormat[]),
    entity: z.string().optional(),
    authorities: flag,
    holdings: flag,
  });

/** Only plain letters and digits reach the header, whatever was searched for. */
function fileName({ format, kind }: Export, about: string): string {
  const words =
    about
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const parts = [
    'collocate',
    words.slice(0, 8).join('-').slice(0, 60),
    kind !== 'bibliographic' && kind,
  ];
  return `${parts.filter(Boolean).join('-')}.${FILE_FORMS[format].extension}`;
}

/**
 * The status is sent before a record proves too long, so a trailer and the server's log report it.
 */
async function send(
  services: Services,
  asked: Export,
  { request, response }: Exchange,
): Promise<void> {
  const catalog = await accessFor(services, request);
  let leftOut = 0;
  const tally = {
    leftOut(problem: string): void {
      services.log.warn(problem);
      response.addTrailers({ 'Records-Left-Out': String(++leftOut) });
    },
  };
  await pipeline(exportFile(catalog, asked, tally), response).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') services.log.error(error);
    },
  );
}

type Exchange = Pick<Caller, 'request' | 'response'>;
type Download = Exchange & { query: z.output<typeof exportQuery> };

const EXPORT = {
  id: 'exportCatalog',
  summary: 'Download the catalog, what a search finds, or one entity',
  query: exportQuery,
  sends: Object.values(FILE_FORMS).map(({ mediaType }) => mediaType),
};

export function exportRoutes(services: Services): Route[] {
  async function run({ query: given, request, response }: Download): Promise<void> {
    const { format, entity, authorities, holdings, ...query } = given;
    const searching = query.q !== '' || query.within !== undefined || anyLimit(query);
    const kind = kindAsked({ format, authorities, holdings });
    const base = baseOf(services, request);
    const asked: Export = { format, kind, entity, base, search: searching ? query : undefined };
    checkScope(services, asked);
    // MARC comes from the log, and once a download has begun it can no longer be refused in words.
    if (format in MARC_FORMS) await services.store.head(CATALOG_STREAM);
    const about =
      query.q || services.read((reader) => reader.of(entity ?? query.within)?.text) || '';
    response
      .attachment(fileName(asked, about))
      .setHeader('Content-Type', FILE_FORMS[format].mediaType);
    if (request.method === 'HEAD') response.end();
    else await send(services, asked, { request, response });
  }
  return [route('GET /export', { ...EXPORT, run })];
}
