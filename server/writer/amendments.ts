// Edits sent as plain JSON. They are read against the very state that the change is made on.
import { editsFor, type Amendment } from '../../events/commands/amend.ts';
import type { Trust } from '../../events/commands/approval.ts';
import { newId } from '../../events/ids.ts';
import type { ChangePreview } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { commitRequest, preview, type WriteRequest, type WriteResult } from './perform.ts';

interface AmendRequest {
  amendment: Amendment;
  trust: Trust;
}

const writeRequestFor = ({ amendment, trust }: AmendRequest): WriteRequest => ({
  request: (view) => ({ action: 'edit', ...editsFor(view, amendment, newId) }),
  trust,
});

export function amend(
  catalog: Catalog,
  input: AmendRequest & { credit: Credit },
): Promise<WriteResult> {
  return commitRequest(catalog, writeRequestFor(input), input.credit);
}

export function previewAmendment(catalog: Catalog, input: AmendRequest): Promise<ChangePreview> {
  return preview(catalog, writeRequestFor(input));
}
