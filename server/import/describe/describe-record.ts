// The second stage of an import. It is pure: one record in, and its description and profiles out.
import { describe, identify } from '../../../formats/marc/mapping/describe.ts';
import { AGENCY } from '../../../formats/marc/write/levels.ts';
import { isOwnIdField } from '../../../formats/marc/write/fields/work-entry.ts';
import type {
  Description,
  Evidence,
  IncomingEntity,
  IncomingValue,
} from '../../../rules/incoming/description.ts';
import type { EditionNode } from '../../../rules/matching/editions/cluster.ts';
import { editionProfile, lastNameOf } from '../../../rules/matching/editions/profile.ts';
import { expressionProfile } from '../../../rules/matching/expressions/profile.ts';
import { claimsIn, type Claims } from '../../../rules/matching/works/consensus.ts';
import type { Received } from '../commit/build-change.ts';
import { mentionsIn, type NameMention } from './name-mentions.ts';

/** What grouping into works reads of a record. */
export interface WorkFacts extends Pick<Description, 'evidence' | 'kin' | 'numbers'> {
  title: string | undefined;
  content: string | undefined;
  expression: string;
  claims: Claims;
  /** The works of named authors that it refers to or has entries for. */
  cites: IncomingEntity[];
}

export interface Described {
  description: Description;
  /** Records are matched in this order, and not in that of their files. */
  turn: string;
  edition: EditionNode;
  names: NameMention[];
  work: WorkFacts;
}

/**
 * Records that name their work come first, so that it has the bare heading. Among the records of a
 * work, originals come before translations and a plain title before a subtitled one.
 */
function turnOf({
  genre,
  named,
  titled,
  distinction,
  translated,
  subtitle,
  identifiers,
}: Evidence): string {
  const { creator, title } = (named?.work ?? titled).key;
  const round = named && !creator ? 0 : distinction !== undefined && !creator ? 1 : 2;
  const last = [distinction !== undefined, genre === 'play', translated].map(Number).join('');
  return [
    round,
    creator,
    last,
    title,
    Number(identifiers.length === 0),
    Number(subtitle !== undefined),
  ].join('\x01');
}

/** An export's records take their turns as they did when they first came, without their 758s. */
const digestAsFirstImported = ({ marc }: Received): string =>
  identify({ ...marc, fields: marc.fields.filter((field) => !isOwnIdField(field)) }).digest;

const textIn = (values: readonly IncomingValue[], element: string): string | undefined =>
  values.find((value) => value.element === element)?.text;

const nameIn = ({ to }: IncomingValue): string => textIn(to?.values ?? [], 'name') ?? '';

/** The databases whose numbers many libraries' records of one edition have in common. */
const SHARED_NUMBER = /^\((?:ocolc|dlc|issn)\)/;

/** An export's ids are final: each record that it wrote for a manifestation is one of its own. */
function editionKindOf({ source, digest }: Received, { manifested: [exported] }: Evidence): string {
  if (!exported) return '';
  return source === AGENCY ? digest : (exported.expressions[0]?.id ?? exported.id);
}

export function describeRecord(
  record: Received,
  description = describe(record.marc, record),
): Described {
  const { evidence, work, expression, manifestation, kin, numbers } = description;
  const [exported] = evidence.manifested;
  const agents = [...work, ...expression, ...manifestation].filter(({ element }) =>
    /^(?:principal-creator|creator|contributor|issuer)$/.test(element),
  );
  const content = textIn(expression, 'content');
  const profile = editionProfile(manifestation, {
    names: agents.flatMap((agent) => lastNameOf(nameIn(agent)) ?? []),
    language: evidence.language,
    content,
    year: description.year,
    serial: !!evidence.serial,
    marks: description.reportNumbers,
    recordNumbers: numbers.filter((number) => SHARED_NUMBER.test(number)),
  });
  const creators = work.filter(({ element }) => element === 'principal-creator').map(nameIn);
  const { key } = expressionProfile(expression, nameIn, { serial: !!evidence.serial, creators });
  return {
    description,
    turn: [
      turnOf(evidence),
      exported ? digestAsFirstImported(record) : record.digest,
      record.source,
    ].join('\x01'),
    edition: {
      profile,
      kind: editionKindOf(record, evidence),
      fullness: fullnessOf(description),
    },
    names: mentionsIn(description),
    work: {
      evidence,
      kin,
      numbers,
      title: textIn(manifestation, 'title'),
      content,
      expression: key,
      claims: claimsIn(description),
      cites: [...work, ...description.contents].flatMap(({ to }) => (to?.key?.creator ? to : [])),
    },
  };
}

/** The fullest record describes its edition. One made before publication has no pages yet. */
function fullnessOf({ manifestation }: Description): number {
  const elements = new Set(manifestation.map(({ element }) => element));
  const text = manifestation.reduce(
    (sum, value) => sum + (value.element === 'note' ? 0 : (value.text?.length ?? 0)),
    0,
  );
  return (
    1000 * Number(/\d/.test(textIn(manifestation, 'extent') ?? '')) +
    50 * elements.size +
    Math.min(text, 400) / 10
  );
}

/** What is staged of a described record. Text passes between threads faster than objects do. */
export interface SerializedDescription extends Record<keyof Described, string> {
  serial: boolean;
  /** Its evidence, if Collocate's export wrote it. */
  exported: Evidence | undefined;
}

export function serialized({
  description: { evidence, ...rest },
  turn,
  edition,
  names,
  work,
}: Described): SerializedDescription {
  return {
    description: JSON.stringify(rest),
    turn,
    edition: JSON.stringify(edition),
    names: JSON.stringify(names),
    work: JSON.stringify(work),
    serial: !!evidence.serial,
    exported: evidence.manifested.length > 0 ? evidence : undefined,
  };
}
