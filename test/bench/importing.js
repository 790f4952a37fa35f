// Import, rebuild and verify, each as a whole process.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { collocate } from './command.js';
import { figure, median, ratio, report, times } from './figures.js';
import { hasZebra, indexInZebra } from './zebra.js';

const bytesIn = (folder) =>
  readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

export async function importInto(data, files) {
  rmSync(data, { recursive: true, force: true });
  const { stdout, seconds, megabytes } = await collocate(data, 'import', ...files);
  const records = Number(/Read ([\d,]+)/.exec(stdout)[1].replaceAll(',', ''));
  const log = statSync(join(data, 'log.sqlite')).size;
  return { records, seconds, megabytes, log, bytes: bytesIn(data) };
}

export function reportImport(what, { records, seconds, megabytes, log, bytes }, beside) {
  const each = (size) => `${figure(size / records / 1000)} kB`;
  const rate = `${figure(records / seconds)} records/s, ${figure(megabytes)} MB of memory`;
  report(`Import of ${records.toLocaleString('en')} ${what}`, rate, beside);
  report('Its disk for each record', `${each(log)} of log, ${each(bytes - log)} of projections`);
}

export const besideZebra = ({ records, seconds }, zebra) =>
  zebra
    ? `${ratio(zebra, seconds)} Zebra’s ${figure(records / zebra)}/s`
    : 'Zebra is not installed';

export function reportRebuild({ records, seconds }, rebuild) {
  const rate = `${figure(records / rebuild)} records/s`;
  report(
    `Rebuild of ${records.toLocaleString('en')}`,
    rate,
    `${ratio(seconds, rebuild)} its import`,
  );
}

export async function realImport({ folder, files, runs }) {
  const data = join(folder, 'real');
  const all = await times(runs, async () => ({
    own: await importInto(data, files),
    zebra: hasZebra() && (await indexInZebra(join(folder, 'zebra'), files)),
    rebuild: (await collocate(data, 'rebuild')).seconds,
  }));
  const own = { ...all[0].own, seconds: median(all.map(({ own }) => own.seconds)) };
  reportImport('real records', own, besideZebra(own, median(all.map(({ zebra }) => zebra))));
  reportRebuild(own, median(all.map(({ rebuild }) => rebuild)));
}
