import { useState, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Side } from '../../projections/answers/duplicates.ts';
import { everydayLabel } from '../../rules/displays/work-lines.ts';
import { useCatalog } from '../api.ts';
import { BulkOutcome } from '../changes/BulkOutcome.tsx';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { quoted } from '../changes/summary-of.ts';
import { SideOf } from '../duplicates/SideOf.tsx';
import { MergeChoices, USUAL_OPTIONS } from '../headings/MergeChoices.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { clearSelection, setSelected, useSelection } from '../selection.ts';

const MOST_MERGED = 50;

function Merging({ entities }: { entities: Side[] }): ReactElement {
  const [[into, setInto], navigate] = [useState<string>(), useNavigate()];
  const [options, setOptions] = useState(USUAL_OPTIONS);
  const survivor = entities.find(({ id }) => id === into) ?? entities[0]!;
  const others = entities.filter((one) => one !== survivor);
  const going =
    others.length > 2
      ? `${others.length} others`
      : others.map(({ heading }) => quoted(heading)).join(' and ');
  const fields = (
    <fieldset>
      <legend>Which one stays?</legend>
      {entities.map((one) => (
        <div key={one.id} className="choice">
          <input
            type="radio"
            name="into"
            aria-label={`Keep ${one.heading}`}
            checked={one === survivor}
            onChange={() => setInto(one.id)}
          />
          <SideOf side={one} lead={everydayLabel(one.type)} />
          <button
            type="button"
            className="plain gloss"
            onClick={() => setSelected([one.id], false)}
          >
            Leave it apart
          </button>
        </div>
      ))}
    </fieldset>
  );
  return (
    <ChangeForm
      method="POST"
      path="/bulk-merges"
      body={{ merges: others.map(({ id }) => ({ from: id, into: survivor.id, ...options })) }}
      action="Merge"
      summary={`Merge ${going} into ${quoted(survivor.heading)}`}
      fields={fields}
      inSteps
      onWritten={clearSelection}
      onCancel={() => void navigate(-1)}
    >
      {(preview) => (
        <>
          {!!preview.bulk?.refused && <BulkOutcome preview={preview} />}
          <Reach preview={preview} own />
          <MergeChoices preview={preview} options={options} onChoose={setOptions} />
        </>
      )}
    </ChangeForm>
  );
}

function Selected(): ReactElement {
  const ids = [...useSelection()];
  const enough = ids.length > 1 && ids.length <= MOST_MERGED;
  const query = useCatalog<{ entities: Side[] }>(enough ? '/survivors' : undefined, {
    ids: ids.join(),
  });
  if (!enough)
    return <p>Tick from 2 to {MOST_MERGED} entities in any list, and then choose Merge these.</p>;
  return (
    <Loaded query={query}>
      {({ entities }) =>
        entities.length > 1 ? <Merging entities={entities} /> : <p>These are one already.</p>
      }
    </Loaded>
  );
}

export default function MergeManyPage(): ReactElement {
  return (
    <>
      <Title>Merge</Title>
      <h1>Merge into one</h1>
      <LoggedIn>{() => <Selected />}</LoggedIn>
    </>
  );
}
