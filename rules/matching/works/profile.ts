// What is compared to find the records of one work.
import type { Evidence, WorkKey } from '../../incoming/description.ts';
import { incomingHeading } from '../../incoming/heading.ts';
import type { Standing } from '../clusters.ts';

/** A work as a record names it. `form` is the heading that it would have. */
export interface WorkForm extends WorkKey {
  form: string;
}

/** A record, or with `inCatalog` a work that the catalog has under a title. */
export interface WorkNode extends Standing {
  titled: WorkForm;
  /** The work that it names outright, and where. */
  named?: (WorkForm & { where: string }) | undefined;
  /** The title that it names, as it spells it elsewhere. */
  respelled?: string | undefined;
  /** Set when the title is too weak to identify a work: whatever else must agree. */
  distinction?: string | undefined;
  subtitles: string[];
  /** A film, a retelling, a study or a volume of several is never the work that it is made from. */
  kind?: string | undefined;
  /** The year in a film's uniform title. */
  year?: string | undefined;
  genre?: Evidence['genre'];
  /** Whether it is its own creator's retelling of someone else's work. */
  retold?: boolean | undefined;
  personal?: boolean | undefined;
  translated?: boolean | undefined;
  /** Keys that settle the matter for all that have them, the surest first, each with its reason. */
  bonds: [key: string, reason: string][];
  /** The edition that it shares with other records, which are all of one work. */
  edition?: string | undefined;
  /** For a work of the catalog that only a link leads to. Nothing follows from its title. */
  untitled?: boolean | undefined;
  /** `taught` is for a work that has only had this title on an edition. */
  inCatalog?: { attested: boolean; taught: boolean } | undefined;
}

export const keyText = ({ creator, title }: WorkKey): string => `${creator}|${title}`;

/** The key with whatever else must agree. */
export const fullKey = (work: { key: WorkKey; distinction?: string | undefined }): string =>
  work.distinction === undefined ? keyText(work.key) : `${keyText(work.key)}|${work.distinction}`;

export const kindOfWork = ({ film, derives, gathered }: Evidence): string =>
  film ? 'film' : (derives?.role ?? (gathered ? 'volume' : ''));

export const yearAmong = (
  values: readonly { element: string; text?: string; provisional?: boolean }[],
): string | undefined =>
  values.flatMap(({ element, text = '', provisional }) =>
    element === 'qualifier' && !provisional ? (/\b\d{4}\b/.exec(text)?.[0] ?? []) : [],
  )[0];

/** `creatorOf` gives a creator's key as the catalog has it. */
export function workProfile(
  evidence: Evidence,
  creatorOf: (work: Evidence['titled']) => string,
): WorkNode {
  const { named, derives, distinction, subtitle, respelled, translated } = evidence;
  const formOf = (work: Evidence['titled']): WorkForm => ({
    creator: creatorOf(work),
    title: work.key.title,
    form: incomingHeading(work),
  });
  const titled = derives?.from ?? evidence.titled;
  const creator = titled.values.find(({ element }) => element === 'principal-creator')?.to;
  return {
    titled: formOf(titled),
    named: named && { ...formOf(named.work), where: named.where },
    respelled,
    distinction,
    subtitles: subtitle ? [subtitle] : [],
    kind: kindOfWork(evidence),
    year: evidence.film ? yearAmong(named?.work.values ?? []) : undefined,
    genre: evidence.genre,
    retold:
      !!creator && /^(adaptation|dramatization|novelization)$/.test(evidence.source?.role ?? ''),
    personal: creator?.type === 'person',
    translated,
    bonds: [],
  };
}

const OPENING = 4;

/** Records that could be of one work by their titles have one of these in common. */
export function workKeys({ titled, named, respelled, distinction }: WorkNode): string[] {
  if (distinction !== undefined) return [fullKey({ key: titled, distinction })];
  const forms = [titled, named ?? [], respelled ? { ...named!, title: respelled } : []].flat();
  // With no creator to narrow them down, more letters must.
  const keyOf = ({ creator, title }: WorkKey): string =>
    `${creator}|${title.replaceAll(' ', '').slice(0, creator ? OPENING : 3 * OPENING)}`;
  return [...new Set(forms.map(keyOf))];
}
