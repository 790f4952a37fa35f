// The thread of comments on each entity, change and proposal.
import { Router } from 'express';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { commentsOn, topicOf } from '../../projections/queries/discussion.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import { bodyOf, paged, queryOf } from './inputs.ts';
import { actorOf } from './repeats.ts';

const TOPICS = { entities: 'entity', changes: 'change', proposals: 'proposal' };

const commentBody = z.object({
  text: z.string().trim().min(1, 'Write something first').max(10_000).normalize('NFC'),
});

export function discussionRoutes(services: Services): Router {
  const { writer, accounts } = services;
  const thread = (topics: string[] | undefined, query: object) => {
    const paging = queryOf(paged, query);
    return services.read((reader) => commentsOn(reader, topics, paging), paging.lang);
  };
  const router = Router()
    .get('/comments', ({ query }, response) => void response.json(thread(undefined, query)))
    .get('/watchlist/comments', async (request, response) => {
      const { name } = await requireAccount(services, request);
      response.json(thread(await accounts.watchedBy(name), request.query));
    })
    .delete('/comments/:id', async (request, response) => {
      const by = await actorOf(services, request);
      response.json(await writer.run('withdrawComment', { by, id: request.params.id }));
    });

  for (const [path, kind] of Object.entries(TOPICS)) {
    const topicAt = (id: string): string => {
      if (services.read((reader) => topicOf(reader, id))?.kind === kind) return id;
      throw new Refusal('not-found', `There is no such ${kind}.`);
    };
    router
      .get(`/${path}/:id/comments`, ({ params, query }, response) => {
        response.json(thread([topicAt(params.id)], query));
      })
      .post(`/${path}/:id/comments`, async (request, response) => {
        const by = await actorOf(services, request);
        const input = {
          by,
          topic: topicAt(request.params.id),
          ...bodyOf(commentBody, request.body),
        };
        response.json(await writer.run('comment', input));
      });
  }
  return router;
}
