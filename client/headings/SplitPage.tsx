import { useState, type ReactElement } from 'react';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { typeLabel } from '../../rules/entity.ts';
import type { Linkers } from '../../projections/answers/lists.ts';
import { usePages } from '../api.ts';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { wordingOf } from '../history/Differences.tsx';
import { Choice } from '../parts/Choice.tsx';
import { Field } from '../parts/Field.tsx';
import { useHeadingFields } from './HeadingFields.tsx';
import { HeadingTask, type TaskProps } from './HeadingTask.tsx';
import { LinkPicker, toggled } from './LinkPicker.tsx';

/** The new entity has these too, and the old one cannot do without them. */
const STAYING = ['name', 'title', 'work', 'expression', 'manifestation'];

function SplitForm({ entity, leave }: TaskProps): ReactElement {
  const [q, setQ] = useState('');
  const pages = usePages<Linkers>(`/entities/${entity.id}/links`, {
    q: q.trim() && `${q.trim()}*`,
    limit: 200,
  });
  const heading = useHeadingFields(entity);
  const [links, setLinks] = useState<string[]>([]);
  const [statements, setStatements] = useState<string[]>([]);
  const movable = ELEMENTS[entity.type].flatMap(({ key, label }) =>
    STAYING.includes(key)
      ? []
      : entity.statements
          .filter(({ element }) => element === key)
          .map((one) => ({ ...one, label })),
  );
  const fields = (
    <>
      <p className="narrow">
        Pick what belongs to another {typeLabel(entity.type)}. It moves to a new one, and the rest
        stays.
      </p>
      {(q !== '' || pages.data?.pages[0]?.total !== 0) && (
        <fieldset>
          <legend>Links that move{links.length > 0 && `: ${links.length} picked`}</legend>
          <div className="narrow">
            <Field
              type="search"
              label="Show only headings with these words"
              value={q}
              onChange={({ target }) => setQ(target.value)}
              onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
            />
          </div>
          <LinkPicker pages={pages} picked={links} onPick={setLinks} />
        </fieldset>
      )}
      {movable.length > 0 && (
        <fieldset>
          <legend>Statements that move</legend>
          <ul className="picking">
            {movable.map((one) => (
              <li key={one.id}>
                <Choice
                  type="checkbox"
                  checked={statements.includes(one.id)}
                  onChange={() => setStatements(toggled(statements, one.id))}
                >
                  <span className="gloss">{one.label}</span> <bdi>{wordingOf(one)}</bdi>
                </Choice>
              </li>
            ))}
          </ul>
        </fieldset>
      )}
      {isNamed(entity.type) && (
        <fieldset>
          <legend>The new heading, which must differ</legend>
          {heading.fields}
        </fieldset>
      )}
    </>
  );
  return (
    <ChangeForm
      method="POST"
      path={`/entities/${entity.id}/split`}
      body={links.length + statements.length > 0 ? { ...heading.parts, links, statements } : null}
      action="Split"
      fields={fields}
      unsettled={heading.unsettled}
      onQualifier={heading.qualify}
      onCancel={leave}
    >
      {(preview) => <Reach preview={preview} own />}
    </ChangeForm>
  );
}

export default function SplitPage(): ReactElement {
  return <HeadingTask name="Split">{(props) => <SplitForm {...props} />}</HeadingTask>;
}
