// How each column of an import's spreadsheets is read, for the user to change.
import type { ReactElement } from 'react';
import type { ImportAnswer } from '../../server/http/uploads/answers.ts';
import type { Sheet } from '../../server/import/answers.ts';

export type Choices = ImportAnswer['columns'];
type Column = Sheet['columns'][number];

const own = (choices: Choices, header: string): string | undefined =>
  Object.hasOwn(choices, header) ? choices[header] : undefined;

/** The columns that look private, and that nobody has decided on. */
export function unanswered({ sheets }: ImportAnswer, choices: Choices): Column[] {
  const asked = sheets
    .flatMap(({ columns }) => columns)
    .filter(({ exposed, header }) => exposed && !own(choices, header));
  return [...new Map(asked.map((column) => [column.header, column])).values()];
}

export function PrivateQuestion(props: {
  columns: Column[];
  answer: (choices: Choices) => void;
}): ReactElement {
  const { columns, answer } = props;
  const it = columns.length > 1 ? 'them' : 'it';
  const button = (label: string, reading?: string): ReactElement => (
    <button
      className={reading === 'private-note' ? 'primary' : undefined}
      onClick={() =>
        answer(Object.fromEntries(columns.map((one) => [one.header, reading ?? one.reading])))
      }
    >
      {label}
    </button>
  );
  return (
    <section className="notice" aria-label="Private columns">
      <p>
        {columns.length > 1 ? 'These columns look' : 'This column looks'} private. Should readers
        see {it}?
      </p>
      <ul>
        {columns.map(({ header, sample }) => (
          <li key={header}>
            <b dir="auto">{header}</b>{' '}
            <span className="gloss">
              such as <bdi>{sample}</bdi>
            </span>
          </li>
        ))}
      </ul>
      <p className="row">
        {button(`Keep ${it} for catalogers`, 'private-note')}
        {button(`Leave ${it} out`, 'leave-out')}
        {button(`Show ${it} to readers`)}
      </p>
    </section>
  );
}

interface Props {
  job: ImportAnswer;
  choices: Choices;
  /** Absent once the choices are fixed. */
  choose: ((choices: Choices) => void) | undefined;
}

function Row({ job, choices, choose, column }: Props & { column: Column }): ReactElement {
  const { header, sample, understood, exposed } = column;
  const chosen = own(choices, header);
  const remark = exposed ? 'Looks private' : !understood && sample && 'Not understood';
  return (
    <tr>
      <th scope="row" dir="auto">
        {header}
      </th>
      <td className="gloss" dir="auto">
        {sample || '(empty)'}
      </td>
      <td>
        <select
          aria-label={`Read ${header} as`}
          value={chosen ?? column.reading}
          disabled={!choose}
          onChange={({ target }) => choose?.({ [header]: target.value })}
        >
          {job.readings.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
        {!chosen && remark && <span className="kind">{remark}</span>}
      </td>
    </tr>
  );
}

export function Columns(props: Props & { children: ReactElement | false }): ReactElement {
  return (
    <section aria-label="Columns">
      <h2>How the columns are read</h2>
      {props.job.sheets.map(({ file, name, program, columns }, i) => (
        <table className="columns" key={i}>
          <caption className="gloss">
            <bdi>{file}</bdi>
            {name && (
              <>
                , sheet <bdi>{name}</bdi>
              </>
            )}
            {program && `, an export of ${program}`}
          </caption>
          <thead>
            <tr>
              <th scope="col">Column</th>
              <th scope="col">First value</th>
              <th scope="col">Read as</th>
            </tr>
          </thead>
          <tbody>
            {columns.map((column, j) => (
              <Row key={j} {...props} column={column} />
            ))}
          </tbody>
        </table>
      ))}
      {props.children}
    </section>
  );
}
