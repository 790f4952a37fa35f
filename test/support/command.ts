// The built command, run as its users run it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { welcomeLink } from '../../server/accounts/links.ts';
import { BUNDLED_COMMAND } from './bundle.ts';
import { afterwards, newFolder } from './folders.ts';
import { LONG } from './rounds.ts';
import { sampleData } from './sample-data.ts';

const COMMAND = LONG ? join(import.meta.dirname, '../../dist/server/cli/main.js') : BUNDLED_COMMAND;

export function start(data, args, { mostFileBytes } = {}) {
  const limit = `ulimit -f ${Math.floor(mostFileBytes / 512)} && exec "$@"`;
  const limited = mostFileBytes ? ['sh', '-c', limit, 'sh'] : [];
  const [program, ...rest] = [...limited, process.execPath, COMMAND, ...args, '--data', data];
  const child = spawn(program, rest);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const stop = (signal = 'SIGTERM') => (child.kill(signal), ended);
  afterwards(() => stop('SIGKILL'));
  return { child, output, ended, stop };
}

export function collocate(data, args, input) {
  const { child, ended } = start(data, args);
  child.stdin.end(input);
  return ended;
}

export async function startServer(data, args = [], options = {}) {
  data ??= args.includes('--sample') ? await sampleData() : newFolder();
  const port = args.includes('--port') ? [] : ['--port', '0'];
  const { child, output, ended, stop } = start(data, ['serve', ...port, ...args], options);
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(`It stopped: ${stderr}`)));
  await Promise.race([once(child.stdout, 'data'), failed]);
  failed.catch(() => undefined);
  const [printed, firstLink] = output.stdout.match(/http\S+/g);
  const flag = (name) => (args.includes(name) ? args.slice(args.indexOf(name)).slice(0, 2) : []);
  // Requests go to the server itself, whatever public address it has been given.
  const address = args.includes('--url') ? `http://127.0.0.1:${flag('--port')[1]}` : printed;

  /** Accounts are set up in the test's own process, since each run of the command takes a while. */
  async function withAccounts(work) {
    const { Accounts } = await import('../../server/accounts/accounts.ts');
    const { openCatalogStore } = await import('../../server/catalog/data-folder.ts');
    const store = openCatalogStore({ data, store: flag('--store')[1] });
    return work(new Accounts(store)).finally(() => store.close());
  }

  async function request(method, path, { body, token, headers } = {}) {
    const response = await fetch(`${address}/api${path}`, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: {
        ...(body !== undefined && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }

  async function get(path, parameters = {}) {
    const { status, body } = await request('GET', `${path}?${new URLSearchParams(parameters)}`);
    if (status !== 200) throw new Error(`${path} answered ${status}: ${body.detail}`);
    return body;
  }

  return {
    data,
    address,
    firstLink,
    pid: child.pid,
    output,
    stop,
    request,
    get,
    async idOf(heading) {
      const { results } = await get('/search', { q: heading, limit: 200 });
      return results.find((result) => result.heading === heading).id;
    },
    /** Adds an account, and gives the link that sets its password. */
    async invite(name, role) {
      return welcomeLink(data, await withAccounts((accounts) => accounts.add(name, role)));
    },
    /** Adds an account, and gives a token for it. */
    tokenFor: (name, role) =>
      withAccounts(async (accounts) => {
        await accounts.add(name, role);
        return accounts.issue('token', name);
      }),
  };
}
