// What readers ask of a generated catalog.
import { createReadStream } from 'node:fs';
import { readRecords } from '../../dist/formats/read.js';
import { Chance } from './chance.js';
import { valuesOf } from './seeds.js';

const RECORDS_READ = 20_000;
const COMMON_WORDS = 30;

const wordsIn = (texts) =>
  texts
    .join(' ')
    .toLowerCase()
    .match(/\b[a-z]{2,}\b/g) ?? [];

/**
 * A fifth each: a surname with a word of a title; two words of a title; one word of a title; the
 * words of a subject; one of the commonest words in titles and subjects.
 */
export async function queriesFor(file, count, seed) {
  const records = [];
  for await (const { record } of readRecords(createReadStream(file))) {
    const [name, title] = [['100'], ['245']].map((tags) => wordsIn(valuesOf(record, tags, 'a')));
    const subjects = valuesOf(record, ['650', '651'], 'a').map((one) => wordsIn([one]));
    const whole = [name, title, subjects, ...subjects].every(({ length }) => length > 0);
    if (whole && records.push({ name, title, subjects }) >= RECORDS_READ) break;
  }
  const counts = new Map();
  for (const word of records.flatMap(({ title, subjects }) => [...title, ...subjects.flat()]))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const common = [...counts].sort((a, b) => b[1] - a[1]).slice(0, COMMON_WORDS);
  const chance = new Chance(seed);
  const kinds = [
    ({ name, title }) => [name[0], chance.oneOf(title)],
    ({ title }) => [chance.oneOf(title), chance.oneOf(title)],
    ({ title }) => [chance.oneOf(title)],
    ({ subjects }) => chance.oneOf(subjects),
    () => [chance.oneOf(common)[0]],
  ];
  return Array.from({ length: count }, (_, i) => kinds[i % kinds.length](chance.oneOf(records)));
}
