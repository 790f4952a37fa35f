// Takes suppressed text out of drafts. A rebase does so for what is published, and this for the
// rest: edits that became a proposal, edits made to the text, and entities since deleted.
import * as Y from 'yjs';
import { readStatement, statementsIn, writeStatement } from '../../events/draft.ts';
import { withStatementTexts } from '../../events/privacy/free-texts.ts';
import { withoutQuotations, type HiddenText } from '../../events/privacy/placeholders.ts';
import { statementSchema } from '../../events/schemas/events.ts';
import type { Store } from '../../events/store/store.ts';
import { sameStatement, type Statement } from '../../rules/entity.ts';
import { entitiesOfDraft } from './content.ts';
import type { Draft, StatePatch } from './draft.ts';
import type { Drafts } from './drafts.ts';
import { DraftRegistry } from './registry.ts';

/** The hidden texts of an entity. */
type HiddenIn = (entity: string) => HiddenText[];

/** The edit that leaves a draft with placeholders, if it describes an entity that has any. */
export function hidingEdit(
  draft: Draft,
  hiddenIn: HiddenIn,
): { change: (doc: Y.Doc) => void; state: StatePatch } | undefined {
  const hidden = entitiesOfDraft(draft).flatMap(({ id }) => hiddenIn(id));
  if (hidden.length === 0) return undefined;
  const masked = (statement: Statement): Statement =>
    withStatementTexts(statement, (text) => withoutQuotations(text, hidden));
  const change = (doc: Y.Doc): void => {
    for (const [id, fields] of [...statementsIn(doc)]) {
      if (!(fields instanceof Y.Map)) continue;
      const typed = statementSchema.safeParse({ order: 'a0', ...readStatement(id, fields) }).data;
      if (!typed || sameStatement(typed, masked(typed))) continue;
      writeStatement(doc, (fields.get('entity') as string | undefined) ?? draft.id, masked(typed));
    }
  };
  const bases = draft.state.bases.map((one) => ({
    ...one,
    statements: one.statements.map(masked),
  }));
  return { change, state: { bases, offer: null } };
}

/** Goes through the drafts that have unpublished edits, and those of these entities. */
export async function hideInDrafts(
  store: Store,
  drafts: Drafts,
  entities: string[],
  hiddenIn: HiddenIn,
): Promise<void> {
  for (const id of new Set([...(await new DraftRegistry(store).ids()), ...entities])) {
    const room = await drafts.find(id);
    await room?.editAsServer(() => hidingEdit(room.draft, hiddenIn));
  }
}
