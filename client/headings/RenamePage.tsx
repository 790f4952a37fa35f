import { useState, type ReactElement } from 'react';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { useHeadingFields } from './HeadingFields.tsx';
import { HeadingTask, KeepVariant, type TaskProps } from './HeadingTask.tsx';

function RenameForm({ entity, leave }: TaskProps): ReactElement {
  const { fields, parts, unsettled, qualify } = useHeadingFields(entity);
  const [keepVariant, setKeepVariant] = useState(true);
  return (
    <ChangeForm
      method="PATCH"
      path={`/entities/${entity.id}/heading`}
      body={Object.keys(parts).length > 0 ? { ...parts, keepVariant } : null}
      action="Rename"
      unsettled={unsettled}
      onQualifier={qualify}
      onCancel={leave}
      onDone={leave}
      fields={
        <>
          <p className="narrow">
            Every heading built on this one changes with it, at once. What was transcribed from the
            items stays as it is.
          </p>
          {fields}
          <KeepVariant kept={keepVariant} onChange={setKeepVariant} />
        </>
      }
    >
      {(preview) => <Reach preview={preview} own />}
    </ChangeForm>
  );
}

export default function RenamePage(): ReactElement {
  return <HeadingTask name="Rename">{(props) => <RenameForm {...props} />}</HeadingTask>;
}
