// Passes a request to a reader, and its answer back.
import { request as ask, type IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Request, Response } from 'express';

const HOP_BY_HOP = ['connection', 'keep-alive', 'transfer-encoding'];

export interface Forwarding {
  socketPath: string;
  /** Called when the reader has sent nothing for this long, whether or not its answer has begun. */
  silence: { milliseconds: number; then: () => void };
  /** Gives up waiting for the answer to begin. */
  signal: AbortSignal;
}

/** A client that takes nothing for this many silences is cut off, so that its place is freed. */
const MOST_SILENCES = 10;

/** Settles when the reader has answered, even if the client has gone by then. */
export async function forward(
  request: Request,
  response: Response,
  { socketPath, silence, signal }: Forwarding,
): Promise<void> {
  const { method, originalUrl: path } = request;
  // This end closes. If the reader did, a write still to come would fail before its answer was read.
  const headers = { ...request.headers, connection: 'keep-alive' };
  const upstream = ask({ socketPath, method, path, headers, agent: false });
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    const giveUp = (): void => void upstream.destroy(new Error('The deadline has passed.'));
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    upstream.on('error', reject).on('response', (message) => {
      signal.removeEventListener('abort', giveUp);
      resolve(message);
    });
    if (method === 'POST') request.pipe(upstream);
    else {
      for (const name of ['content-length', 'transfer-encoding']) upstream.removeHeader(name);
      upstream.end();
    }
  });

  for (const name of response.getHeaderNames())
    if (name !== 'connection') response.removeHeader(name);
  for (const [name, value] of Object.entries(answer.headers))
    if (!HOP_BY_HOP.includes(name)) response.setHeader(name, value!);
  response.status(answer.statusCode!);

  let silences = 0;
  const watch = setInterval(() => {
    if (++silences > MOST_SILENCES) response.destroy();
    else if (silences > 1) silence.then();
  }, silence.milliseconds);
  async function* body(): AsyncGenerator<Buffer> {
    for await (const chunk of answer) {
      silences = 0;
      yield chunk as Buffer;
    }
    response.addTrailers(answer.trailers);
  }
  response.once('close', () => answer.destroy());
  // If either end breaks off, so is the other: a download that was cut short must not look whole.
  await pipeline(body, response).catch(() => answer.destroy());
  clearInterval(watch);
  // What is left of a body that the reader did not want would block the client's next request.
  request.unpipe(upstream).resume();
  upstream.destroy();
}
