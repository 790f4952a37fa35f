import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Refusal } from '../../../events/refusal.ts';

/** Starts listening, and gives the address. A failure names its cause. */
export function listen(server: Server, host: string, port: number): Promise<string> {
  const nowhere = `This machine has no address ${host}. Choose another with --host.`;
  const causes: Record<string, string> = {
    EADDRINUSE: `Port ${port} is already in use. Stop what is using it, or choose another with --port.`,
    EACCES: `This account may not listen on port ${port}. Choose another with --port.`,
    EADDRNOTAVAIL: nowhere,
    ENOTFOUND: nowhere,
    EAI_AGAIN: nowhere,
  };
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = causes[error.code ?? ''];
      reject(cause ? new Refusal('unavailable', cause) : error);
    });
    server.listen(port, host, () => {
      const shown = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
      const { port: chosen } = server.address() as AddressInfo;
      resolve(`http://${shown.includes(':') ? `[${shown}]` : shown}:${chosen}`);
    });
  });
}
