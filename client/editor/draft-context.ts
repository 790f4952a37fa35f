// What every part of the form needs of the draft around it.
import { createContext, use } from 'react';
import type { DraftConnection } from './connection.ts';

export interface DraftContextValue {
  connection: DraftConnection;
  headingOf: (id: string) => string | undefined;
  /** Tells the form a heading that it would otherwise learn only from the next preview. */
  learn: (id: string, heading: string) => void;
  /** The statement whose field takes the focus when it appears. */
  focused: string | undefined;
  focus: (statement: string) => void;
}

export const DraftContext = createContext<DraftContextValue | undefined>(undefined);

export const useDraft = (): DraftContextValue => use(DraftContext)!;

/** Moves the focus to the form's next value, past the buttons that stand between. */
export function focusNextField(from: Element): void {
  const fields = [...document.querySelectorAll<HTMLElement>('.editor [data-field]')];
  fields
    .find((field) => from.compareDocumentPosition(field) === Node.DOCUMENT_POSITION_FOLLOWING)
    ?.focus();
}
