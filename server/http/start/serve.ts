import { createServer, type RequestListener, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { rememberAddress, welcomeLink } from '../../accounts/links.ts';
import { markServer, markStore, openCatalogStore } from '../../catalog/data-folder.ts';
import { gracefulShutdown } from './graceful-shutdown.ts';
import { listen } from './listen.ts';
import { openLog } from './logger.ts';
import type { ServeOptions } from './options.ts';
import { problem } from '../context/problems.ts';
import type { Services } from '../context/services.ts';
import type { OpenedParts } from './assemble.ts';
import { Writer } from '../../writer/writer.ts';

export interface Running {
  address: string;
  /** The link that makes the first maintainer, while there is none. */
  firstLink: string | undefined;
  close(): Promise<void>;
}

/** Node's default of five minutes is too short for a large file on a slow connection. */
const UPLOAD_MILLISECONDS = 30 * 60_000;

const notReady: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'application/problem+json', 'Retry-After': '1' });
  response.end(JSON.stringify(problem(503, 'The catalog is being opened. Try again shortly.')));
};

async function open(
  server: Server,
  options: ServeOptions,
  { log, closers }: Pick<OpenedParts, 'log' | 'closers'>,
): Promise<Services> {
  const location = { data: options.data, store: options.store };
  const onFault = (error: unknown): void => log.error(error);
  const store = openCatalogStore(location);
  closers.push(() => store.close());

  const listeners: OpenedParts['listeners'] = [];
  const onPosition = (position: number): void => listeners.forEach((tell) => tell(position));
  const writer = new Writer(location, { onPosition, onFault, onRebuild: options.onRebuild });
  closers.push(() => writer.close());
  // Loading the rest takes as long as the writing thread does to start, so they go together.
  const [{ start }] = await Promise.all([import('./assemble.ts'), writer.opened]);
  markStore(location);
  closers.push(markServer(options.data));
  if (options.sample) await writer.run('loadSample', undefined);
  return start(server, options, { store, writer, log, listeners, closers });
}

export async function serve(options: ServeOptions): Promise<Running> {
  // The port is taken first, so that a server which cannot start has changed nothing.
  const server = createServer({ requestTimeout: UPLOAD_MILLISECONDS }, notReady);
  // `closeAllConnections` leaves out those that have asked to become WebSockets.
  const sockets = new Set<Socket>();
  server.on('connection', (one) => sockets.add(one.once('close', () => sockets.delete(one))));
  const local = await listen(server, options.host, options.port);
  const log = openLog(options.logLevel);
  const closers: OpenedParts['closers'] = [];
  const close = async (): Promise<void> => {
    server.close();
    for (const closer of closers.splice(0).reverse()) await closer();
    for (const socket of sockets) socket.destroy();
  };
  try {
    const address = options.url?.origin ?? local;
    const { accounts } = await open(server, options, { log, closers });
    rememberAddress(options.data, address);
    const secret = await accounts.firstLink();
    const drain = gracefulShutdown(server);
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
