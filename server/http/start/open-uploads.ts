import type { Location } from '../../../events/store/open.ts';
import type { Services } from '../context/services.ts';
import { Writer } from '../../writer/writer.ts';
import type { Done, Job } from '../../import/jobs.ts';
import { Uploads } from '../uploads/uploads.ts';

/** Joins uploads to a running server. */
export function openUploads(
  location: Location,
  { read, writer, log }: Pick<Services, 'read' | 'writer' | 'log'>,
): Uploads {
  const onFault = (error: unknown): void => log.error(error);

  // A dry run never pauses, so it gets a thread of its own and holds up no one's writes.
  async function preview(job: Job): Promise<Done> {
    const thread = new Writer(location, { onPosition: () => undefined, onFault });
    try {
      await thread.opened;
      return await thread.run('previewImport', job);
    } finally {
      await thread.close();
    }
  }

  return new Uploads({
    data: location.data,
    run: (task, job) => (task === 'import' ? writer.run('runImport', job) : preview(job)),
    changesOf: (batch) =>
      read((reader) => {
        const all = reader.batch(batch);
        return { all, standing: all.filter(({ id }) => !reader.activeRevert(id)) };
      }),
    onFault,
  });
}
