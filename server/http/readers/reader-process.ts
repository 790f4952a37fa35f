// A process that answers costly requests. A thread would not do: nothing can stop one inside SQLite.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, setPriority, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import pTimeout from 'p-timeout';
import { Refusal } from '../../../events/refusal.ts';

const PING_MILLISECONDS = 500;

/** What a reader is sent first. It answers that, and every later message, once it is listening. */
export interface ReaderStart<Settings> {
  settings: Settings;
  folder: string;
  socketPath: string;
}

export class ReaderProcess {
  private child: ChildProcess | undefined;
  private started: Promise<string> | undefined;

  constructor(
    private readonly script: URL,
    private readonly settings: unknown,
  ) {}

  /** Starts it if need be, and gives the socket on which it listens. */
  socketPath(): Promise<string> {
    return (this.started ??= this.start());
  }

  private start(): Promise<string> {
    // Only this user can enter the folder, so nobody can get round the main thread's limits.
    const folder = mkdtempSync(join(tmpdir(), 'collocate-reader-'));
    const socketPath =
      process.platform === 'win32' ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, 'http');
    const child = fork(this.script, {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.child = child;
    return new Promise((resolve, reject) => {
      const ended = (): void => {
        rmSync(folder, { recursive: true, force: true });
        if (this.child === child) this.child = this.started = undefined;
        reject(new Refusal('unavailable', 'The server could not start a reader. See its log.'));
      };
      child.on('error', ended).once('exit', ended);
      child.once('message', () => {
        // Not before it has started, which on a busy machine would then outlast the deadline.
        lowerPriority(child.pid!);
        resolve(socketPath);
      });
      child.once('spawn', () => {
        child.send({ settings: this.settings, folder, socketPath } satisfies ReaderStart<unknown>);
      });
    });
  }

  /** Ends it if one request has kept it from all else. It only reads, so nothing is lost. */
  async stopIfStuck(): Promise<void> {
    const { child } = this;
    if (!child?.connected) return;
    child.send('ping');
    const answered = once(child, 'message');
    await pTimeout(answered, { milliseconds: PING_MILLISECONDS }).catch(() => this.stop());
  }

  async stop(): Promise<void> {
    const { child } = this;
    this.child = this.started = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The server already runs below that, and may not raise it.
  }
}
