import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { parentLinkOf } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType, type Value } from '../../rules/entity.ts';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';

interface Props {
  type: EntityType;
  /** The id of its parent. */
  under?: string | undefined;
  /** With this, the draft goes on down to the item. */
  material?: string | undefined;
  /** What one with no parent starts with. */
  statements?: Value[];
  className?: string;
  children?: string;
}

/** Starts the draft of a new entity. */
export function AddButton(props: Props): ReactElement {
  const { type, under, material, className, children = `Add a new ${typeLabel(type)}` } = props;
  const navigate = useNavigate();
  const statements = under
    ? [{ element: parentLinkOf(type)?.key, target: under }]
    : (props.statements ?? []);
  const start = useMutation({
    mutationFn: () => send<OpenDraft>('POST', '/drafts', { type, statements, material }),
    onSuccess: ({ id }) => navigate(`/entities/${id}/edit`),
  });
  return (
    <>
      <button className={className} disabled={start.isPending} onClick={() => start.mutate()}>
        {children}
      </button>
      <Failure error={start.error} />
    </>
  );
}
