// What every store must do. `connect` gives a new connection to one and the same store.
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PositionConflict, readAll, retryOnConflict } from '../../events/store/store.ts';
import { afterwards } from './folders.ts';

export async function entriesOf(store, stream, after = 0) {
  const entries = [];
  for await (const entry of readAll(store, stream, after)) entries.push(entry);
  return entries;
}

export function storeContract(connect, { shared }) {
  // Names are new each time, so the suite can run on a server that has been used before.
  const named = (prefix = 'test') => `${prefix}-${randomUUID()}`;
  const open = () => {
    const store = connect();
    afterwards(() => store.close());
    return store;
  };

  test('a stream that has never been written is empty', async () => {
    const [store, stream] = [open(), named()];
    expect([await store.head(stream), await store.read(stream, 0, 10)]).toEqual([0, []]);
    await expect(store.append(stream, 1, ['{}'])).rejects.toBeInstanceOf(PositionConflict);
  });

  test('it appends all or nothing, only at the position expected, and keeps streams apart', async () => {
    const [store, stream] = [open(), named()];
    expect(await store.append(stream, 0, ['1', '2'])).toBe(2);
    for (const expected of [0, 1, 3]) {
      await expect(store.append(stream, expected, ['3', '4'])).rejects.toBeInstanceOf(
        PositionConflict,
      );
    }
    await store.append(named(), 0, ['5']);
    expect(await store.append(stream, 2, ['6'])).toBe(3);
    expect(await store.read(stream, 1, 1)).toEqual([{ position: 2, data: '2' }]);
    expect([await store.head(stream), await store.read(stream, 3, 10)]).toEqual([3, []]);
  });

  test('the same entry sent twice at one position is a conflict, and not a second success', async () => {
    const [store, stream] = [open(), named()];
    await store.append(stream, 0, ['1']);
    await expect(store.append(stream, 0, ['1'])).rejects.toBeInstanceOf(PositionConflict);
  });

  test('text comes back byte for byte, since the hash chain covers it', async () => {
    const [store, stream] = [open(), named('draft-(odd)')];
    const texts = [
      '{"b": 1.0,  "a":"\\u0000\\ud800"}',
      '"東京 é e\u0301 😀 \\\\ \\" {,} \'; --"',
      'null',
    ];
    await store.append(stream, 0, texts);
    expect((await entriesOf(open(), stream)).map(({ data }) => data)).toEqual(texts);
  });

  test('entries as large as a change can be are read a few at a time', async () => {
    const [store, stream] = [open(), named()];
    const data = `"${'x'.repeat(1_000_100)}"`;
    for (let i = 0; i < 8; i++) await store.append(stream, i, [data]);
    expect((await store.read(stream, 0, 500)).length).toBeLessThan(8);
    expect((await entriesOf(store, stream)).map((one) => one.data === data)).toEqual(
      Array(8).fill(true),
    );
  });

  test('of writers racing for one position exactly one wins, and a reader never skips one', async () => {
    const [stream, reader, seen] = [named(), open(), []];
    const writing = [1, 2, 3, 4].map(async (writer) => {
      const [store, won] = [open(), []];
      for (let i = 0; i < 15; i++) {
        const data = [`"${writer} ${i} a"`, `"${writer} ${i} b"`];
        const end = await retryOnConflict(async () =>
          store.append(stream, await store.head(stream), data),
        );
        won.push({ position: end - 1, data: data[0] }, { position: end, data: data[1] });
      }
      return won;
    });
    const failed = Promise.all(writing).then(() => new Promise(() => undefined));
    while (seen.length < 120) {
      // A writer that lost waits on a timer, which SQLite's instant reads would never let fire.
      await setImmediate();
      seen.push(
        ...(await Promise.race([reader.read(stream, seen.at(-1)?.position ?? 0, 7), failed])),
      );
    }
    expect(seen.map(({ position }) => position)).toEqual(
      Array.from({ length: 120 }, (_, i) => i + 1),
    );
    expect(seen).toEqual(
      (await Promise.all(writing)).flat().sort((a, b) => a.position - b.position),
    );
  });

  test('a subscriber hears of each write by another connection, until it stops listening', async () => {
    const [store, writer, stream] = [open(), open(), named()];
    const heads = { stopped: 0, going: 0 };
    const follow = (who) =>
      store.subscribe(
        stream,
        () =>
          void store.head(stream).then(
            (head) => (heads[who] = Math.max(heads[who], head)),
            () => undefined,
          ),
      );
    const [stop] = [follow('stopped'), follow('going')];
    await writer.append(stream, 0, ['1']);
    await expect.poll(() => heads).toEqual({ stopped: 1, going: 1 });
    stop();
    await store.head(stream);
    await writer.append(stream, 1, ['2']);
    await expect.poll(() => heads.going).toBe(2);
    expect(heads.stopped).toBe(1);
  });

  test('it truncates drafts and nothing else, and a draft keeps its last entry and its positions', async () => {
    const [store, stream] = [open(), named('draft')];
    await store.append(stream, 0, ['1', '2', '3']);
    await store.truncate(stream, 2);
    expect((await entriesOf(store, stream)).map(({ position }) => position)).toEqual([2, 3]);
    await store.truncate(stream, 9);
    await store.truncate(stream, 1);
    expect(await store.read(stream, 0, 1)).toEqual([{ position: 3, data: '3' }]);
    await expect(store.append(stream, 1, ['4'])).rejects.toBeInstanceOf(PositionConflict);
    expect(await store.append(stream, 3, ['4'])).toBe(4);
    await expect(store.truncate(named(), 1)).rejects.toThrow('for ever');
  });

  if (!shared) return;
  test('notices reach the other servers, in order', async () => {
    const [sender, heard, mark] = [open(), [], named()];
    open().notices.listen((text) => text.startsWith(mark) && heard.push(text.slice(mark.length)));
    // Those sent before the listener has connected are lost, as they may be.
    await expect.poll(() => (sender.notices.send(`${mark}ready`), heard.length)).toBeGreaterThan(0);
    for (const text of ['é 1', '2', '3']) sender.notices.send(mark + text);
    await expect.poll(() => heard.filter((text) => text !== 'ready')).toEqual(['é 1', '2', '3']);
  });
}
