// An import's warnings go into the log, so that whoever reviews its batch can read them.
import { basename } from 'node:path';
import type { BatchWarning } from '../../events/schemas/events.ts';
import { warningEvent } from '../catalog/batch-warnings.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import type { Report } from './report.ts';

const MOST_LOGGED = 2000;
const MOST_BYTES = 600_000;

export async function logWarnings(catalog: Catalog, credit: Credit, report: Report): Promise<void> {
  const { batch, problems } = report;
  if (batch === null || problems.length === 0) return;
  // Rejections come first, so that no number of warnings crowds one out.
  const first = (['error', 'warning'] as const)
    .flatMap((severity) => problems.filter((one) => one.severity === severity))
    .slice(0, MOST_LOGGED);
  await catalog.commit({ authors: credit.authors, summary: 'Warnings of an import' }, (view) => {
    const warnings = first.map((problem): BatchWarning => {
      const { file, record, severity, message } = problem;
      const { title, source = '', number = '', digest } = report.subjectOf(problem) ?? {};
      const held = severity === 'warning' ? view.records(source, number) : [];
      return {
        message: severity === 'error' ? `Rejected. ${message}` : message,
        entity: (held.find((one) => one.digest === digest) ?? held[0])?.entity,
        title,
        origin: basename(file) + (record > 0 ? `, record ${record}` : ''),
      };
    });
    return { kind: 'review', events: [warningEvent(batch, warnings, MOST_BYTES, problems.length)] };
  });
}
