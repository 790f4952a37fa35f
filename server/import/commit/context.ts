// The parts that build one change of an import.
import type { NewId } from '../../../events/commands/decision.ts';
import type { CatalogView } from '../../../events/state/view.ts';
import { EditionMerges } from './edition-merges.ts';
import { ExpressionBuilder } from './expression-builder.ts';
import type { Linker } from './linker.ts';
import { PendingImport } from './pending-import.ts';
import type { ImportPlan } from './plan.ts';
import { WorkBuilder } from './work-builder.ts';

export interface ImportContext {
  pending: PendingImport;
  plan: ImportPlan;
  linker: Linker;
  works: WorkBuilder;
  expressions: ExpressionBuilder;
  editions: EditionMerges;
}

export function importContext(
  view: CatalogView,
  plan: ImportPlan,
  newId: NewId,
  regrouping = false,
): ImportContext {
  const pending = new PendingImport(view, newId, regrouping);
  const works = new WorkBuilder(pending, plan);
  const expressions = new ExpressionBuilder(pending, plan.exports);
  return {
    pending,
    plan,
    linker: works.linker,
    works,
    expressions,
    editions: new EditionMerges(pending),
  };
}
