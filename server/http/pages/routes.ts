// The pages, and the addresses that also answer in RDF.
import cors from 'cors';
import { Router, type Request, type Response } from 'express';
import { entityPath, vocabularyIri } from '../../../formats/rdf/graph.ts';
import { vocabularyNodes } from '../../../formats/rdf/vocabulary.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { neighbourhoodOf } from '../../catalog/export/graphs.ts';
import { baseOf } from '../context/origin.ts';
import { queryOf, searchQuery } from '../api/inputs.ts';
import { problem, sendProblem } from '../context/problems.ts';
import type { Services } from '../context/services.ts';
import { absentPage, entityPage } from './entity-page.ts';
import { homePage, searchPage } from './home-page.ts';
import { linkForms, negotiate, sendGraph } from './negotiation.ts';
import { sendPage } from './shell.ts';
import { robots, sitemap, sitemapIndex } from './sitemap.ts';
import { vocabularyPage } from './vocabulary-page.ts';

const VOCABULARY = ['/vocabulary', '/vocabulary.ttl', '/vocabulary.jsonld'];

const plainSearch = searchQuery.pick({ q: true, index: true, limit: true, cursor: true });

function answerFor(
  reader: Reader,
  base: string,
  request: Request<{ id: string }>,
  response: Response,
): void {
  const { name: id, suffix, form } = negotiate(request, response, request.params.id);
  // An earlier revision is the app's to show, even of an entity since merged or deleted.
  if (!form && request.query.at) return sendPage(response, {});
  const entity = reader.entity(id);
  response.set('Cache-Control', 'no-cache');
  if (!entity) {
    const gone = reader.revisions(id).length > 0;
    const status = gone ? 410 : 404;
    if (!form) return sendPage(response.status(status), absentPage(id, gone));
    const detail = gone ? 'This entity has been removed from' : 'There is no such entity in';
    return sendProblem(response, problem(status, `${detail} the catalog.`));
  }
  if (entity.id !== id) {
    // Never a 301, which browsers keep for good: a merge can be undone.
    const query = /\?.*/.exec(request.originalUrl)?.[0] ?? '';
    return response.redirect(302, entityPath(entity.id) + (form ? suffix : `${query}#merged`));
  }
  // The page may have to wait and begin again, so it is made before any link is added.
  const page = form ? undefined : entityPage(reader, id, base);
  linkForms(response, base + entityPath(id));
  if (form) sendGraph(response, form, neighbourhoodOf(reader, entity, base), base);
  else sendPage(response, page!);
}

export function pageRoutes(services: Services): Router {
  const base = (request: Request): string => baseOf(services, request);
  const open = cors({ methods: ['GET', 'HEAD'], exposedHeaders: ['Link', 'Content-Location'] });
  return Router()
    .use((_request, response, next) => {
      response.locals.catalogName = services.identity.name;
      next();
    })
    .use(['/entities', ...VOCABULARY], open)
    .get('/entities/:id', (request, response) =>
      services.search((reader) => answerFor(reader, base(request), request, response)),
    )
    .get(VOCABULARY, (request, response) => {
      const origin = base(request);
      const { form } = negotiate(request, response, request.path);
      linkForms(response, vocabularyIri(origin));
      if (form) sendGraph(response, form, vocabularyNodes(origin), origin);
      else sendPage(response, vocabularyPage(origin));
    })
    .get('/robots.txt', (request, response) => {
      response.type('text').send(robots(base(request)));
    })
    .get('/sitemap.xml', (request, response) => {
      response.type('xml').send(services.read(({ db }) => sitemapIndex(db, base(request))));
    })
    .get('/sitemap-:page.xml', (request, response) => {
      const { page } = request.params;
      const xml =
        /^[1-9]\d{0,8}$/.test(page) &&
        services.read(({ db }) => sitemap(db, base(request), Number(page)));
      if (xml) response.type('xml').send(xml);
      else sendProblem(response, problem(404, 'There is no such page. /sitemap.xml lists them.'));
    })
    .get('/', (request, response) => {
      sendPage(
        response,
        services.read((reader) => homePage(reader, base(request), services.identity.name)),
      );
    })
    .get('/search', async (request, response, next) => {
      if (!request.query.plain) return next();
      const query = queryOf(plainSearch, request.query);
      sendPage(response, await services.search((reader) => searchPage(reader, query)));
    })
    .get('/{*page}', (_request, response) => sendPage(response, {}));
}
