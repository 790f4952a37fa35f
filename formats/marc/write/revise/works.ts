// Keeps up to date the fields that name a record's works but supplied no statement: the uniform
// title, the entries for its contents, and the original that it translates.
import { statementsOf, targetsOf } from '../../../../rules/entity.ts';
import type { DataField } from '../../record.ts';
import { accessPoint } from '../fields/access-points.ts';
import { marcHeading, type MarcHeadingPart } from '../fields/heading.ts';
import { uniformTitle, withExpression } from '../fields/work-entry.ts';
import type { Levels } from '../levels.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { isStale, reviseHeading, versionsOf } from './headings.ts';
import type { CatalogStates, LoggedRecord } from './source.ts';
import { keyOf, spellingsIn, type Spelling } from './spelling.ts';

const NAMES = /^1(00|10|11)$/;
const titles = (parts: MarcHeadingPart[]): MarcHeadingPart[] =>
  parts.filter(({ kind }) => kind === 'title');

function reviseMainEntry(
  builder: RecordBuilder,
  now: Levels,
  before: Levels,
  states: CatalogStates,
): void {
  const [creator] = now.work ? statementsOf(now.work, 'principal-creator') : [];
  const former = [before.work, before.work && states.unedited(before.work.id)].map(
    (work) => states.now((work && targetsOf(work, 'principal-creator')[0]) ?? '')?.id,
  );
  if (former.every((id) => id === creator?.target)) return;
  const entry = creator && accessPoint(creator, now.lookup);
  const nameIn = (field: DataField) => spellingsIn(field, field.tag, false).map(keyOf)[0];
  const [main] = builder.tagged(NAMES);
  if (entry && main && nameIn(entry) === nameIn(main)) return;
  if (main) {
    const place = builder.fields.indexOf(main);
    builder.retag(main, `7${main.tag.slice(1)}`, main.indicators);
    // Without a relator, an added entry would be taken for an editor's or a translator's.
    const relator = main.tag === '711' ? /[j4]/ : /[e4]/;
    if (!main.subfields.some(([code]) => relator.test(code))) main.subfields.push(['4', 'cre']);
    builder.insert(...(builder.fields.splice(place, 1) as [DataField]));
  }
  if (entry) builder.add(entry);
}

/** A uniform title is a 240 under a name, and a 130 without one. */
function refitUniformTitle(builder: RecordBuilder): void {
  const named = builder.tagged(NAMES).length > 0;
  const [field] = builder.tagged(named ? /^130$/ : /^240$/);
  if (field) {
    const count = field.indicators.charAt(named ? 0 : 1);
    builder.retag(field, named ? '240' : '130', named ? `1${count}` : `${count} `);
  }
  builder.traceTitle();
}

/** `named` is whether the record came with a name in its 1XX. */
export function reviseWork(
  builder: RecordBuilder,
  now: Levels,
  before: Levels,
  states: CatalogStates,
  named: boolean,
): void {
  const versions = now.work && versionsOf(now.work.id, states, before.work?.id);
  if (!versions) return;
  reviseMainEntry(builder, now, before, states);
  const underName = builder.tagged(NAMES).length > 0;
  if (underName !== named) refitUniformTitle(builder);
  const [uniform] = builder.tagged(/^(130|240)$/);
  if (uniform) return reviseHeading(builder, uniform, versions, states, 'title');
  const subfields =
    builder.tagged(/^245$/)[0]?.subfields.filter(([code]) => /^[anp]$/.test(code)) ?? [];
  if (!isStale({ kind: 'title', subfields }, versions, titles, states)) return;
  builder.add(withExpression(uniformTitle(versions.now, underName), now));
  builder.traceTitle();
}

/** The ways in which a part of a heading has been written. */
function keysOf(id: string, kind: MarcHeadingPart['kind'], states: CatalogStates): string[] {
  return [states.received, states.unedited]
    .flatMap((lookup) => marcHeading(id, lookup)?.parts ?? [])
    .filter((part) => part.kind === kind)
    .map(keyOf);
}

/** By the key of each form in a record that an import took for another, the name that it leads to. */
export function joinedNames({ marc, grouping }: LoggedRecord): Map<string, string> {
  const entries = (grouping?.names ?? []).flatMap(({ field: at, entity }) => {
    const field = marc.fields[at];
    const [first] = field && 'subfields' in field ? spellingsIn(field, field.tag, false) : [];
    return first?.kind === 'name' ? [[keyOf(first), entity] as const] : [];
  });
  return new Map(entries);
}

/** `known` are the ids of the works and names that such a field may be about. */
export function reviseMentions(
  builder: RecordBuilder,
  fields: DataField[],
  known: string[],
  states: CatalogStates,
  joined?: ReadonlyMap<string, string>,
): void {
  for (const field of fields) {
    const given = spellingsIn(field, field.tag, false);
    const names = given.filter(({ kind }) => kind === 'name');
    const taken = names[0] && joined?.get(keyOf(names[0]));
    const spellings = (part: Spelling): string[] =>
      taken && part === names[0] ? keysOf(taken, 'name', states) : [keyOf(part)];
    const fits = (id: string, parts: Spelling[]): boolean =>
      marcHeading(id, states.received)?.parts.length === parts.length &&
      parts.every((part) =>
        keysOf(id, part.kind, states).some((key) => spellings(part).includes(key)),
      );
    const whole = known.find((id) => fits(id, given));
    const named = names.length > 0 ? known.find((one) => fits(one, names)) : undefined;
    const id = whole ?? named ?? taken;
    const versions = id !== undefined && versionsOf(id, states);
    const subdivided =
      field.tag.startsWith('6') && field.subfields.some(([code]) => /[vxyz]/.test(code));
    if (!versions) continue;
    // A subdivided subject is revised part by part, so that its subdivisions stay.
    const kinds = whole ? given.map(({ kind }) => kind) : ['name' as const];
    if (whole && !subdivided) reviseHeading(builder, field, versions, states);
    else for (const kind of kinds) reviseHeading(builder, field, versions, states, kind);
  }
}

/** Adds an entry for each work that a cataloger has said the manifestation also embodies. */
export function enterNewContents(builder: RecordBuilder, now: Levels, before: Levels): void {
  const held = new Set(before.embodied.map(({ work }) => now.lookup(work.id)?.id));
  for (const { work } of now.embodied.filter((one) => one.work.id !== now.work?.id)) {
    if (!held.has(work.id))
      builder.add(accessPoint({ element: 'contains', target: work.id }, now.lookup)!);
  }
}
