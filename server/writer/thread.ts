// The thread that writes: it runs operations, and projects what other processes append.
import { parentPort, workerData } from 'node:worker_threads';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { Catalog } from '../catalog/catalog.ts';
import { BackgroundFiling } from './background-filing.ts';
import { OPENING, type WriterMessage, type WriterCall } from './messages.ts';
import { serializeError } from '../catalog/serialized-error.ts';
import { OPERATIONS } from './operations.ts';

const port = parentPort!;
const report = (message: WriterMessage): void => port.postMessage(message);

function serve(catalog: Catalog): void {
  let announced = -1;
  const filing = new BackgroundFiling(
    catalog,
    // Open pages then read the duplicates again.
    () => report({ position: announced }),
    (error) => report({ fault: serializeError(error) }),
  );
  const announce = (): Promise<void> =>
    catalog.projections.catchUp().then(
      ({ position }) => {
        if (position !== announced) report({ position: (announced = position) });
        filing.start();
      },
      (error: unknown) => report({ fault: serializeError(error) }),
    );
  async function look(): Promise<void> {
    const { projections, store } = catalog;
    const { position } = checkpointOf(projections.db);
    if ((await store.head(CATALOG_STREAM)) < position)
      await catalog.runExclusive(() => projections.rebuildOnMismatch());
  }
  // If the check fails, catching up fails for the same reason, and reports it.
  const unsubscribe = catalog.store.subscribe(
    CATALOG_STREAM,
    () => void look().then(announce, announce),
  );
  void announce();

  port.on('message', (request: WriterCall) => {
    if (request === 'close') {
      unsubscribe();
      filing.stop();
      return void catalog.close().finally(() => port.close());
    }
    const { call, name, input } = request;
    const operation = OPERATIONS[name] as (catalog: Catalog, input: unknown) => Promise<unknown>;
    operation(catalog, input)
      .then((result) => report({ call, result }))
      .then(announce, (error: unknown) => report({ call, failure: serializeError(error) }))
      .catch((error: unknown) => report({ fault: serializeError(error) }));
  });
}

try {
  serve(
    await Catalog.open(
      workerData as Location,
      (rebuilt) => report({ rebuilt }),
      (message) => report({ fault: { message } }),
    ),
  );
  report({ call: OPENING, result: null });
} catch (error) {
  report({ call: OPENING, failure: serializeError(error) });
}
