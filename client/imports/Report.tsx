import type { ReactElement } from 'react';
import { typeLabel } from '../../rules/entity.ts';
import type { ImportProblem, ImportSummary, Sample } from '../../server/import/answers.ts';
import type { ImportProblems } from '../../server/http/uploads/answers.ts';
import { usePages } from '../api.ts';
import { Loaded, More } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';

export function Counts<Key extends string>({
  report,
  labels,
}: {
  report: Record<NoInfer<Key>, number>;
  labels: Record<Key, string>;
}): ReactElement {
  return (
    <ul className="counts" aria-label="Records">
      {Object.entries<string>(labels).map(([key, label]) => (
        <li key={key}>
          <b>{report[key as Key].toLocaleString('en')}</b> <span className="gloss">{label}</span>
        </li>
      ))}
    </ul>
  );
}

export function PrivateFields({ report }: { report: ImportSummary }): ReactElement | null {
  const { privateFields: fields, recordsWithPrivateFields: records } = report;
  if (fields === 0) return null;
  return (
    <p className="gloss">
      Only catalogers see {counted(fields, 'private field')} in {counted(records, 'record')}.
    </p>
  );
}

export function Withdrawals(props: { report: ImportSummary; done: boolean }): ReactElement {
  const { withdrawals, withdrawn } = props.report;
  const more = withdrawn - withdrawals.length;
  return (
    <section aria-label="Withdrawals">
      <h2>
        {counted(withdrawn, 'record')} {props.done ? 'withdrawn' : 'to be withdrawn'}
      </h2>
      <ol className="changes">
        {withdrawals.map((heading, i) => (
          <li key={i} dir="auto">
            {heading}
          </li>
        ))}
      </ol>
      {more > 0 && <p className="gloss">And {more.toLocaleString('en')} more.</p>}
    </section>
  );
}

/** The same problem often repeats throughout a file, so it is shown once. */
function byCause(problems: ImportProblem[]): (ImportProblem & { records: number[] })[] {
  const causes = new Map<string, ImportProblem & { records: number[] }>();
  for (const { record, ...cause } of problems) {
    const key = JSON.stringify(cause);
    if (!causes.has(key)) causes.set(key, { ...cause, record, records: [] });
    causes.get(key)!.records.push(record);
  }
  return [...causes.values()];
}

export function Problems({ path, report }: { path: string; report: ImportSummary }): ReactElement {
  const { rejected, warnings, listed } = report;
  const query = usePages<ImportProblems>(`${path}/problems`);
  return (
    <section aria-label="Problems">
      <h2>
        {counted(rejected, 'rejected record')} and {counted(warnings, 'warning')}
      </h2>
      <p className="gloss">
        A record with a warning loads, unless the warning says otherwise. A rejected one is left
        out.
        {listed < rejected + warnings && ` The first ${listed.toLocaleString('en')} are listed.`}
      </p>
      <Loaded query={query}>
        {({ pages }) => (
          <ol className="changes">
            {byCause(pages.flatMap(({ problems }) => problems)).map(
              ({ file, records, severity, message }, i) => (
                <li key={i}>
                  <p className="gloss">
                    <span className="kind">{severity === 'error' ? 'rejected' : severity}</span>{' '}
                    <bdi>{file}</bdi>
                    {records[0] !== 0 &&
                      `, ${records.length > 1 ? 'records' : 'record'} ${records.join(', ')}`}
                  </p>
                  <p>{message}</p>
                </li>
              ),
            )}
          </ol>
        )}
      </Loaded>
      <More pages={query} />
    </section>
  );
}

export function Samples({ samples }: { samples: Sample[] }): ReactElement {
  return (
    <section aria-label="The first records">
      <h2>The first records</h2>
      <p className="gloss">
        As they read by themselves. Each will join any work and names that the catalog has already.
      </p>
      {samples.map(({ file, record, type, heading, isbd, subjects }, i) => (
        <article className="card sample" key={i}>
          <p className="gloss">
            <span className="kind">{typeLabel(type)}</span> <bdi>{file}</bdi>, record {record}
          </p>
          <h3 dir="auto">{heading}</h3>
          {isbd.map((paragraph, j) => (
            <p key={j} dir="auto">
              {paragraph}
            </p>
          ))}
          {subjects.length > 0 && (
            <p className="gloss" dir="auto">
              {subjects.join(' · ')}
            </p>
          )}
        </article>
      ))}
    </section>
  );
}
