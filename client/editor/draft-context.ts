// What every part of the form needs of the draft around it.
import { createContext, use, type ReactNode } from 'react';
import type { DraftConnection } from './connection.ts';

export interface DraftContextValue {
  connection: DraftConnection;
  /** The statement whose field takes the focus when it appears. */
  focused: string | undefined;
  focus: (statement: string) => void;
}

export const DraftContext = createContext<DraftContextValue | undefined>(undefined);

export const useDraft = (): DraftContextValue => use(DraftContext)!;

export interface Headings {
  headingOf: (id: string) => string | undefined;
  /** Tells the form a heading that it would otherwise learn only from the next preview. */
  learn: (id: string, heading: string) => void;
}

/** Apart from the rest, since a key typed in a title changes a heading, and few fields show one. */
export const HeadingsContext = createContext<Headings | undefined>(undefined);

export const useHeadings = (): Headings => use(HeadingsContext)!;

/** Draws the form of a name or subject that is new in the draft, beside the link to it. */
export const NestedForm = createContext<(id: string) => ReactNode>(() => null);
