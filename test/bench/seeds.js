// The real records that the benchmark imports, and what it draws from them to make more.
import { createReadStream, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readRecords } from '../../dist/formats/read.js';
import { unpunctuated } from '../../dist/formats/marc/mapping/punctuation.js';
import { collocate } from './command.js';
import { startServer } from './server.js';

/** The ISO 2709 files of the corpus. Without one, the sample catalog's records stand in. */
export async function realFiles(corpus, folder) {
  const files = ['corpus', 'grouping']
    .map((name) => join(corpus, name))
    .filter(existsSync)
    .flatMap((path) => readdirSync(path).map((name) => join(path, name)))
    .filter((path) => path.endsWith('.mrc'));
  if (files.length > 0) return files.sort();
  console.error(`There are no records in ${corpus}, so the sample’s are used.`);
  const [data, out] = [join(folder, 'sample'), join(folder, 'sample.mrc')];
  await (await startServer(data, '--sample')).stop();
  await collocate(data, 'export', '--format', 'marc', '--out', out);
  return [out];
}

export const valuesOf = (record, tags, code) =>
  record.fields
    .filter(({ tag }) => tags.includes(tag))
    .flatMap(({ subfields = [] }) => subfields.filter(([one]) => one === code))
    .map(([, text]) => unpunctuated(text.trim()))
    .filter(Boolean);

const isMonograph = ({ leader }) => /^[acgj]m$/.test(leader.slice(6, 8));

export async function seedsIn(files) {
  const libraries = [];
  for (const file of files) {
    const records = [];
    for await (const { record } of readRecords(createReadStream(file))) {
      if (record && isMonograph(record) && valuesOf(record, ['245'], 'a')[0]) records.push(record);
    }
    if (records.length > 0) libraries.push(records);
  }
  const all = (tags, code) => libraries.flat().flatMap((one) => valuesOf(one, tags, code));
  const names = all(['100', '700'], 'a').map((name) => name.split(', '));
  const whole = names.filter(
    (parts) => parts.length === 2 && /^[\p{L} .-]+$/u.test(parts.join('')),
  );
  const words = all(['245'], 'a').flatMap((title) => title.toLowerCase().match(/\p{L}+/gu) ?? []);
  const orElse = (list, other) => (list.length > 0 ? list : [other]);
  return {
    // A file counts by the root of its size, lest the largest make the whole catalog in its image.
    libraries: libraries.flatMap((records) =>
      Array(Math.ceil(Math.sqrt(records.length))).fill(records),
    ),
    // With their repeats, so that a draw has the skew of the real titles.
    words,
    stems: [...new Set(words)].filter((word) => /^[a-z]{5,}$/.test(word)),
    surnames: [...new Set(whole.map(([surname]) => surname))],
    forenames: whole.map(([, forenames]) => forenames),
    topics: orElse([...new Set(all(['650'], 'a'))], 'Music'),
    places: orElse([...new Set(all(['650', '651'], 'z'))], 'France'),
    publishers: orElse(all(['260', '264'], 'b'), 'The author'),
  };
}
