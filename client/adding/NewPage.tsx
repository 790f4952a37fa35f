// Adding begins with a search. Under a work (Yee 0.15), each level is picked or added in turn.
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { parentLinkOf } from '../../rules/elements/index.ts';
import { isOneOf, LEVEL_TYPES, typeLabel } from '../../rules/entity.ts';
import { chainOf, materialOf } from '../../rules/materials.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { Tree } from '../../projections/answers/lists.ts';
import { useSettings } from '../address.ts';
import { useCatalog, usePages, withParameters } from '../api.ts';
import { AddButton } from '../parts/AddButton.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { FindRecord } from './FindRecord.tsx';
import { useMaterial } from './use-material.tsx';

function Pick({ id, label, detail }: { id: string; label: string; detail?: string | undefined }) {
  const [{ material }] = useSettings();
  return (
    <li>
      <Link to={withParameters('/new', { under: id, material })} dir="auto">
        {label}
      </Link>
      <div className="detail" dir="auto">
        {detail}
      </div>
    </li>
  );
}

function PickBelow({ parent }: { parent: EntityAnswer }): ReactElement {
  const pages = usePages<Tree>(`/entities/${parent.id}/tree`, { sort: 'date' });
  const [first] = pages.data?.pages ?? [];
  const nodes = first?.through
    ? [first.through]
    : (pages.data?.pages.flatMap((page) => page.nodes) ?? []);
  const serial = first?.nodes.some(({ type }) => type === 'serial-title');
  const expression = useCatalog<EntityAnswer>(
    parent.type === 'work' && nodes[0] ? `/entities/${nodes[0].id}` : undefined,
  ).data;
  const guessed = serial ? 'serial' : materialOf(expression ? [parent, expression] : [parent]);
  const [material, picker] = useMaterial(guessed);
  const types = LEVEL_TYPES.filter((type) => parentLinkOf(type)?.targets?.includes(parent.type));
  const usual = chainOf(material).find((type) => isOneOf(types, type));
  return (
    <>
      <ol className="levels">
        {[...parent.ancestors, parent].map(({ id, type, heading }) => (
          <li key={id}>
            <span className="kind">{typeLabel(type)}</span> <bdi>{heading}</bdi>
          </li>
        ))}
      </ol>
      <p>
        {usual === 'item'
          ? 'Add your copy, unless it is listed here.'
          : 'Pick what you have in hand, or add it.'}
      </p>
      <ul className="index">
        {nodes.map(({ id, type, label, detail }) =>
          type === 'item' ? (
            <li key={id} dir="auto">
              {label} <span className="gloss">{detail}</span>
            </li>
          ) : (
            <Pick key={id} id={id} label={label} detail={detail} />
          ),
        )}
      </ul>
      <More pages={pages} />
      <div className="controls">
        {usual !== 'item' && picker}
        {types
          .toSorted((a, b) => Number(b === usual) - Number(a === usual))
          .map((type) => (
            <AddButton
              key={type}
              className={type === usual ? 'primary' : 'plain'}
              type={type}
              under={parent.id}
              material={material}
            />
          ))}
        {parent.type === 'work' && material === 'film' && (
          <AddButton
            className="plain"
            type="work"
            material="trailer"
            statements={[
              { element: 'material-from', target: parent.id },
              { element: 'material-form', text: 'trailer' },
            ]}
          >
            Add a trailer or outtakes
          </AddButton>
        )}
      </div>
    </>
  );
}

export default function NewPage(): ReactElement {
  const [{ under }] = useSettings();
  const parent = useCatalog<EntityAnswer>(under && `/entities/${under}`);
  return (
    <LoggedIn>
      {() => (
        <>
          <Title>Add</Title>
          <h1>Add to the catalog</h1>
          {under ? (
            <Loaded query={parent}>{(data) => <PickBelow parent={data} />}</Loaded>
          ) : (
            <FindRecord />
          )}
        </>
      )}
    </LoggedIn>
  );
}
