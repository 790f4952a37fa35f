import { ALTERATIONS } from './alterations.ts';
import { BATCHES } from './batches.ts';
import { CHANGES } from './changes.ts';
import { CHECKPOINT } from './checkpoint.ts';
import { DISMISSALS } from './dismissals.ts';
import { ENTITIES } from './entities.ts';
import { ENTRIES } from './entries.ts';
import { FORMER_LINKS } from './former-links.ts';
import { HEADINGS } from './headings.ts';
import { HISTORY } from './history.ts';
import { KEYWORDS } from './keywords.ts';
import { LIKENESS } from './likeness.ts';
import { LINKS } from './links.ts';
import { MERGERS } from './mergers.ts';
import { NOTIFICATIONS } from './notifications.ts';
import { PLACEMENTS } from './placements.ts';
import { PRIVACY } from './privacy.ts';
import { RECORDS } from './records.ts';
import { REVIEWS } from './reviews.ts';
import { SUPPRESSIONS } from './suppressions.ts';
import { VERSIONS } from './versions.ts';
import type { View } from './view.ts';
import { WITHDRAWALS } from './withdrawals.ts';

/** These are written from the log, change by change, and stand or fall together. */
export const LOG_VIEWS: readonly View[] = [
  CHECKPOINT,
  ENTITIES,
  MERGERS,
  CHANGES,
  HISTORY,
  REVIEWS,
  BATCHES,
  NOTIFICATIONS,
  RECORDS,
  DISMISSALS,
  ALTERATIONS,
  WITHDRAWALS,
  FORMER_LINKS,
  PRIVACY,
  SUPPRESSIONS,
];

/** Each of these is derived from the entities alone, and can be made again alone. A key is its file's name. */
export const DERIVED_VIEWS = {
  links: LINKS,
  headings: HEADINGS,
  entries: ENTRIES,
  keywords: KEYWORDS,
  placements: PLACEMENTS,
  likeness: LIKENESS,
};
export type DerivedView = keyof typeof DERIVED_VIEWS;
export const DERIVED_NAMES = Object.keys(DERIVED_VIEWS) as DerivedView[];

export const VIEWS: readonly View[] = [VERSIONS, ...LOG_VIEWS, ...Object.values(DERIVED_VIEWS)];
