// What a server asks of its writing thread. Inputs and results cross between threads.
import type { Catalog } from '../catalog/catalog.ts';
import type { FetchedAuthority, FetchedImport } from '../import/import-fetched.ts';
import type { Done, Job } from '../import/jobs.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import type { Rehearsed } from '../import/rehearse-record.ts';
import { amend, previewAmendment } from './amendments.ts';
import { advanceBatch } from './batch-steps.ts';
import { dismiss, reopen } from './dismissals.ts';
import { previewDraft } from './draft-preview.ts';
import { answerTo, perform, preview, requireResumable } from './perform.ts';
import { runRegrouping } from './regroup.ts';
import { revertAccount, revertBatch, revertChange, revertSelection } from './reverts.ts';
import { accept, approve, comment, decline, previewProposal, withdrawComment } from './reviews.ts';
import { liftSuppression, namePrivateFields, suppress } from './privacy.ts';

// A server starts sooner without these, which most of its runs never need.
const sample = () => import('../sample/load.ts');
const rehearsal = () => import('../import/rehearse-record.ts');
const fetched = () => import('../import/import-fetched.ts');
const uploads = () => import('../import/jobs.ts');

export const OPERATIONS = {
  perform,
  preview,
  amend,
  previewAmendment,
  answerTo,
  revertChange,
  revertBatch,
  revertAccount,
  revertSelection,
  advanceBatch,
  requireResumable,
  accept,
  comment,
  withdrawComment,
  previewProposal,
  approve,
  decline,
  dismiss,
  reopen,
  namePrivateFields,
  suppress,
  liftSuppression,
  previewDraft,
  runRegrouping,
  catchUp: ({ projections }: Catalog): Promise<unknown> => projections.catchUp(),
  loadSample: async (catalog: Catalog): Promise<void> => (await sample()).loadSample(catalog),
  rehearseRecord: async (
    catalog: Catalog,
    input: { marc: MarcRecord; source?: string },
  ): Promise<Rehearsed> => (await rehearsal()).rehearseRecord(catalog, input),
  importFetched: async (
    catalog: Catalog,
    input: { records: FetchedAuthority[]; author: string },
  ): Promise<FetchedImport> => (await fetched()).importFetched(catalog, input),
  previewImport: async (catalog: Catalog, job: Job): Promise<Done> =>
    (await uploads()).previewImport(catalog, job),
  runImport: async (catalog: Catalog, job: Job): Promise<Done> =>
    (await uploads()).runImport(catalog, job),
};

export type Operations = typeof OPERATIONS;
