// What a server asks of its writing thread. Inputs and results cross between threads.
import { loadSample } from '../sample/load.ts';
import { previewImport, runImport } from '../uploads/tasks.ts';
import { dismiss, reopen } from './dismissing.ts';
import { previewDraft } from './draft-preview.ts';
import { perform, preview } from './perform.ts';
import { revertAccount, revertBatch, revertChange } from './reverts.ts';
import { accept, approve, comment, decline, withdrawComment } from './reviewing.ts';

export const OPERATIONS = {
  perform,
  preview,
  revertChange,
  revertBatch,
  revertAccount,
  accept,
  comment,
  withdrawComment,
  approve,
  decline,
  dismiss,
  reopen,
  previewDraft,
  loadSample,
  previewImport,
  runImport,
};

export type Operations = typeof OPERATIONS;
