import { createServer, type RequestListener, type Server } from 'node:http';
import type { Level, Logger } from 'pino';
import { Server as LiveServer } from 'socket.io';
import type { Location } from '../events/store/open.ts';
import { Db } from '../projections/db.ts';
import { projectionsPath } from '../projections/projections.ts';
import { Reader } from '../projections/queries/reader.ts';
import type { Progress } from '../projections/replay.ts';
import { Mirror } from '../projections/sets/mirror.ts';
import { checkpointOf } from '../projections/views/checkpoint.ts';
import { Accounts } from './accounts/accounts.ts';
import { rememberAddress, welcomeLink } from './accounts/links.ts';
import { createApp } from './app.ts';
import { openCatalogStore } from './catalog.ts';
import { noteServer, noteStore } from './data-folder.ts';
import { serveRooms } from './drafts/collab-socket.ts';
import { Drafts } from './drafts/drafts.ts';
import { drainer } from './draining.ts';
import { listen } from './listen.ts';
import { openLog } from './log.ts';
import { problem } from './routes/problems.ts';
import { USUAL_IDENTITY, USUAL_LIMITS, type Services } from './services.ts';
import { openUploads } from './uploads/open.ts';
import { Writer } from './writer/writer.ts';

export interface ServeOptions extends Location {
  host: string;
  port: number;
  sample?: boolean;
  url?: URL;
  proxies?: number;
  logLevel?: Level;
  proposalReach?: number;
  writeLimit?: number;
  name?: string;
  adminEmail?: string;
  onRebuild?: Progress;
}

export interface Running {
  address: string;
  /** The link that makes the first maintainer, while there is none. */
  firstLink: string | undefined;
  close(): Promise<void>;
}

/** Node's usual five minutes are too few for a large file on a slow line. */
const UPLOAD_MILLISECONDS = 30 * 60_000;

const notReady: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'application/problem+json', 'Retry-After': '1' });
  response.end(JSON.stringify(problem(503, 'The catalog is being opened. Try again shortly.')));
};

/** Whatever has been opened is closed in the opposite order, however far starting got. */
type Closers = (() => unknown)[];

async function start(
  server: Server,
  options: ServeOptions,
  log: Logger,
  closers: Closers,
): Promise<Services> {
  const location = { data: options.data, store: options.store };
  const onFault = (error: unknown): void => log.error(error);
  const store = openCatalogStore(location);
  closers.push(() => store.close());

  const listeners: ((position: number) => void)[] = [];
  const onPosition = (position: number): void => listeners.forEach((tell) => tell(position));
  const writer = new Writer(location, { onPosition, onFault, onRebuild: options.onRebuild });
  closers.push(() => writer.close());
  await writer.opened;
  noteStore(location);
  closers.push(noteServer(options.data));
  if (options.sample) await writer.run('loadSample', undefined);

  const db = new Db(projectionsPath(options.data), { readonly: true });
  closers.push(() => db.close());
  const mirror = new Mirror(db, onFault);
  closers.push(() => mirror.close());
  const read: Services['read'] = (query, preference) =>
    db.reading(() => query(new Reader(db, preference, mirror.sets)));
  db.reading(mirror.sets);
  listeners.push(() => void db.reading(mirror.sets));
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

  const uploads = openUploads(location, { read, writer, log });
  closers.push(() => uploads.close());

  const accounts = new Accounts(store);
  const { proposalReach: reach = USUAL_LIMITS.reach, writeLimit: writes = USUAL_LIMITS.writes } =
    options;
  const [limits, publicUrl, proxies] = [{ reach, writes }, options.url, options.proxies];
  const { name = USUAL_IDENTITY.name, adminEmail = USUAL_IDENTITY.adminEmail } = options;
  const services = {
    store,
    read,
    writer,
    accounts,
    drafts,
    uploads,
    log,
    limits,
    identity: { name, adminEmail },
    data: options.data,
    publicUrl,
    proxies,
  };
  server.off('request', notReady).on('request', createApp(services));
  const hangUp = serveRooms(server, services);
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
    live.engine.close();
    await drafts.close();
    hangUp();
  });
  return services;
}

export async function serve(options: ServeOptions): Promise<Running> {
  // The port is taken first, so that a server which cannot start has changed nothing.
  const server = createServer({ requestTimeout: UPLOAD_MILLISECONDS }, notReady);
  const local = await listen(server, options.host, options.port);
  const log = openLog(options.logLevel);
  const closers: Closers = [];
  const close = async (): Promise<void> => {
    server.close();
    for (const closer of closers.splice(0).reverse()) await closer();
    server.closeAllConnections();
  };
  try {
    const address = options.url?.origin ?? local;
    const { accounts } = await start(server, options, log, closers);
    rememberAddress(options.data, address);
    const secret = await accounts.firstLink();
    const drain = drainer(server);
    const stop = async (): Promise<void> => {
      log.info('stopping');
      await drain();
      await close();
    };
    log.info({ address, listening: local }, 'ready');
    return { address, firstLink: secret && welcomeLink(options.data, secret), close: stop };
  } catch (error) {
    await close();
    throw error;
  }
}
