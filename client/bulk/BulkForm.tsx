import { useEffect, useState, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { SelectionAnswer } from '../../projections/answers/batches.ts';
import { countedOfType } from '../../rules/displays/work-lines.ts';
import { counted } from '../../rules/text/counted.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { BulkOutcome } from '../changes/BulkOutcome.tsx';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Deletions } from '../changes/Deletions.tsx';
import { Reach } from '../changes/Reach.tsx';
import { wordingOf } from '../history/Differences.tsx';
import { ChangedWords } from '../parts/ChangedWords.tsx';
import { Field } from '../parts/Field.tsx';
import { OperationFields } from './OperationFields.tsx';
import { operationOf, opOf, summaryFor, type Row } from './operation-rows.ts';

const [PAUSE_MILLISECONDS, MOST_SAMPLES] = [300, 5];

function Samples({ preview }: { preview: ChangePreview }): ReactElement | null {
  const samples = preview.differences
    .filter(({ before, after, statements }) => before && after && statements.length > 0)
    .slice(0, MOST_SAMPLES);
  if (samples.length === 0) return null;
  return (
    <table className="difference bulk-samples">
      <thead>
        <tr>
          <th scope="col">For example</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {samples.flatMap(({ id, before: heading, statements }) =>
          statements.map(({ before, after }, i) => (
            <tr key={id + i}>
              {i === 0 && (
                <th scope="row" rowSpan={statements.length} dir="auto">
                  {heading}
                </th>
              )}
              <ChangedWords before={wordingOf(before)} after={wordingOf(after)} />
            </tr>
          )),
        )}
      </tbody>
    </table>
  );
}

interface Props {
  /** As the API takes it. */
  selection: object;
  selected: SelectionAnswer;
  onWritten?: (() => void) | undefined;
}

export function BulkForm({ selection, selected, onWritten }: Props): ReactElement {
  const navigate = useNavigate();
  const [rows, setRows] = useState<Row[]>([{ key: 0 }]);
  const [under, setUnder] = useState(false);
  const types = selected.types.map(({ type }) => type);
  const operations = rows.map((row) => operationOf(row, types));
  const deleting = opOf(rows[0]!, types) === 'delete';
  const create = rows.flatMap(
    ({ link }, i) => ('target' in (operations[i] ?? {}) && link?.create) || [],
  );
  const asked = JSON.stringify(
    operations.every(Boolean)
      ? { ...selection, under: deleting && under, operations, create }
      : null,
  );
  // A preview goes through every entity, so it waits for a pause in the typing.
  const [settled, setSettled] = useState(asked);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(asked), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [asked]);

  const whom = ({ bulk }: ChangePreview): string =>
    types.length === 1 && !(deleting && under)
      ? countedOfType(bulk!.changed, types[0]!)
      : counted(bulk!.changed, 'description');
  const fields = (
    <fieldset>
      <legend className="unseen">What to do</legend>
      {rows.map((row) => (
        <div key={row.key} className="controls operation">
          <OperationFields
            {...{ row, types }}
            alone={rows.length === 1}
            onChange={(change) =>
              setRows((all) =>
                all.map((one) => (one.key === row.key ? { ...one, ...change } : one)),
              )
            }
          />
          {rows.length > 1 && (
            <button
              type="button"
              className="plain"
              onClick={() => setRows(rows.filter((one) => one !== row))}
            >
              Leave this out
            </button>
          )}
        </div>
      ))}
      {deleting ? (
        <Field
          type="checkbox"
          label="With all that stands under them"
          checked={under}
          onChange={({ target }) => setUnder(target.checked)}
        />
      ) : (
        <button
          type="button"
          className="plain small"
          onClick={() => setRows([...rows, { key: rows.at(-1)!.key + 1 }])}
        >
          And something else
        </button>
      )}
    </fieldset>
  );
  return (
    <ChangeForm
      method="POST"
      path="/bulk-edits"
      body={JSON.parse(settled) as object | null}
      unsettled={asked !== settled}
      action={deleting ? 'Delete them' : 'Change them'}
      summary={(preview) => summaryFor(rows, types, whom(preview))}
      fields={fields}
      inSteps
      onWritten={onWritten}
      onCancel={() => void navigate(-1)}
    >
      {(preview) => (
        <>
          <BulkOutcome preview={preview} />
          <Deletions preview={preview} />
          <Samples preview={preview} />
          {preview.renames && <Reach preview={preview} />}
        </>
      )}
    </ChangeForm>
  );
}
