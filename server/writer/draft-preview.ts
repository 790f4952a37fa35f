// What a draft would come to if it were published now. Nothing is written.
import type { Edit } from '../../events/commands/edit.ts';
import { difference } from '../../events/state/evolve.ts';
import { Refusal } from '../../events/refusal.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import { lacksIn } from '../../rules/advice/basic-level.ts';
import { isbd } from '../../rules/displays/isbd.ts';
import type { Entity, Lookup } from '../../rules/entity.ts';
import { HeadingCycle, Headings } from '../../rules/headings/index.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { materialOf, type Material } from '../../rules/materials.ts';
import { linksIn, spelledOut } from '../../rules/statements/mentions.ts';
import { faultIn } from '../../rules/statements/validate.ts';
import type { DraftPreview } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { adviceOn, correctionsAbove, movesAround } from './draft-advice.ts';
import { duplicatesOf } from './draft-duplicates.ts';

/** The catalog, with a draft's entities in place of its own. */
function overlaid(reader: Reader, edits: readonly Edit[]): Lookup {
  return (id) => edits.find(({ edited }) => edited.id === id)?.edited ?? reader.entity(id);
}

/** Half-made drafts are usual, so what cannot stand is told of and then passed over. */
function sound(reader: Reader, edits: readonly Edit[]): (Edit & { faults: string[] })[] {
  const drafted = overlaid(reader, edits);
  return edits.map(({ base, edited }) => {
    const kept: Entity = { ...edited, statements: [] };
    const faults = edited.statements.flatMap((statement) => {
      const fault = faultIn(kept, statement, drafted);
      if (!fault) kept.statements.push(statement);
      return fault ?? [];
    });
    return { base, edited: kept, faults: [...new Set(faults)] };
  });
}

function preview(reader: Reader, drafted: readonly Edit[], chosen?: Material): DraftPreview {
  const edits = sound(reader, drafted);
  const lookup = overlaid(reader, edits);
  const after = new Headings(lookup);
  const chainTo = (entity: Entity): Entity[] => [...ancestorsOf(entity, lookup), entity];
  const own = edits[0]!.edited;
  // The longest chain through the draft's own entity is the description being made.
  const chain = edits
    .map(({ edited }) => chainTo(edited))
    .filter((one) => one.includes(own))
    .reduce((longest, one) => (one.length > longest.length ? one : longest));
  const below = own.type === 'work' ? reader.below(own).slice(0, 5) : [];
  const material = chosen ?? materialOf([...chain, ...below]);
  const described = chain.filter(({ type }) => type !== 'item');
  const headingOf = (id: string): string | undefined => after.of(id)?.text;
  const linked = edits.flatMap(({ edited }) => [edited.id, ...edited.statements.flatMap(linksIn)]);
  const moves = edits.flatMap((one) => movesAround(reader, one));

  return {
    material,
    headings: Object.fromEntries(linked.map((id) => [id, headingOf(id)!])),
    isbd: described.length > 1 ? isbd(described, 2).map((text) => spelledOut(text, headingOf)) : [],
    entities: edits.map((one, i) => ({
      id: one.edited.id,
      type: one.edited.type,
      changed: difference(one.base, drafted[i]!.edited).length > 0,
      duplicates: duplicatesOf(reader, one, after),
      advice: [...one.faults, ...adviceOn(one, after, material === 'serial')],
    })),
    moves: [...new Map(moves.map((move) => [move.summary, move])).values()],
    corrections: edits.flatMap((one) => correctionsAbove(reader, one)),
    lacks: lacksIn(chain, material),
  };
}

export function previewDraft(
  catalog: Catalog,
  { edits, material }: { edits: readonly Edit[]; material: Material | undefined },
): Promise<DraftPreview> {
  const previewed = (): DraftPreview => catalog.read((reader) => preview(reader, edits, material));
  return Promise.resolve()
    .then(previewed)
    .catch((error: unknown) => {
      if (!(error instanceof HeadingCycle)) throw error;
      throw new Refusal(
        'invalid',
        'A link in this draft makes a circle: a heading built on itself.',
      );
    });
}
