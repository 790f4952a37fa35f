// The changes that need no draft, from renaming to merging.
import { z } from 'zod';
import {
  mergeSchema,
  replacementSchema,
  resolutionSchema,
  splitSchema,
} from '../../../events/schemas/requests.ts';
import { unpunctuated, withoutParentheses } from '../../../formats/marc/mapping/punctuation.ts';
import type { Services } from '../context/services.ts';
import { degression } from '../../../events/schemas/degression.ts';
import { madeInSteps } from '../../writer/answers.ts';
import { submitChange, CHANGE } from './change-requests.ts';
import { keepVariant, position, revision } from './inputs.ts';
import { route, type Route } from './route.ts';

/** A part pasted from a MARC record or another catalog brings punctuation that is not its own. */
const part = (tidy = unpunctuated) =>
  z
    .string()
    .max(2000)
    .transform((text) => tidy(text.trim()))
    .refine(Boolean, 'Give some text, or null to remove it')
    .nullish();

const parts = { name: part(), title: part(), dates: part(), qualifier: part(withoutParentheses) };

const renameBody = z.strictObject({ ...parts, revision, keepVariant });
const mergeBody = mergeSchema.extend({ keepVariant });
const replaceBody = replacementSchema.extend({
  also: z.array(z.string()).max(9).optional(),
  keepVariant,
});
const splitBody = z.strictObject({
  ...parts,
  into: splitSchema.shape.into,
  statements: splitSchema.shape.statements.default([]),
  links: splitSchema.shape.links.default([]),
});
const restoreBody = resolutionSchema.pick({ qualifiers: true }).extend({ at: position });

export function editingRoutes(services: Services): Route[] {
  return [
    route('PATCH /entities/:id/heading', {
      ...CHANGE,
      id: 'renameEntity',
      summary: 'Change the parts of a heading that are given. Null removes one',
      body: renameBody,
      run: ({ params, body: { revision, keepVariant, ...parts }, ...call }) =>
        submitChange(services, call, {
          action: 'rename',
          entity: params.id,
          parts,
          revision,
          keepVariant,
        }),
    }),
    route('POST /entities/:id/degression', {
      ...CHANGE,
      id: 'degress',
      summary: 'Move a value up to an entity from all of its children, or down to them',
      body: degression.omit({ entity: true }),
      run: (call) =>
        submitChange(services, call, { action: 'degress', entity: call.params.id, ...call.body }),
    }),
    route('DELETE /entities/:id', {
      ...CHANGE,
      id: 'deleteEntity',
      summary: 'Delete an entity that nothing links to',
      run: (call) => submitChange(services, call, { action: 'delete', entity: call.params.id }),
    }),
    route('POST /merges', {
      ...CHANGE,
      id: 'merge',
      summary: 'Merge one entity into another',
      body: mergeBody,
      run: (call) => submitChange(services, call, { action: 'merge', ...call.body }),
    }),
    route('POST /replacements', {
      ...CHANGE,
      id: 'replace',
      summary:
        'Replace a subject, genre or class number with another, or with several, wherever it is used',
      body: replaceBody,
      answer: madeInSteps,
      run: (call) => submitChange(services, call, { action: 'replace', ...call.body }),
    }),
    route('POST /entities/:id/split', {
      ...CHANGE,
      id: 'split',
      summary: 'Move some statements and links to a new heading, or into an existing entity',
      body: splitBody,
      run: ({ params, body: { into, statements, links, ...parts }, ...call }) =>
        submitChange(services, call, {
          action: 'split',
          entity: params.id,
          into,
          parts,
          statements,
          links,
        }),
    }),
    route('POST /entities/:id/restore', {
      ...CHANGE,
      id: 'restoreEntity',
      summary: 'Make an entity as it was at a position in the log',
      role: 'reviewer',
      body: restoreBody,
      run: (call) =>
        submitChange(services, call, { action: 'restore', entity: call.params.id, ...call.body }),
    }),
    route('PUT /entities/:id/protection', {
      ...CHANGE,
      id: 'protect',
      summary: 'Make catalogers’ changes to a heading wait for a reviewer',
      role: 'maintainer',
      run: (call) =>
        submitChange(services, call, { action: 'protect', entity: call.params.id, protect: true }),
    }),
    route('DELETE /entities/:id/protection', {
      ...CHANGE,
      id: 'unprotect',
      summary: 'Lift a heading’s protection',
      role: 'maintainer',
      run: (call) =>
        submitChange(services, call, { action: 'protect', entity: call.params.id, protect: false }),
    }),
  ];
}
