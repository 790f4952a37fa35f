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
import type { View } from './view.ts';
import { WITHDRAWALS } from './withdrawals.ts';

export const VIEWS: readonly View[] = [
  CHECKPOINT,
  ENTITIES,
  MERGERS,
  LINKS,
  HEADINGS,
  ENTRIES,
  KEYWORDS,
  PLACEMENTS,
  CHANGES,
  HISTORY,
  REVIEWS,
  BATCHES,
  NOTIFICATIONS,
  RECORDS,
  LIKENESS,
  DISMISSALS,
  ALTERATIONS,
  WITHDRAWALS,
  FORMER_LINKS,
  PRIVACY,
  SUPPRESSIONS,
];
