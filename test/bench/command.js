// The built command, run as its users run it, and timed from outside.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const commandIn = (folder) => resolve(folder, 'dist/server/cli/main.js');
export let COMMAND = commandIn(join(import.meta.dirname, '../..'));

/** From now on, the release that is built in this folder is measured. */
export function useRelease(folder) {
  COMMAND = commandIn(folder);
}

const PEAK = `data:text/javascript,
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill()));

export function start(program, args, options) {
  const began = performance.now();
  const child = spawn(program, args, options);
  running.add(child);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].on('data', (text) => (output[name] = (output[name] + text).slice(-10_000)));
  }
  const ended = once(child, 'close').then(([status, signal]) => {
    running.delete(child);
    if (status && !child.killed) throw new Error(`${program} ${args.join(' ')}: ${output.stderr}`);
    if (signal && !child.killed) throw new Error(`${program} was ended by ${signal}`);
    return { ...output, seconds: (performance.now() - began) / 1000 };
  });
  return { child, began, ended, stop: () => (child.kill(), ended) };
}

export async function collocate(data, ...args) {
  const ran = await start(process.execPath, ['--import', PEAK, COMMAND, ...args, '--data', data])
    .ended;
  return { ...ran, megabytes: /peak (\d+)/.exec(ran.stderr)[1] / 1024 };
}

const agent = new Agent({ keepAlive: true, timeout: 4000 });

/** Lighter than `fetch`, which would take much of a core from the server. */
export async function call(url, { method = 'GET', body, token } = {}) {
  const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` };
  const asked = request(url, { method, agent, headers: token ? headers : {} });
  const [response] = await once(asked.end(body && JSON.stringify(body)), 'response');
  const text = Buffer.concat(await response.toArray()).toString();
  if (response.statusCode >= 300)
    throw new Error(`${url} answered ${response.statusCode}: ${text}`);
  return text;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function until(condition, every = 5) {
  while (!(await condition())) await setTimeout(every);
}
