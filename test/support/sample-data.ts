import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Catalog } from '../../server/catalog/catalog.ts';
import { loadSample } from '../../server/sample/load.ts';
import { newFolder } from './folders.ts';

let prepared;

async function prepare() {
  const data = mkdtempSync(join(tmpdir(), 'sample-'));
  const catalog = await Catalog.open({ data });
  await loadSample(catalog).finally(() => catalog.close());
  return data;
}

/** A new data folder with the sample in it. The sample is loaded once, and then copied. */
export async function sampleData() {
  const data = newFolder();
  cpSync(await (prepared ??= prepare()), data, { recursive: true });
  return data;
}
