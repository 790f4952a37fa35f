// A backup is gzipped JSON Lines: a heading, a line for each entry of each stream, and a checksum.
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { tooNew } from '../../events/store/format.ts';

const FORMAT = 1;

export interface BackupLine {
  stream: string;
  data: string;
}

const headingSchema = z.object({ collocate: z.literal('backup'), format: z.int() });
const lineSchema = z.union([
  z.object({ stream: z.string(), data: z.string() }),
  z.object({ sha256: z.string() }),
]);

async function* textOf(lines: AsyncIterable<BackupLine>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  yield `${JSON.stringify({ collocate: 'backup', format: FORMAT, at: new Date().toISOString() })}\n`;
  for await (const line of lines) {
    hash.update(`${line.stream}\n${line.data}\n`);
    yield `${JSON.stringify(line)}\n`;
  }
  yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
}

async function sync(path: string, flags: string): Promise<void> {
  const file = await open(path, flags);
  await file.sync().finally(() => file.close());
}

/** The file appears only when it is whole and on disk, so a failure spoils no earlier backup. */
export async function writeBackup(path: string, lines: AsyncIterable<BackupLine>): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(
      textOf(lines),
      createGzip({ level: 3 }),
      createWriteStream(partial, { mode: 0o600 }),
    );
    await sync(partial, 'r+');
    await rename(partial, path);
    if (process.platform !== 'win32') await sync(dirname(path), 'r');
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new Refusal(
      'invalid',
      `${path} cannot be written: ${error.message.replaceAll(partial, path)}.`,
    );
  }
}

/** Only a line feed ends a line here. Node's own reader also takes marks that JSON may hold. */
async function* linesIn(path: string): AsyncGenerator<string> {
  const text = createGunzip().setEncoding('utf8');
  const file = createReadStream(path).on('error', (error) => text.destroy(error));
  try {
    let rest = '';
    for await (const chunk of file.pipe(text) as AsyncIterable<string>) {
      const [first, ...others] = chunk.split('\n');
      const lines = [rest + first, ...others];
      rest = lines.pop()!;
      yield* lines;
    }
  } finally {
    file.destroy();
  }
}

/** Gives each line and returns the checksum. A damaged file is refused, perhaps only at its end. */
export async function* readBackup(path: string): AsyncGenerator<BackupLine, string> {
  const hash = createHash('sha256');
  let headed = false;
  let checksum: string | undefined;
  const damaged = (): Refusal =>
    new Refusal(
      'invalid',
      `${path} is ${headed ? 'damaged or cut short' : 'not a Collocate backup'}.`,
    );
  try {
    for await (const text of linesIn(path)) {
      if (!headed) {
        const { format } = headingSchema.parse(JSON.parse(text));
        if (format > FORMAT) throw tooNew(`${path} is in format ${format}`);
        headed = true;
        continue;
      }
      const line = lineSchema.parse(JSON.parse(text));
      if ('sha256' in line) checksum = line.sha256;
      else {
        hash.update(`${line.stream}\n${line.data}\n`);
        yield line;
      }
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (!(error instanceof Error && 'syscall' in error)) throw damaged();
    throw new Refusal('invalid', `${path} cannot be read: ${error.message}.`);
  }
  if (checksum !== hash.digest('hex')) throw damaged();
  return checksum;
}
