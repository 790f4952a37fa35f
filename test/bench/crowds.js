// Imports in which every record shares something, to show that the cost stays in step with the count.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toIso2709 } from '../../dist/formats/marc/write/forms/iso2709.js';
import { collocate } from './command.js';
import { figure, ratio, report } from './figures.js';
import { importInto } from './importing.js';

const word = (n) =>
  [...String(n * 7919)].map((digit) => 'bdfgklmnpr'[digit] + 'aeiou'[(digit * n) % 5]).join('');

/** What the record numbered `n` has in place of its own values. */
export const CROWDS = {
  'an author': () => ({ author: 'Ames, Jo' }),
  'a title': () => ({ title: 'Frozen lakes' }),
  'an author and a title': () => ({ author: 'Ames, Jo', title: 'Frozen lakes' }),
  'an ISBN': () => ({ isbn: '9780306406157' }),
  'a 001': () => ({ number: '1' }),
  'an edition': () => ({
    author: 'Ames, Jo',
    title: 'Frozen lakes',
    year: 1950,
    pages: 300,
    publisher: 'Pike',
  }),
};

export function crowdFile(shared, count) {
  const records = Array.from({ length: count }, (_record, i) => {
    const n = i + 1000;
    const own = {
      number: n,
      author: `${word(n)}, Eve`,
      title: `The ${word(n + 1)} ${word(n * 3)}`,
    };
    const issue = { year: 1900 + (n % 100), pages: 50 + (n % 700), publisher: word(n + 2) };
    const { number, author, title, isbn, year, pages, publisher } = {
      ...own,
      ...issue,
      ...CROWDS[shared](),
    };
    const field = (tag, ...subfields) => ({ tag, indicators: '10', subfields });
    const fields = [
      { tag: '001', value: String(number) },
      ...(isbn ? [field('020', ['a', isbn])] : []),
      field('100', ['a', author]),
      field('245', ['a', title]),
      field('260', ['a', 'London'], ['b', publisher], ['c', String(year)]),
      field('300', ['a', `${pages} p.`]),
      field('650', ['a', word(n + 3)]),
    ];
    return Buffer.from(toIso2709({ leader: '00000nam a2200000 a 4500', fields }));
  });
  return Buffer.concat(records);
}

export async function crowds({ folder, crowd }) {
  const [data, file] = [join(folder, 'crowd'), join(folder, 'crowd.mrc')];
  const secondsFor = async (shared, count) => {
    writeFileSync(file, crowdFile(shared, count));
    return (await importInto(data, [file])).seconds;
  };
  const exportOf = async (count) => {
    await secondsFor('an author and a title', count);
    return (await collocate(data, 'export', '--format', 'marc', '--out', `${file}.out`)).seconds;
  };
  for (const shared of Object.keys(CROWDS)) {
    const [few, many] = [await secondsFor(shared, crowd / 10), await secondsFor(shared, crowd)];
    report(
      `Import of ${figure(crowd)} records that share ${shared}`,
      `${figure(many)} s`,
      `${ratio(many, few)} a tenth as many`,
    );
  }
  const [few, many] = [await exportOf(crowd / 10), await exportOf(crowd)];
  report(
    `Export of a work’s ${figure(crowd)} editions, each with a subject`,
    `${figure(many)} s`,
    `${ratio(many, few)} a tenth as many`,
  );
}
