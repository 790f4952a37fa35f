// Buttons that start a draft.
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { parentLinkOf } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType, type Value } from '../../rules/entity.ts';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import { send } from '../api.ts';
import { Failure } from './Status.tsx';

export function useNewDraft(): UseMutationResult<OpenDraft, Error, object> {
  const navigate = useNavigate();
  return useMutation({
    mutationFn: (body: object) => send<OpenDraft>('POST', '/drafts', body),
    onSuccess: ({ id }) => navigate(`/entities/${id}/edit`),
  });
}

interface Look {
  className?: string | undefined;
  children?: ReactNode;
}

export function DraftButton({ body, className, children }: Look & { body: object }): ReactElement {
  const start = useNewDraft();
  return (
    <>
      <button className={className} disabled={start.isPending} onClick={() => start.mutate(body)}>
        {children}
      </button>
      <Failure error={start.error} />
    </>
  );
}

interface Props extends Look {
  type: EntityType;
  /** The id of its parent. */
  under?: string | undefined;
  /** With this, the draft goes on down to the item. */
  material?: string | undefined;
  statements?: Value[];
  inHand?: Value[];
}

export function AddButton({
  type,
  under,
  statements = [],
  material,
  inHand,
  className,
  children,
}: Props): ReactElement {
  const above = under ? [{ element: parentLinkOf(type)?.key, target: under }] : [];
  return (
    <DraftButton
      className={className}
      body={{ type, statements: [...above, ...statements], material, inHand }}
    >
      {children ?? `Add a new ${typeLabel(type)}`}
    </DraftButton>
  );
}

type To = Pick<Look, 'className'> & { to: string };

export const AddCopy = ({ to, className }: To): ReactElement => (
  <AddButton type="item" under={to} className={className}>
    Add a copy
  </AddButton>
);

export const CopyEdition = ({ to, className }: To): ReactElement => (
  <DraftButton body={{ from: to }} className={className}>
    Copy this edition
  </DraftButton>
);

export const AddTranslation = ({ to, className }: To): ReactElement => (
  <AddButton
    type="expression"
    under={to}
    material="book"
    statements={[{ element: 'modification', text: 'translation' }]}
    className={className}
  >
    Add a translation
  </AddButton>
);
