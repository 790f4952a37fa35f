// SRU 1.2 by GET, form POST and SOAP. A fault is told in a diagnostic, under status 200.
import cors from 'cors';
import express, { Router, type ErrorRequestHandler, type Request, type Response } from 'express';
import { reachedAt } from '../../context/origin.ts';
import { problemFor } from '../../context/problems.ts';
import type { Services } from '../../context/services.ts';
import { MOST_CHARACTERS } from './cql/parse.ts';
import { Diagnostic } from './diagnostics.ts';
import { explain } from './explain.ts';
import { SruRequest } from './request.ts';
import { diagnostics, element, responseXml } from './response.ts';
import { scan } from './scan.ts';
import { searchRetrieve } from './search-retrieve.ts';
import { inEnvelope, soapParameters } from './soap.ts';

const sruRequest = ({ query, body }: Request): SruRequest =>
  new SruRequest({ ...query, ...(typeof body === 'object' && (body as object)) });

function send(response: Response, asked: SruRequest, content: string): void {
  const document = responseXml(asked, content);
  response.type('text/xml').set('Cache-Control', 'no-cache');
  response.send(response.locals.soap ? inEnvelope(document) : document);
}

export function sruRoutes(services: Services): Router {
  const addressOf = (request: Request): URL => reachedAt(services, request, request.baseUrl);

  function diagnosticFor(error: unknown): Diagnostic {
    if (error instanceof Diagnostic) return error;
    const { status, detail } = problemFor(error, services.log);
    if (status === 413) return new Diagnostic(12, MOST_CHARACTERS);
    return new Diagnostic(status === 503 ? 2 : 1, detail);
  }

  async function answer(request: Request, response: Response): Promise<void> {
    if (typeof request.body === 'string') {
      request.body = soapParameters(request.body);
      response.locals.soap = true;
    }
    const asked = sruRequest(request);
    asked.check();
    const operations = {
      explain: () => explain(addressOf(request), asked.packing()),
      scan: () => services.search((reader) => scan(reader, asked)),
      searchRetrieve: () => searchRetrieve(services, asked),
    };
    send(response, asked, await operations[asked.operation]());
  }

  const refuse: ErrorRequestHandler = (error, request, response, next) => {
    if (response.headersSent) return next(error);
    const asked = sruRequest(request);
    // What each response must hold, whatever else it says.
    const mandatory = {
      explain: explain(addressOf(request), 'xml'),
      scan: '',
      searchRetrieve: element('numberOfRecords', 0),
    };
    send(response, asked, mandatory[asked.operation] + diagnostics(diagnosticFor(error)));
  };

  return Router()
    .use(cors({ methods: ['GET', 'POST'] }))
    .get('/', answer)
    .post(
      '/',
      express.urlencoded({ limit: '64kb' }),
      express.text({ type: () => true, limit: '64kb' }),
      answer,
    )
    .use(refuse);
}
