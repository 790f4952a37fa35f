// The thread of comments on each entity, change and proposal.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { commentsOn, topicOf } from '../../../projections/queries/discussion.ts';
import { withSuppression } from '../../../projections/queries/suppressions.ts';
import type { Services } from '../context/services.ts';
import { comments } from '../../../projections/answers/history.ts';
import { NOTE } from './change-requests.ts';
import { paged } from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';

const TOPICS = [
  ['entities', 'Entity'],
  ['changes', 'Change'],
  ['proposals', 'Proposal'],
] as const;

const commentBody = z.object({
  text: z.string().trim().min(1, 'Write something first').max(10_000).normalize('NFC'),
});

type Asking = Pick<Caller, 'read'> & { query: z.output<typeof paged> };

export function discussionRoutes(services: Services): Route[] {
  const { writer, accounts } = services;
  const thread = (topics: string[] | undefined, { query, read }: Asking) =>
    read((reader) => {
      const page = commentsOn(reader, topics, query);
      return { ...page, comments: page.comments.map((one) => withSuppression(reader, one)) };
    }, query.lang);

  const threads = TOPICS.flatMap(([path, name]) => {
    const kind = name.toLowerCase();
    function guard({ params }: { params: { id: string } }): void {
      if (services.read((reader) => topicOf(reader, params.id))?.kind === kind) return;
      throw new Refusal('not-found', `There is no such ${kind}.`);
    }
    return [
      route(`GET /${path}/:id/comments`, {
        id: `list${name}Comments`,
        summary: `The comments on one ${kind}, newest first`,
        guard,
        query: paged,
        answer: comments,
        run: (call) => thread([call.params.id], call),
      }),
      route(`POST /${path}/:id/comments`, {
        ...NOTE,
        id: `commentOn${name}`,
        summary: `Comment on one ${kind}`,
        guard,
        body: commentBody,
        run: ({ account, params, body }) =>
          writer.run('comment', { by: account, topic: params.id, ...body }),
      }),
    ];
  });

  return [
    ...threads,
    route('GET /comments', {
      id: 'listComments',
      summary: 'All comments, newest first',
      query: paged,
      answer: comments,
      run: (call) => thread(undefined, call),
    }),
    route('GET /watchlist/comments', {
      id: 'listWatchlistComments',
      summary: 'The comments on what you watch',
      role: 'cataloger',
      query: paged,
      answer: comments,
      run: async (call) => thread(await accounts.watchedBy(call.account.name), call),
    }),
    route('DELETE /comments/:id', {
      ...NOTE,
      id: 'withdrawComment',
      summary: 'Withdraw a comment. Someone else’s takes a reviewer',
      run: ({ account, params }) => writer.run('withdrawComment', { by: account, id: params.id }),
    }),
  ];
}
