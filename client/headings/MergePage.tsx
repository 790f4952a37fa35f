import { useState, type ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { SUBJECT_TARGETS } from '../../rules/elements/common.ts';
import { typeLabel } from '../../rules/entity.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import type { Editing } from '../../server/drafts/answers.ts';
import type { EntityAnswer, ShownStatement } from '../../projections/answers/entities.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { wordingOf } from '../history/Differences.tsx';
import { Choice } from '../parts/Choice.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { CollisionCounts, Collisions } from './Collisions.tsx';
import { EntityPicker } from './EntityPicker.tsx';
import { HeadingTask, KeepVariant, type TaskProps } from './HeadingTask.tsx';

type Choices = Record<string, 'from' | 'into'>;
type Props = TaskProps & { replacing: boolean };

function Clashes(props: {
  preview: ChangePreview;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}) {
  const { preview, choices, onChoose } = props;
  const said = (all: ShownStatement[]) =>
    all.length > 0 ? <bdi className="text">{all.map(wordingOf).join(' : ')}</bdi> : <i>none</i>;
  return preview.clashes.map(({ element, label, ...sides }) => (
    <fieldset key={element}>
      <legend>{label}: only one can stand</legend>
      {(['into', 'from'] as const).map((side) => (
        <Choice
          key={side}
          name={element}
          checked={(choices[element] ?? 'into') === side}
          onChange={() => onChoose({ ...choices, [element]: side })}
        >
          {said(sides[side])}
        </Choice>
      ))}
    </fieldset>
  ));
}

function MergeForm({ entity, into, replacing, leave }: Props & { into: string }): ReactElement {
  const survivor = useCatalog<EntityAnswer>(`/entities/${into}`).data;
  const { unpublished } = useCatalog<Editing>(`/entities/${entity.id}/editing`).data ?? {};
  const [choices, setChoices] = useState<Choices>({});
  const [mergeWorks, setMergeWorks] = useState<boolean | string[]>(false);
  const [keepVariant, setKeepVariant] = useState(true);
  const fields = (
    <>
      <p className="survivor">
        <span className="see">{replacing ? 'by' : 'into'}</span>{' '}
        {survivor && <EntityLink to={survivor} />}
      </p>
      <p className="row small">
        <Link to={useLocation().pathname}>Choose another</Link>
        {!replacing && (
          <Link to={`/entities/${into}/merge?into=${entity.id}`}>Merge the other way round</Link>
        )}
      </p>
      {unpublished && (
        <p className="notice">
          The one that goes has unpublished edits. Publish them first, or they wait until this is
          undone.
        </p>
      )}
      {entity.type === 'manifestation' && (
        <p className="gloss">
          If they stand under two works or expressions, one that has no other publication is merged
          too.
        </p>
      )}
      {isNamed(entity.type) && <KeepVariant kept={keepVariant} onChange={setKeepVariant} />}
    </>
  );
  return (
    <ChangeForm
      method="POST"
      path={replacing ? '/replacements' : '/merges'}
      body={{ from: entity.id, into, choices, mergeWorks, keepVariant }}
      action={replacing ? 'Replace' : 'Merge'}
      fields={fields}
      onCancel={leave}
    >
      {(preview) => (
        <>
          <Clashes preview={preview} choices={choices} onChoose={setChoices} />
          <Reach preview={preview} own />
          <Collisions preview={preview} chosen={mergeWorks} onChoose={setMergeWorks} />
          <CollisionCounts preview={preview} />
        </>
      )}
    </ChangeForm>
  );
}

function Merging(props: Props): ReactElement {
  const { entity, replacing } = props;
  const [{ into }] = useSettings();
  if (into) return <MergeForm key={into} {...props} into={into} />;
  const types = replacing
    ? [...SUBJECT_TARGETS, 'genre-form' as const, 'discipline' as const]
    : [entity.type];
  return (
    <>
      <p className="narrow">
        {replacing
          ? 'Wherever this is used, as a heading or a subdivision, another will stand in its place.'
          : `Its links and statements go to another ${typeLabel(entity.type)}, and its address leads there.`}{' '}
        You will see how far that reaches first, and it can be undone.
      </p>
      <EntityPicker
        entity={entity}
        types={types}
        label={replacing ? 'Replace it by' : 'Merge it into'}
      />
    </>
  );
}

export default function MergePage({ replacing = false }: { replacing?: boolean }): ReactElement {
  return (
    <HeadingTask name={replacing ? 'Replace' : 'Merge'}>
      {(props) => <Merging {...props} replacing={replacing} />}
    </HeadingTask>
  );
}
