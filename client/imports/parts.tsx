// What the pages for importing and regrouping share.
import type { ReactElement } from 'react';
import type { ImportAnswer } from '../../server/http/uploads/answers.ts';
import { moment } from '../format-time.ts';

export const POLL_MILLISECONDS = 500;

const STATES: Record<ImportAnswer['state'], string> = {
  open: 'not imported',
  previewing: 'being previewed',
  previewed: 'previewed, not imported',
  importing: 'being imported',
  interrupted: 'interrupted',
  imported: 'imported',
};

export function nameOf({ files }: ImportAnswer): string {
  const others = files.length > 1 ? ` and ${files.length - 1} more` : '';
  return files[0] ? files[0].name + others : 'No files';
}

export function ImportStatus({ job }: { job: ImportAnswer }): ReactElement {
  const undone = job.reverted && job.state !== 'importing';
  return (
    <p className="gloss">
      <span className="kind">{undone ? 'undone' : STATES[job.state]}</span> <bdi>{job.author}</bdi>{' '}
      · {moment(job.at)}
      {job.source && (
        <>
          {' '}
          · from <bdi>{job.source}</bdi>
        </>
      )}
    </p>
  );
}
