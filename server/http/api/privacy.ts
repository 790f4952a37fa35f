// What a maintainer hides.
import { z } from 'zod';
import { columnOf } from '../../../formats/spreadsheet/columns.ts';
import { READINGS } from '../../../formats/spreadsheet/readings.ts';
import { privateFields } from '../../../projections/answers/privacy.ts';
import { privateNamesIn } from '../../../projections/views/privacy.ts';
import { whyNotPrivate } from '../../../rules/privacy/private-fields.ts';
import { creditTo } from '../../accounts/actor.ts';
import type { Services } from '../context/services.ts';
import { NOTE } from './change-requests.ts';
import { summary } from './inputs.ts';
import { route, type Route } from './route.ts';

const MOST_NAMES = 200;

const tag = z.string().check(({ value, issues }) => {
  const message = whyNotPrivate(value);
  if (message) issues.push({ code: 'custom', message, input: value });
});

const namesBody = z.object({
  tags: z.array(tag).max(MOST_NAMES),
  columns: z.array(z.string().trim().min(1).max(200).normalize('NFC')).max(MOST_NAMES),
  summary: summary.default('Name the private fields'),
});

/** Only a column that was kept as a note still has its heading beside its values. */
function warningAbout(header: string): string[] {
  const reading = columnOf(header);
  if (!reading || reading === 'private-note') return [];
  const cause = `A column headed “${header}” is usually read as “${READINGS[reading]}”`;
  return [`${cause}, and is then not hidden by its heading. Name the tag that holds it too.`];
}

export function privacyRoutes(services: Services): Route[] {
  const { writer } = services;
  return [
    route('GET /private-fields', {
      id: 'getPrivateFields',
      summary: 'The tags and columns that are private here, beyond those that MARC marks',
      role: 'cataloger',
      answer: privateFields,
      run() {
        const named = services.read(({ db }) => privateNamesIn(db));
        return { ...named, warnings: named.columns.flatMap(warningAbout) };
      },
    }),
    route('PUT /private-fields', {
      ...NOTE,
      id: 'namePrivateFields',
      summary: 'Replace that list. It applies to the records already imported too',
      role: 'maintainer',
      body: namesBody,
      run: ({ account, body: { summary, ...names } }) =>
        writer.run('namePrivateFields', { ...names, credit: creditTo(account, summary) }),
    }),
  ];
}
