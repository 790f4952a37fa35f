// Puts a server's parts together around its open catalog.
import type { Server } from 'node:http';
import type { Logger } from 'pino';
import { Server as LiveServer } from 'socket.io';
import type { Store } from '../../../events/store/store.ts';
import { Db } from '../../../projections/database/db.ts';
import { projectionsPath } from '../../../projections/projections.ts';
import { AudienceReader } from '../../../projections/queries/visibility.ts';
import { ColumnCache } from '../../../projections/sets/column-cache.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import { Accounts } from '../../accounts/accounts.ts';
import { createApp } from './app.ts';
import { serveRooms } from '../sockets/draft-socket.ts';
import { Drafts } from '../../drafts/drafts.ts';
import type { ServeOptions } from './options.ts';
import { USUAL_IDENTITY, USUAL_LIMITS, type Services } from '../context/services.ts';
import { openJobs } from './open-jobs.ts';
import type { Writer } from '../../writer/writer.ts';

export interface OpenedParts {
  store: Store;
  writer: Writer;
  log: Logger;
  /** Each is told the position after a change. */
  listeners: ((position: number) => void)[];
  /** Run in reverse order on shutdown, and also when start-up fails part-way. */
  closers: (() => unknown)[];
}

export function start(server: Server, options: ServeOptions, opened: OpenedParts): Services {
  const { store, writer, log, listeners, closers } = opened;
  const location = { data: options.data, store: options.store };
  const onFault = (error: unknown): void => log.error(error);
  const db = new Db(projectionsPath(options.data), { readonly: true });
  closers.push(() => db.close());
  const columns = new ColumnCache(db, onFault);
  closers.push(() => columns.close());
  const accessFor: Services['accessFor'] = (audience) => ({
    store,
    read: (query, preference) =>
      db.readTransaction(() => query(new AudienceReader(db, audience, preference, columns.sets))),
    search: (query, preference) =>
      columns.readOrWait((getSets) =>
        db.readTransaction(() => query(new AudienceReader(db, audience, preference, getSets))),
      ),
  });
  const catalogers = accessFor('cataloger');
  const read: Services['read'] = (query) => catalogers.read(query);
  const refreshColumns = (): void => {
    try {
      db.readTransaction(columns.sets);
    } catch (error) {
      onFault(error);
    }
  };
  refreshColumns();
  listeners.push(refreshColumns);
  const position = (): number => read(({ db }) => checkpointOf(db).position);
  const drafts = new Drafts({
    store,
    entity: (id) => {
      const found = read((reader) => reader.entity(id));
      return found?.id === id ? { id, type: found.type, statements: found.statements } : undefined;
    },
    position,
    commit: ({ credit, trust, ...edits }) =>
      writer.run('perform', { credit, trust, request: { action: 'edit', ...edits } }),
    onActivity: (entity) => live.emit('editing', { entity }),
    onFault,
  });

  const { uploads, regrouping } = openJobs(location, { read, writer, log });
  closers.push(
    () => uploads.close(),
    () => regrouping.close(),
  );

  const accounts = new Accounts(store);
  const { proposalReach: reach = USUAL_LIMITS.reach, writeLimit: writes = USUAL_LIMITS.writes } =
    options;
  const { name = USUAL_IDENTITY.name, adminEmail = USUAL_IDENTITY.adminEmail } = options;
  const services = {
    ...accessFor('visitor'),
    accessFor,
    position,
    writer,
    accounts,
    drafts,
    uploads,
    regrouping,
    log,
    limits: { reach, writes },
    identity: { name, adminEmail },
    data: options.data,
    publicUrl: options.url,
    proxies: options.proxies,
  };
  server.removeAllListeners('request').on('request', createApp(services));
  const closeSockets = serveRooms(server, services);
  // Left to itself, socket.io ends any other upgrade that takes more than a second.
  const live: LiveServer = new LiveServer(server, {
    destroyUpgrade: false,
    serveClient: false,
    maxHttpBufferSize: 1000,
  });
  live.on('connection', (page) => page.emit('changed', { position: position() }));
  listeners.push((position) => {
    live.emit('changed', { position });
    drafts.catalogChanged();
  });
  closers.push(async () => {
    // The writer closes last, and may still report a change when nothing is left to read it with.
    listeners.length = 0;
    live.engine.close();
    await drafts.close();
    closeSockets();
  });
  return services;
}
