// The persons and bodies that a record names, each with the titles that it names them beside.
import { nameKey } from '../../../rules/incoming/description.ts';
import type { Description, IncomingEntity } from '../../../rules/incoming/description.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { isWeak } from '../../../rules/matching/titles/weak-titles.ts';
import { lastNameOf } from '../../../rules/matching/editions/profile.ts';
import { normalizedWords } from '../../../rules/text/normalize.ts';
import type { NameJoin } from '../commit/plan.ts';

export interface NameMention {
  key: string;
  /** The parts of its heading. */
  name: IncomingEntity;
  /** The first field that has it. */
  field: number;
  /** The keys of the titles that could tell whose name it is. */
  titles: string[];
  identifiers: string[];
  /** Whether the title page spells its surname so. */
  stated: boolean;
}

const EXTRAS = ['variant-name', 'identifier'];

const isName = ({ type }: IncomingEntity): boolean =>
  type === 'person' || type === 'corporate-body';
const keyOf = (name: IncomingEntity): string => `${name.type}|${nameKey(name)}`;

export function mentionsIn(description: Description): NameMention[] {
  const { evidence, work, expression, manifestation, contents } = description;
  const own = [
    evidence.titled.key.title,
    evidence.named?.work.key.title ?? [],
    evidence.source?.titles ?? [],
  ].flat();
  const credits = normalizedWords(
    manifestation.find(({ element }) => element === 'responsibility')?.text ?? '',
  );
  const isStated = ({ values }: IncomingEntity): boolean =>
    credits.includes(lastNameOf(values[0]?.text ?? '') ?? '');
  const mentions = new Map<string, NameMention>();
  const visit = (to: IncomingEntity, field: number, titles: string[]): void => {
    if (!isName(to)) {
      for (const part of to.values)
        if (part.to) visit(part.to, field, to.key ? [to.key.title] : titles);
      return;
    }
    const key = keyOf(to);
    const name = {
      type: to.type,
      known: to.known,
      values: to.values.filter(({ element }) => !EXTRAS.includes(element)),
    };
    const mention: NameMention = mentions.get(key) ?? {
      key,
      name,
      field,
      titles: [],
      identifiers: [],
      stated: isStated(name),
    };
    mention.titles = [
      ...new Set([...mention.titles, ...titles.filter((title) => !isWeak(title, key))]),
    ];
    mention.identifiers.push(...(to.identifiers ?? []));
    mentions.set(key, mention);
  };
  for (const { to, field } of [...work, ...expression, ...manifestation, ...contents]) {
    if (to && (field !== undefined || to.key)) visit(to, field ?? work[0]?.field ?? 0, own);
  }
  return [...mentions.values()];
}

/** A description, or any part of one, with each joined name in the form that it was joined to. */
export function withJoinedNames<Part>(
  part: Part,
  joins: readonly Pick<NameJoin, 'key' | 'as'>[],
): Part {
  if (joins.length === 0) return part;
  const rewrite = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(rewrite);
    if (typeof value !== 'object' || value === null) return value;
    const entity = value as IncomingEntity;
    if (entity.values && isName(entity)) {
      const as = joins.find(({ key }) => key === keyOf(entity))?.as;
      const extras = entity.values.filter(({ element }) => EXTRAS.includes(element));
      return as ? { ...entity, ...as, values: [...as.values, ...extras] } : entity;
    }
    const copy = Object.fromEntries(Object.entries(value).map(([key, one]) => [key, rewrite(one)]));
    const creator = (copy.values as IncomingValue[] | undefined)?.find(
      ({ element }) => element === 'principal-creator',
    );
    return entity.key && creator?.to
      ? { ...copy, key: { ...entity.key, creator: nameKey(creator.to) } }
      : copy;
  };
  return rewrite(part) as Part;
}
