import type { ReactElement } from 'react';
import { useSettings, type Settings } from '../address.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';

const KINDS: Choice[] = [
  ['', 'All changes'],
  ['edit', 'Edits'],
  ['rename', 'Renames'],
  ['merge', 'Merges'],
  ['replace', 'Replacements'],
  ['split', 'Splits'],
  ['import', 'Imports'],
  ['revert', 'Reverts'],
  ['restore', 'Restorations'],
  ['protect', 'Protections'],
];

const STATES: Choice[] = [
  ['', 'Any'],
  ['unreviewed', 'Unreviewed'],
  ['accepted', 'Accepted'],
  ['reverted', 'Reverted'],
];

/** A day in the address is the reader's own day, as the times on the page are. */
function moment(day: string | undefined, time: string): string | undefined {
  const date = new Date(`${day}T${time}`);
  return Number.isNaN(date.getTime()) ? day : date.toISOString();
}

/** The filters in the page's address, as the API takes them. */
export function useFilters(): Settings {
  const [{ kind, author, batch, review, since, until }] = useSettings();
  return {
    kind,
    author,
    batch,
    review,
    since: moment(since, '00:00:00'),
    until: moment(until, '23:59:59.999'),
  };
}

export function HistoryFilters({ states = true }: { states?: boolean }): ReactElement {
  const [{ kind, author = '', review, since = '', until = '' }, change] = useSettings();
  return (
    <form
      key={[author, since, until].join()}
      className="controls filters"
      onSubmit={(event) => change(fieldsOf(event))}
    >
      <Picker label="Show" value={kind} choices={KINDS} onChange={(to) => change({ kind: to })} />
      {states && (
        <Picker
          label="Review"
          value={review}
          choices={STATES}
          onChange={(to) => change({ review: to })}
        />
      )}
      <Field label="By" name="author" defaultValue={author} size={12} />
      <Field label="From" name="since" type="date" defaultValue={since} />
      <Field label="To" name="until" type="date" defaultValue={until} />
      <button>Filter</button>
    </form>
  );
}
