import { Router, type ErrorRequestHandler, type RequestHandler } from 'express';
import { reachedAt } from '../../context/origin.ts';
import type { Services } from '../../context/services.ts';
import { argumentsOf, formBody } from '../form-request.ts';
import { Repository } from './repository.ts';

/** Harvesters try again after a 503 only if they are told when. */
const retryAfter: ErrorRequestHandler = (error, _request, response, next) => {
  response.set('Retry-After', '5');
  next(error);
};

export function oaiRoutes(services: Services): Router {
  const repository = new Repository(services);
  const answer: RequestHandler = async (request, response) => {
    const base = reachedAt(services, request, '/').origin + request.baseUrl;
    const document = await repository.answer(argumentsOf(request), base);
    response.set('Cache-Control', 'no-cache').type('text/xml').send(document);
  };
  return Router().get('/', answer).post('/', formBody, answer).use(retryAfter);
}
