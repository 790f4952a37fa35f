import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { SelectionAnswer } from '../../projections/answers/batches.ts';
import { countedOfType } from '../../rules/displays/work-lines.ts';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import { numbersIn } from '../../rules/text/pasted-numbers.ts';
import { useSettings } from '../address.ts';
import { send } from '../api.ts';
import { WarningList } from '../changes/BulkOutcome.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { clearSelection, useSelection } from '../selection.ts';
import { BulkForm } from './BulkForm.tsx';

const PASTED = 'pasted numbers';

const LEVELS: Choice[] = [
  ['selected', 'What is selected'],
  ['work', 'Their works'],
  ['expression', 'Their expressions'],
  ['manifestation', 'Their editions'],
  ['item', 'Their copies'],
];

function useSelected(selection: object): UseQueryResult<SelectionAnswer> {
  return useQuery({
    queryKey: ['selection', selection],
    queryFn: () => send<SelectionAnswer>('POST', '/selections', selection),
    placeholderData: (earlier) => earlier,
    staleTime: Infinity,
    retry: false,
    gcTime: 0,
  });
}

function Editing({
  given,
  onWritten,
}: {
  given: { level?: string };
  onWritten?: (() => void) | undefined;
}) {
  const [settings, change] = useSettings();
  const { types = [] } = useSelected(given).data ?? {};
  // A search of headings finds names and subjects beside its works, and the works are mostly meant.
  const mixed = types.length > 1 && types.some(({ type }) => type === 'work');
  const level = settings.level ?? given.level ?? (mixed ? 'work' : 'selected');
  const selection = { ...given, level: level === 'selected' ? given.level : level };
  const query = useSelected(selection);
  return (
    <Loaded query={query}>
      {(selected) => (
        <>
          <div className="controls">
            <p className="selected" role="status">
              {selected.types.map(({ type, count }) => countedOfType(count, type)).join(', ') ||
                'Nothing is selected'}
            </p>
            {types.some(({ type }) => isOneOf(LEVEL_TYPES, type)) && (
              <Picker
                label="Apply to"
                value={level}
                choices={LEVELS}
                onChange={(to) => change({ level: to }, true)}
              />
            )}
          </div>
          <ul className="small first">
            {selected.first.map((one) => (
              <li key={one.id}>
                <EntityLink to={one} />
              </li>
            ))}
            {selected.total > selected.first.length && (
              <li className="gloss">
                And {(selected.total - selected.first.length).toLocaleString('en')} more.
              </li>
            )}
          </ul>
          {selected.warnings.length > 0 && (
            <div className="notice picking" tabIndex={0} role="group" aria-label="Not found">
              <WarningList warnings={selected.warnings} />
            </div>
          )}
          {selected.types.length > 0 && <BulkForm {...{ selection, selected, onWritten }} />}
        </>
      )}
    </Loaded>
  );
}

function Pasting(): ReactElement {
  const [list, setList] = useState(() => sessionStorage.getItem(PASTED) ?? '');
  const numbers = numbersIn(list);
  const take = (text: string): void => (setList(text), sessionStorage.setItem(PASTED, text));
  return (
    <>
      <p className="narrow">
        Tick rows in any list, choose Edit all over the results of{' '}
        <Link to="/search">a search</Link>, or paste numbers here.
      </p>
      <form className="commenting narrow" onSubmit={(event) => take(fieldsOf(event).numbers!)}>
        <label className="field">
          <span>Barcodes, ISBNs or record numbers, one to a line</span>
          <textarea
            name="numbers"
            rows={numbers.length > 0 ? 3 : 8}
            defaultValue={list}
            required
            autoFocus
          />
        </label>
        <button>Find them</button>
      </form>
      {numbers.length > 0 && <Editing given={{ numbers } as object} onWritten={() => take('')} />}
    </>
  );
}

function listIn(of: string): object | undefined {
  try {
    return { ...(JSON.parse(of) as object) };
  } catch {
    return undefined;
  }
}

function Selecting(): ReactElement {
  const [[{ of = '' }], ticked] = [useSettings(), useSelection()];
  const given = of === 'selection' ? { entities: [...ticked] } : listIn(of);
  if (!given) return <Pasting />;
  return <Editing given={given} onWritten={of === 'selection' ? clearSelection : undefined} />;
}

export default function BulkEditPage(): ReactElement {
  return (
    <>
      <Title>Bulk edit</Title>
      <h1>Bulk edit</h1>
      <LoggedIn>{() => <Selecting />}</LoggedIn>
    </>
  );
}
