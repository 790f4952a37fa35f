// Puts a server's parts together around its open catalog.
import type { Server } from 'node:http';
import type { Logger } from 'pino';
import { Server as LiveServer } from 'socket.io';
import type { Store } from '../../../events/store/store.ts';
import { LARGE } from '../../../projections/sets/saved-columns.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import { Accounts } from '../../accounts/accounts.ts';
import { createApp } from './app.ts';
import { serveRooms } from '../sockets/draft-socket.ts';
import { Drafts } from '../../drafts/drafts.ts';
import { OutsideCatalogs } from '../../sources/outside-catalogs.ts';
import { SourceList } from '../../sources/source-list.ts';
import { Readers } from '../readers/readers.ts';
import { openProjections } from './catalog-access.ts';
import { siteOf, type ReaderSettings, type ServeOptions } from './options.ts';
import type { Services } from '../context/services.ts';
import { openJobs } from './open-jobs.ts';
import type { Writer } from '../../writer/writer.ts';

/** A read that takes longer than this on the main thread is begun again by a reader. */
const INLINE_MILLISECONDS = 60;
/** In a large catalog, the first search for a common word takes longer, and the next is quick only here. */
const LARGE_SEARCH_MILLISECONDS = 180;
/** Until its readers have their columns, waiting for one would take longer still. */
const STARTING_SEARCH_MILLISECONDS = 1500;
/** With more entities, reads outlast their time whenever the machine is busy, so readers stand ready. */
const NEEDS_READERS = 10_000;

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
  const projections = openProjections(options.data, store, onFault, true);
  closers.push(() => projections.close());
  const accessFor = projections.accessWithin();
  const catalogers = accessFor('cataloger');
  const read: Services['read'] = (query) => catalogers.read(query);
  projections.refreshColumns();
  listeners.push(() => projections.refreshColumnsSoon());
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

  const { uploads, regrouping, batches } = openJobs(location, { read, writer, log });
  closers.push(
    () => uploads.close(),
    () => regrouping.close(),
    () => batches.stopAll(),
  );

  const accounts = new Accounts(store);
  const site = siteOf(options);
  const contact = site.identity.adminEmail.replace(/[^!-~]/g, '');
  const sources = new OutsideCatalogs(new SourceList(store), `Collocate (${contact})`);
  const services = {
    ...accessFor('visitor'),
    accessFor,
    position,
    writer,
    accounts,
    drafts,
    uploads,
    regrouping,
    batches,
    log,
    sources,
    ...site,
  };
  const settings: ReaderSettings = { ...options, url: options.url?.href };
  const readers = new Readers(
    new URL('./reader-main.js', import.meta.url),
    settings,
    services.limits.deadline,
  );
  closers.push(() => readers.close());
  const large = projections.size() > LARGE;
  const search = large ? STARTING_SEARCH_MILLISECONDS : INLINE_MILLISECONDS;
  const budget = { read: INLINE_MILLISECONDS, search };
  let starting: Promise<unknown> | undefined;
  const startReaders = (): void => {
    if (starting || projections.size() <= NEEDS_READERS) return;
    starting = projections
      .columnsLoaded()
      .then(() => readers.start())
      .catch(onFault)
      .then(() => large && (budget.search = LARGE_SEARCH_MILLISECONDS));
  };
  startReaders();
  listeners.push(startReaders);
  const briefly = projections.accessWithin(budget);
  const brief = { ...services, ...briefly('visitor'), accessFor: briefly };
  server.removeAllListeners('request').on('request', createApp(services, brief, readers));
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
