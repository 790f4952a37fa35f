import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { HEADING_PARTS } from '../../events/commands/rename.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { mainStatementsOf } from '../../rules/entity.ts';
import type { EntityAnswer } from '../../server/api-types.ts';
import { send, useCatalog } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Loaded, Title } from '../parts/Status.tsx';

function RenameForm({ entity }: { entity: EntityAnswer }): ReactElement {
  const navigate = useNavigate();
  const page = `/entities/${entity.id}`;
  const rows = HEADING_PARTS.flatMap((part) => elementOf(entity.type, part) ?? []).filter(
    ({ heading }) => heading,
  );
  const present = (key: string): string =>
    mainStatementsOf(entity, key)
      .map(({ text }) => text)
      .join(' : ');
  // Only what was typed is held and sent, so parts that others change meanwhile stay as they left them.
  const [typed, setTyped] = useState<Record<string, string>>({});
  const rename = useMutation({
    mutationFn: ({ summary, keepVariant }: ReturnType<typeof fieldsOf>) => {
      const parts = Object.entries(typed).map(([key, text]) => [key, text.trim() || null] as const);
      const body = {
        ...Object.fromEntries(parts),
        summary,
        keepVariant: keepVariant !== undefined,
      };
      return send('PATCH', `${page}/heading`, body);
    },
    onSuccess: () => navigate(page),
  });
  const qualify = (text: string): void => {
    const qualifier = [typed.qualifier ?? present('qualifier'), text].filter(Boolean).join(' : ');
    setTyped({ ...typed, qualifier });
    rename.reset();
  };

  return (
    <form className="narrow" onSubmit={(event) => rename.mutate(fieldsOf(event))}>
      <Title>{`Rename ${entity.heading}`}</Title>
      <p className="kind">Rename</p>
      <h1 dir="auto">{entity.heading}</h1>
      <p>
        Every heading built on this one changes with it, at once. What was transcribed from the
        items stays as it is.
      </p>
      {rows.map(({ key, label }) => (
        <Field
          key={key}
          label={label}
          value={typed[key] ?? present(key)}
          onChange={(event) => setTyped({ ...typed, [key]: event.target.value })}
        />
      ))}
      <Field
        type="checkbox"
        name="keepVariant"
        label="Let the old heading lead to the new"
        defaultChecked
      />
      <Field name="summary" label="Summary" placeholder="Why it is changing" required />
      <Failure error={rename.error} onQualifier={qualify} />
      <div className="row">
        <button className="primary" disabled={rename.isPending}>
          Rename
        </button>
        <Link to={page}>Cancel</Link>
      </div>
    </form>
  );
}

export function RenamePage(): ReactElement {
  const entity = useCatalog<EntityAnswer>(`/entities/${useParams().id}`);
  return (
    <LoggedIn>
      {() => <Loaded query={entity}>{(data) => <RenameForm entity={data} />}</Loaded>}
    </LoggedIn>
  );
}
