// The peer for co-editing, in a process of its own and with no persistence.
import { Server } from '@hocuspocus/server';

await new Server({ address: '127.0.0.1', port: Number(process.argv[2]), quiet: true }).listen();
console.log('ready');
