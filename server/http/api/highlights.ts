import { z } from 'zod';
import { highlights } from '../../../projections/queries/highlights.ts';
import type { Services } from '../context/services.ts';
import { result } from '../../../projections/answers/lists.ts';
import { language } from './inputs.ts';
import { route, type Route } from './route.ts';

export function highlightsRoute(services: Services): Route {
  return route('GET /highlights', {
    id: 'listHighlights',
    summary: 'A few of the works with the most publications, found from a sample',
    query: language,
    answer: z.object({ works: z.array(result) }),
    run: ({ query }) => ({ works: services.read(highlights, query.lang) }),
  });
}
