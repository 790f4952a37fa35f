// What a server asks of its writing thread. Inputs and results cross between threads.
import type { Catalog } from '../catalog.ts';
import { loadSample } from '../sample/load.ts';
import { previewImport, runImport } from '../uploads/tasks.ts';
import { amend, previewAmendment } from './amending.ts';
import { dismiss, reopen } from './dismissing.ts';
import { previewDraft } from './draft-preview.ts';
import { answerTo, perform, preview } from './perform.ts';
import { revertAccount, revertBatch, revertChange } from './reverts.ts';
import {
  accept,
  approve,
  comment,
  decline,
  previewProposal,
  withdrawComment,
} from './reviewing.ts';

export const OPERATIONS = {
  perform,
  preview,
  amend,
  previewAmendment,
  answerTo,
  revertChange,
  revertBatch,
  revertAccount,
  accept,
  comment,
  withdrawComment,
  previewProposal,
  approve,
  decline,
  dismiss,
  reopen,
  previewDraft,
  loadSample,
  catchUp: ({ projections }: Catalog): Promise<unknown> => projections.catchUp(),
  previewImport,
  runImport,
};

export type Operations = typeof OPERATIONS;
