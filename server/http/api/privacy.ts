// What a maintainer hides.
import { z } from 'zod';
import { columnOf } from '../../../formats/spreadsheet/columns.ts';
import { READINGS } from '../../../formats/spreadsheet/readings.ts';
import { privateFields, suppressions } from '../../../projections/answers/privacy.ts';
import {
  suppressionsOf,
  textsHiddenIn,
  touchedBySuppressed,
} from '../../../projections/queries/suppressions.ts';
import { privateNamesIn } from '../../../projections/views/privacy.ts';
import { whyNotPrivate } from '../../../rules/privacy/private-fields.ts';
import { creditTo } from '../../accounts/actor.ts';
import { hideInDrafts } from '../../drafts/suppression.ts';
import type { Suppressing } from '../../writer/privacy.ts';
import type { Services } from '../context/services.ts';
import { NOTE } from './change-requests.ts';
import { paged, summary } from './inputs.ts';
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

const reason = summary.describe('It is logged, and anyone can read it');

const TARGETS = [
  ['changes', 'Change', 'a change, comment or proposal'],
  ['batches', 'Batch', 'a batch'],
] as const;

/** Only a column that was kept as a note still has its heading beside its values. */
function warningAbout(header: string): string[] {
  const reading = columnOf(header);
  if (!reading || reading === 'private-note') return [];
  const cause = `A column headed “${header}” is usually read as “${READINGS[reading]}”`;
  return [`${cause}, and is then not hidden by its heading. Name the tag that holds it too.`];
}

export function privacyRoutes(services: Services): Route[] {
  const { writer, drafts } = services;

  async function suppress(input: Suppressing): Promise<{ change: string }> {
    const made = await writer.run('suppress', input);
    const { position } = services.read((reader) => reader.change(made.change))!;
    const touched = services.read((reader) => touchedBySuppressed(reader, position));
    await hideInDrafts(services.store, drafts, touched, (id) =>
      services.read(({ db }) => textsHiddenIn(db, id, position)),
    );
    return made;
  }

  const suppressing = TARGETS.flatMap(([path, name, what]) => {
    const of = name === 'Batch' ? 'batch' : 'change';
    return [
      route(`POST /${path}/:id/suppression`, {
        ...NOTE,
        id: `suppress${name}`,
        summary: `Hide the summary and text of ${what} from all but maintainers`,
        role: 'maintainer',
        body: z.object({ reason }),
        run: ({ account, params: { id }, body }) =>
          suppress({ id, of, credit: creditTo(account, body.reason) }),
      }),
      route(`DELETE /${path}/:id/suppression`, {
        ...NOTE,
        id: `lift${name}Suppression`,
        summary: `Show the summary and text of ${what} again`,
        role: 'maintainer',
        body: z.object({ reason: reason.default('Lift a suppression') }).prefault({}),
        run: ({ account, params: { id }, body }) =>
          writer.run('liftSuppression', { id, of, credit: creditTo(account, body.reason) }),
      }),
    ];
  });

  return [
    ...suppressing,
    route('GET /suppressions', {
      id: 'listSuppressions',
      summary: 'What is suppressed, newest first',
      role: 'maintainer',
      query: paged,
      answer: suppressions,
      run: ({ query, read }) => read((reader) => suppressionsOf(reader, query)),
    }),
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
