import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { parentLinkOf } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType } from '../../rules/entity.ts';
import type { OpenDraft } from '../../server/api-types.ts';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';

interface Props {
  type: EntityType;
  /** The id of its parent. */
  under?: string | undefined;
  /** With this, the draft goes on down to the item. */
  material?: string | undefined;
  className?: string;
}

/** Starts the draft of a new entity. */
export function AddButton({ type, under, material, className }: Props): ReactElement {
  const navigate = useNavigate();
  const statements = under ? [{ element: parentLinkOf(type)?.key, target: under }] : [];
  const start = useMutation({
    mutationFn: () => send<OpenDraft>('POST', '/drafts', { type, statements, material }),
    onSuccess: ({ id }) => navigate(`/entities/${id}/edit`),
  });
  return (
    <>
      <button className={className} disabled={start.isPending} onClick={() => start.mutate()}>
        Add a new {typeLabel(type)}
      </button>
      <Failure error={start.error} />
    </>
  );
}
