// The forms of all the entities in a draft.
import { useCallback, useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { entitiesIn, extraEntitiesIn, materialIn, settingsIn } from '../../events/draft.ts';
import { isOneOf, LEVEL_TYPES, typeLabel, type EntityType } from '../../rules/entity.ts';
import type { Material } from '../../rules/materials.ts';
import type { DraftPreview } from '../../server/writer/answers.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { MATERIAL_CHOICES } from '../parts/kinds.ts';
import { Picker } from '../parts/Picker.tsx';
import { conflictsOf } from './Conflicts.tsx';
import { NestedForm, useDraft, useHeadings } from './draft-context.ts';
import { EntityForm } from './EntityForm.tsx';
import { focusFirstField } from './field-order.ts';
import { dropEntity, linksInDraft, withDependents } from './statements.ts';

interface Part {
  id: string;
  type: EntityType;
  published?: boolean | undefined;
}

/** A form that is drawn only when it is asked for, or has a conflict to settle. */
function Folded({
  id,
  type,
  material,
  label,
}: Part & { material: Material; label: string }): ReactElement {
  const { connection } = useDraft();
  const [asked, setAsked] = useState(false);
  const disputed = useSyncExternalStore(connection.subscribe, () =>
    conflictsOf(connection).some(({ entity }) => entity === id),
  );
  return (
    <div className="folded">
      <span className="small">
        <Disclosure open={asked || disputed} onToggle={() => setAsked(!asked)}>
          {label}
        </Disclosure>
      </span>
      {(asked || disputed) && <EntityForm id={id} type={type} material={material} />}
    </div>
  );
}

/** The levels of the one description that is being made: those above the draft's own, and below it. */
function chainIn(own: string, links: ReturnType<typeof linksInDraft>): Set<string> {
  const [ups, above, below] = [links.filter(({ up }) => up), new Set([own]), new Set([own])];
  for (const id of above) above.add(ups.find(({ from }) => from === id)?.to ?? id);
  for (const id of below) for (const { from, to } of ups) if (to === id) below.add(from);
  return new Set([...above, ...below]);
}

export function Forms({ preview }: { preview: DraftPreview | undefined }): ReactElement {
  const [{ connection }, { headingOf }] = [useDraft(), useHeadings()];
  useSyncExternalStore(connection.subscribe, () => connection.content);
  const { doc, draft } = connection;
  // What the form offers is settled when it opens, so that it does not shift under someone's hands.
  const [guessed] = useState(preview?.material ?? 'book');
  const material = materialIn(doc) ?? guessed;
  const [settled] = useState(() =>
    extraEntitiesIn(doc).flatMap(({ id, published }) => (published ? id : [])),
  );
  useEffect(() => {
    if (!draft.published)
      queueMicrotask(() => focusFirstField(settingsIn(doc).get('focus') as string | undefined));
  }, [doc, draft]);

  const isNested = ({ id, type }: Part): boolean =>
    !isOneOf(LEVEL_TYPES, type) && !settled.includes(id);
  const nested = useCallback(
    (id: string) => {
      const { type, dropped } = entitiesIn(doc).get(id) ?? {};
      if (!type || dropped || isOneOf(LEVEL_TYPES, type) || settled.includes(id)) return null;
      return <Folded {...{ id, type, material }} label={`Edit the new ${typeLabel(type)}`} />;
    },
    [doc, material, settled],
  );

  const links = linksInDraft(connection);
  const chain = chainIn(draft.id, links);
  const disputed = conflictsOf(connection);
  const changed = (id: string) => preview?.entities.some((one) => one.id === id && one.changed);
  const others = extraEntitiesIn(doc).filter(
    (one) =>
      !one.dropped &&
      (!settled.includes(one.id) ||
        changed(one.id) ||
        disputed.some(({ entity }) => entity === one.id)) &&
      !(isNested(one) && links.some(({ to }) => to === one.id)),
  );
  const isOpen = ({ id, type }: Part): boolean =>
    id === draft.id || (!settled.includes(id) && (chain.has(id) || !isOneOf(LEVEL_TYPES, type)));
  // A new book is described from its title page, and its work and language come after.
  const inHand = ({ type }: Part): boolean =>
    material === 'book' && draft.type === 'work' && type === 'manifestation';
  const parts = [draft as Part, ...others].sort(
    (a, b) => +inHand(b) - +inHand(a) || +isOpen(b) - +isOpen(a),
  );

  return (
    <NestedForm value={nested}>
      {disputed[0] && (
        <p className="notice">
          Someone else’s change meets this draft.{' '}
          <a href={`#conflict-${disputed[0].id}`}>Go to the field</a>
        </p>
      )}
      {isOneOf(LEVEL_TYPES, draft.type) && (
        <div className="controls">
          <Picker
            label="Kind of material"
            value={material}
            choices={MATERIAL_CHOICES}
            onChange={(to) => settingsIn(doc).set('material', to)}
          />
        </div>
      )}
      {parts.map((part) => {
        const { id, type, published } = part;
        const label = typeLabel(type);
        return (
          <section
            key={id}
            aria-label={
              id === draft.id ? label : `${label} ${others.findIndex((one) => one.id === id) + 1}`
            }
          >
            {others.length > 0 && (
              <div className="row">
                <h2>{published ? `The ${label}` : `New ${label}`}</h2>
                {!published && !withDependents(connection, id).has(draft.id) && (
                  <button className="plain small" onClick={() => dropEntity(connection, id)}>
                    Leave out
                  </button>
                )}
              </div>
            )}
            {isOpen(part) ? (
              <EntityForm id={id} type={type} material={material} />
            ) : (
              <Folded
                {...part}
                material={material}
                label={`${published ? 'This draft adds to ' : ''}${headingOf(id) ?? '…'}`}
              />
            )}
          </section>
        );
      })}
    </NestedForm>
  );
}
