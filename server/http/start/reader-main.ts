// What a reader process runs: the server's own app, with nothing that writes.
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { Accounts } from '../../accounts/accounts.ts';
import { openCatalogStore } from '../../catalog/data-folder.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import type { Services } from '../context/services.ts';
import type { ReaderStart } from '../readers/reader-process.ts';
import { createReaderApp } from './app.ts';
import { openProjections } from './catalog-access.ts';
import { openLog } from './logger.ts';
import { siteOf, type ReaderSettings } from './options.ts';

function serve({ settings, folder, socketPath }: ReaderStart<ReaderSettings>): void {
  process.on('disconnect', () => {
    rmSync(folder, { recursive: true, force: true });
    process.exit();
  });
  const log = openLog(settings.logLevel);
  const store = openCatalogStore(settings);
  const accessFor = openProjections(settings.data, store, (error) =>
    log.error(error),
  ).accessWithin();
  const visitors = accessFor('visitor');
  const services: Omit<
    Services,
    'writer' | 'drafts' | 'sources' | 'uploads' | 'regrouping' | 'batches'
  > = {
    ...visitors,
    ...siteOf({ ...settings, url: settings.url === undefined ? undefined : new URL(settings.url) }),
    accessFor,
    position: () => visitors.read(({ db }) => checkpointOf(db).position),
    accounts: new Accounts(store),
    log,
  };
  // No request that needs the missing parts is sent here.
  createServer({ requestTimeout: 0 }, createReaderApp(services as Services)).listen(
    socketPath,
    () => {
      process.on('message', () => process.send!('ready'));
      process.send!('ready');
    },
  );
}

// A signal from the terminal reaches the server too, which ends its readers once they have answered.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.once('message', serve);
