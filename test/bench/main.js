// The benchmark. docs/performance.md has its method.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { Option, program } from 'commander';
import { bulkEditing } from './bulk-editing.js';
import { busyReading, renaming } from './changing.js';
import { collocate, useRelease } from './command.js';
import { costlyReading } from './costly.js';
import { crowds } from './crowds.js';
import { editorKeys } from './editor-keys.js';
import { figure, ratio, report } from './figures.js';
import { firstPage } from './first-page.js';
import { generate } from './generate.js';
import { besideZebra, importInto, realImport, reportImport, reportRebuild } from './importing.js';
import { publishing } from './publishing.js';
import { reading, restarting } from './reading.js';
import { realFiles, seedsIn } from './seeds.js';
import { typing } from './typing.js';
import { hasZebra, indexInZebra } from './zebra.js';

const FULL = {
  sizes: ['100000', '1000000'],
  runs: 3,
  requests: 300,
  rooms: 40,
  seconds: 20,
  crowd: 3000,
};
const TINY = { sizes: ['200', '600'], runs: 1, requests: 5, rooms: 2, seconds: 1, crowd: 20 };

const importOf = ({ data }) => JSON.parse(readFileSync(`${data}.json`, 'utf8'));

async function importing(catalog, smaller) {
  const { data, file, seeds, size } = catalog;
  await generate(seeds, size, file);
  const own = await importInto(data, [file]);
  writeFileSync(`${data}.json`, JSON.stringify(own));
  const rateOf = ({ records, seconds }) => records / seconds;
  const beside =
    smaller &&
    `${ratio(rateOf(own), rateOf(importOf(smaller)))} the rate at ${figure(smaller.size)}`;
  reportImport('generated records', own, beside);
}

async function zebra(catalog) {
  const seconds = hasZebra() && (await indexInZebra(catalog.zebra, [catalog.file]));
  report('That import beside Zebra', '', besideZebra(importOf(catalog), seconds));
}

async function rebuild(catalog) {
  reportRebuild(importOf(catalog), (await collocate(catalog.data, 'rebuild')).seconds);
}

async function verify({ data, size }) {
  report(
    `Verify ${figure(size)}`,
    `passed in ${figure((await collocate(data, 'verify')).seconds)} s`,
  );
}

/** These run on the largest catalog. */
const PARTS = {
  zebra,
  restarting,
  firstPage,
  reading,
  renaming,
  bulkEditing,
  publishing,
  typing,
  editorKeys,
  busyReading,
  costlyReading,
  verify,
  rebuild,
};
const NAMES = ['real', 'crowds', 'importing', ...Object.keys(PARTS)];
/** Every release can run these. */
const COMPARED = ['real', 'importing', 'restarting', 'renaming', 'publishing', 'rebuild'];

const options = program
  .name('npm run bench --')
  .option('--tiny', 'run each part on a few hundred of the sample’s records, to see that it works')
  .option('--sizes <records...>', 'the sizes of the generated catalogs')
  .option('--runs <count>', 'how often to time what takes a median', Number)
  .option('--beside <folder>', 'then measure the writing of the release that is built there')
  .option('--keep <folder>', 'keep the catalogs here, so that --only can use them again')
  .addOption(new Option('--only <parts...>', 'the parts to run').choices(NAMES).default(NAMES))
  .parse()
  .opts();

async function measure(plan, only) {
  mkdirSync(plan.folder, { recursive: true });
  const catalogs = (options.sizes ?? plan.sizes).map((size) => {
    const data = join(plan.folder, size);
    return { ...plan, size: Number(size), data, file: `${data}.mrc`, zebra: `${data}.zebra` };
  });
  console.log('\n| Work | Result | Beside |\n|---|---|---|');
  if (only.includes('real')) await realImport(plan);
  if (only.includes('crowds')) await crowds(plan);
  for (const [i, catalog] of catalogs.entries()) {
    const wanted = only.includes('importing') || only.some((one) => one in PARTS);
    const made = !only.includes('importing') && existsSync(`${catalog.data}.json`);
    if (wanted && !made) await importing(catalog, catalogs[i - 1]);
  }
  for (const [name, part] of Object.entries(PARTS)) {
    if (only.includes(name)) await part(catalogs.at(-1));
  }
}

const folder = options.keep
  ? resolve(options.keep)
  : mkdtempSync(join(tmpdir(), 'collocate-bench-'));
mkdirSync(folder, { recursive: true });
try {
  const corpus = options.tiny ? folder : resolve(process.env.COLLOCATE_CORPUS ?? '../shared/data');
  const files = await realFiles(corpus, folder);
  const plan = { ...(options.tiny ? TINY : FULL), folder, files, seeds: await seedsIn(files) };
  plan.runs = options.runs ?? plan.runs;
  const machine = `${cpus().length} × ${cpus()[0].model}, ${figure(totalmem() / 2 ** 30)} GB`;
  console.log(`${machine}, Node ${process.version}`);
  await measure(plan, options.only);
  if (options.beside) {
    console.log(`\nThe release in ${options.beside}`);
    useRelease(options.beside);
    const compared = options.only.filter((name) => COMPARED.includes(name));
    await measure({ ...plan, folder: join(folder, 'beside') }, compared);
  }
} finally {
  if (!options.keep) rmSync(folder, { recursive: true, force: true });
}
