// A stand-in for a KurrentDB node, on loopback and in the test's own process.
import { promisify } from 'node:util';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { afterwards, fileWith } from './folders.ts';
import { newCertificate } from './kurrent/certificate.ts';
import { addServices } from './kurrent/services.ts';
import { Streams } from './kurrent/streams.ts';

/** As on a real server, there are passwords only with TLS. */
function securedBy(password) {
  const { certificate, key } = newCertificate();
  const pair = { cert_chain: Buffer.from(certificate), private_key: Buffer.from(key) };
  return {
    host: 'localhost',
    credentials: ServerCredentials.createSsl(null, [pair]),
    authorization: `Basic ${Buffer.from(`admin:${password}`).toString('base64')}`,
    login: `admin:${encodeURIComponent(password)}@`,
    query: `tlsCAFile=${encodeURIComponent(fileWith(certificate, 'ca.pem'))}`,
  };
}

/** Given a `leader`, it is a follower that has none of the data yet. Stopping keeps the data. */
export async function startKurrent({ password, leader } = {}) {
  const { credentials, login, query, ...identity } = password
    ? securedBy(password)
    : {
        host: '127.0.0.1',
        credentials: ServerCredentials.createInsecure(),
        login: '',
        query: 'tls=false',
      };
  let server;
  const node = {
    ...identity,
    leader,
    port: 0,
    streams: new Streams(),
    subscriptions: new Set(),
    maxAppendSize: 1024 * 1024,
    /** Takes calls and never answers them. */
    silent: false,
    /** So many appends are stored, and then answered as having timed out. */
    answersToLose: 0,
    async start() {
      server = new Server({ 'grpc.max_concurrent_streams': 100 });
      addServices(server, node);
      const bind = promisify(server.bindAsync.bind(server));
      node.port = await bind(`127.0.0.1:${node.port}`, credentials);
    },
    async stop() {
      server.forceShutdown();
    },
  };
  await node.start();
  afterwards(node.stop);
  return Object.assign(node, { url: `kurrentdb://${login}${node.host}:${node.port}?${query}` });
}
