import { fromTheBottomUp, isDeletion } from '../../events/commands/bulk/bulk-edit.ts';
import type { BulkEdit } from '../../events/schemas/requests.ts';
import { select, type BulkSelection } from '../../projections/queries/bulk-selection.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import type { WriteRequest } from './perform.ts';

/** The entities are fixed now, so that the edit's own changes cannot alter what a search finds. */
export function bulkRequest(
  reader: Reader,
  asked: BulkSelection & Omit<BulkEdit, 'entities'>,
): Omit<WriteRequest, 'trust'> {
  const { operations, create, keepVariant } = asked;
  const { entities: found, warnings } = select(reader, asked);
  const entities = isDeletion(operations) ? fromTheBottomUp(reader, found) : found;
  return { request: { action: 'bulk-edit', entities, operations, create, keepVariant }, warnings };
}
