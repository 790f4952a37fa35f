import { useState, type ReactElement } from 'react';
import type { SourceRecords } from '../../server/catalog/answers.ts';
import { useCatalog } from '../api.ts';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { HeadingTask, type TaskProps } from '../headings/HeadingTask.tsx';
import { Differences } from '../history/Differences.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Field } from '../parts/Field.tsx';

function Separating({ entity, leave }: TaskProps): ReactElement {
  const page = `/entities/${entity.id}`;
  const [work] = entity.ancestors;
  const reason = useCatalog<SourceRecords>(`${page}/records`).data?.records[0]?.reason;
  const own = entity.statements.find(({ element }) => element === 'title')?.text ?? '';
  const [title, setTitle] = useState(own);
  const [qualifier, setQualifier] = useState('');
  const [keepCreator, setKeepCreator] = useState(true);
  const fields = (
    <div className="narrow">
      {work && (
        <p>
          It stands under <EntityLink to={work} />
          {reason && `, put there by ${reason}`}. It will have a new work and expression, and keep
          its copies.
        </p>
      )}
      <Field
        label="Title of the new work"
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
      <Field
        label="Qualifier (optional)"
        value={qualifier}
        onChange={({ target }) => setQualifier(target.value)}
      />
      <Field
        type="checkbox"
        label="Enter it under the same creator"
        checked={keepCreator}
        onChange={({ target }) => setKeepCreator(target.checked)}
      />
    </div>
  );
  const body = {
    title: (title !== own && title.trim()) || undefined,
    qualifier: qualifier.trim() || undefined,
    keepCreator,
  };
  return (
    <ChangeForm
      method="POST"
      path={`${page}/separation`}
      body={body}
      action="Make the new work"
      fields={fields}
      onQualifier={setQualifier}
      onCancel={leave}
    >
      {({ differences }) => <Differences all={differences.filter(({ type }) => type === 'work')} />}
    </ChangeForm>
  );
}

export default function SeparatePage(): ReactElement {
  return <HeadingTask name="Make a work of">{(props) => <Separating {...props} />}</HeadingTask>;
}
