// Edits sent as plain JSON. They are read against the very state that the change is made on.
import { editsFor, type Amendment } from '../../events/commands/amend.ts';
import type { Trust } from '../../events/commands/approval.ts';
import { newId } from '../../events/ids.ts';
import type { ChangePreview } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { commitRequest, preview, type Asking, type Outcome } from './perform.ts';

interface Amending {
  amendment: Amendment;
  trust: Trust;
}

const askingFor = ({ amendment, trust }: Amending): Asking => ({
  request: (view) => ({ action: 'edit', ...editsFor(view, amendment, newId) }),
  trust,
});

export function amend(catalog: Catalog, input: Amending & { credit: Credit }): Promise<Outcome> {
  return commitRequest(catalog, askingFor(input), input.credit);
}

export function previewAmendment(catalog: Catalog, input: Amending): Promise<ChangePreview> {
  return preview(catalog, askingFor(input));
}
