// A whole bibliographic record, for a description that no imported record stands behind.
import type { Entity } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { MarcRecord } from '../record.ts';
import { accessPoint } from './fields/access-points.ts';
import * as codes from './fields/codes.ts';
import { marcHeading } from './fields/heading.ts';
import { physicalField, termFields } from './fields/carriers.ts';
import { exportedStatementsOf, serialLink } from './fields/statements.ts';
import { dataField, valueIn } from './fields/subfields.ts';
import { idFields, inUniformTitle, uniformTitle, withExpression } from './fields/work-entry.ts';
import { AGENCY, type Levels } from './levels.ts';
import { RecordBuilder } from './record-builder.ts';

function enterWork(builder: RecordBuilder, levels: Levels): void {
  const heading = marcHeading(levels.work?.id, levels.lookup);
  if (!heading) return;
  // A part is entered under the creator of its whole, and its own creator is then an added entry.
  const name = heading.parts.find(({ kind }) => kind === 'name')?.entity.id;
  if (name !== levels.work?.statements.find((one) => one.element === 'principal-creator')?.target) {
    for (const field of builder.tagged(/^1/)) {
      builder.remove(field);
      builder.add({ ...field, tag: `7${field.tag.slice(1)}` });
    }
    const main = name && accessPoint({ element: 'principal-creator', target: name }, levels.lookup);
    if (main) builder.add(main);
  }
  const uniform = withExpression(uniformTitle(heading, name !== undefined), levels);
  const [title] = builder.tagged(/^245$/);
  const words = uniform.subfields.map(([, text]) => text).join(' ');
  if (normalize(words) !== normalize((title && valueIn(title, 'a')) ?? '')) builder.add(uniform);
}

/** A record may have only one formatted 362, so the dates of issues follow their numbers in it. */
function joinNumbering(builder: RecordBuilder): void {
  const [first, ...others] = builder.tagged(/^362$/);
  const text = first?.subfields.find(([code]) => code === 'a');
  if (!text || others.length === 0) return;
  text[1] += ` (${others.map((field) => valueIn(field, 'a')).join('; ')})`;
  for (const field of others) builder.remove(field);
}

/** `entered` is when the manifestation was made, as an ISO date. `later` are the titles that continue its own. */
export function bibliographicRecord(
  levels: Levels,
  entered: string,
  later: Entity[] = [],
): MarcRecord {
  const { manifestation, embodied, work, lookup } = levels;
  const kind = codes.typeOfRecord(levels) + (codes.isSerial(levels) ? 's' : 'm');
  const builder = new RecordBuilder({
    leader: `00000n${kind} a2200000 i 4500`,
    fields: [
      { tag: '001', value: manifestation.id },
      { tag: '003', value: AGENCY },
      ...physicalField(codes.carrierOf(levels)),
      { tag: '008', value: codes.fixedField(levels, entered) },
      dataField('040', '  ', ['a', AGENCY], ['b', 'eng'], ['c', AGENCY]),
      ...codes.languageField(codes.languagesOf(levels)),
      ...codes.creationField(levels),
      ...termFields('336', codes.contentOf(levels)),
      ...termFields('338', codes.carrierOf(levels)),
    ],
  });
  builder.say(
    exportedStatementsOf(levels).filter(({ statement }) => !inUniformTitle(statement)),
    lookup,
  );
  if (builder.tagged(/^245$/).length === 0)
    builder.add(dataField('245', '00', ['a', '[Untitled].']));
  joinNumbering(builder);
  builder.add(...later.map((title) => serialLink('785', title)));
  enterWork(builder, levels);
  builder.traceTitle();
  if (builder.tagged(/^8[013][01]$/).length > 0) {
    for (const statement of builder.tagged(/^490$/)) builder.retag(statement, '490', '1 ');
  }
  for (const other of embodied.filter((one) => one.work.id !== work?.id)) {
    builder.add(accessPoint({ element: 'contains', target: other.work.id }, lookup)!);
  }
  for (const field of idFields(levels)) builder.insert(field);
  return builder.record();
}
