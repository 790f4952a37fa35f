import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType } from '../../rules/entity.ts';
import type { OpenDraft, Reference } from '../../server/api-types.ts';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';

/** Starts the draft of a new entity, under a parent if one is given. */
export function AddButton({ type, under }: { type: EntityType; under?: Reference }): ReactElement {
  const navigate = useNavigate();
  const link = ELEMENTS[type].find(({ parent }) => parent);
  const named = ELEMENTS[type].find(({ key }) => ['name', 'title', 'call-number'].includes(key));
  const statements = [
    ...(under && link ? [{ element: link.key, target: under.id }] : []),
    ...(named ? [{ element: named.key, text: '' }] : []),
  ];
  const start = useMutation({
    mutationFn: () => send<OpenDraft>('POST', '/drafts', { type, statements }),
    onSuccess: ({ id }) => navigate(`/entities/${id}/edit`),
  });
  return (
    <>
      <button
        className={under && 'plain'}
        disabled={start.isPending}
        onClick={() => start.mutate()}
      >
        Add {typeLabel(type)}
      </button>
      <Failure error={start.error} />
    </>
  );
}
