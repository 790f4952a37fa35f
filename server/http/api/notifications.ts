// What an account is told of its own changes and proposals.
import { z } from 'zod';
import { notifications } from '../../../projections/answers/history.ts';
import { notificationsOf } from '../../../projections/queries/notifications.ts';
import type { Services } from '../context/services.ts';
import { paged, position } from './inputs.ts';
import { route, type Route } from './route.ts';

export function notificationRoutes(services: Services): Route[] {
  const { accounts } = services;
  return [
    route('GET /notifications', {
      id: 'listNotifications',
      summary: 'Reverts of your changes, comments on them, and decisions on your proposals',
      role: 'cataloger',
      query: paged,
      answer: notifications,
      async run({ account: { name }, query, read }) {
        const reading = { name, read: await accounts.notificationsReadBy(name) };
        return read((reader) => notificationsOf(reader, reading, query));
      },
    }),
    route('PUT /notifications/read', {
      id: 'markNotificationsRead',
      summary: 'Mark your notifications as read, up to a position or else all of them',
      role: 'cataloger',
      body: z.object({ position: position.optional() }).prefault({}),
      run: ({ account, body: { position = Infinity } }) =>
        accounts.markNotificationsRead(account.name, Math.min(position, services.position())),
    }),
  ];
}
