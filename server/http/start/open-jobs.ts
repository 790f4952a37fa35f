import type { Location } from '../../../events/store/open.ts';
import { progressOf } from '../../../projections/queries/batches.ts';
import { BatchRunner } from '../batches/batch-runner.ts';
import type { Services } from '../context/services.ts';
import { Writer } from '../../writer/writer.ts';
import { Regrouping } from '../regrouping/regrouping.ts';
import { Uploads } from '../uploads/uploads.ts';

/** Joins the long jobs, imports, bulk edits and regrouping, to a running server. */
export function openJobs(
  location: Location,
  { read, writer, log }: Pick<Services, 'read' | 'writer' | 'log'>,
): Pick<Services, 'uploads' | 'regrouping' | 'batches'> {
  const onFault = (error: unknown): void => log.error(error);
  const changesOf = (batch: string) =>
    read((reader) => {
      const all = reader.batch(batch);
      return { all, standing: all.filter(({ id }) => !reader.activeRevert(id)) };
    });

  // Work that goes long without a pause gets a thread of its own, and holds up no one's writes.
  async function apart<Result>(work: (thread: Writer) => Promise<Result>): Promise<Result> {
    const thread = new Writer(location, { onPosition: () => undefined, onFault });
    try {
      await thread.opened;
      return await work(thread);
    } finally {
      await thread.close();
    }
  }

  return {
    uploads: new Uploads({
      data: location.data,
      run: (task, job) =>
        task === 'import'
          ? writer.run('runImport', job)
          : apart((thread) => thread.run('previewImport', job)),
      changesOf,
      onFault,
    }),
    batches: new BatchRunner({
      advance: (batch) => writer.run('advanceBatch', batch),
      progressOf: (batch) => read((reader) => progressOf(reader, batch)),
      onFault,
    }),
    regrouping: new Regrouping({
      run: (job) => apart((thread) => thread.run('runRegrouping', job)),
      changesOf,
      onFault,
    }),
  };
}
