// Creating entities and editing their statements with plain JSON, and no draft.
import { z } from 'zod';
import type { Amendment } from '../../../events/commands/amend.ts';
import { id, term } from '../../../events/schemas/statement.ts';
import { ELEMENTS } from '../../../rules/elements/index.ts';
import { ENTITY_TYPES, typeLabel } from '../../../rules/entity.ts';
import { MATERIALS, usualElements } from '../../../rules/materials.ts';
import type { Services } from '../context/services.ts';
import { amended } from '../../writer/answers.ts';
import { elementKey, elementTable, entityType } from '../../../projections/answers/entities.ts';
import { CHANGE, trustOf, type Requester } from './change-requests.ts';
import { keepVariant, revision, withLists } from './inputs.ts';
import { route, type Route } from './route.ts';

const [MOST_STATEMENTS, MOST_ENTITIES] = [1000, 100];

const fields = {
  text: z.string().nullish(),
  target: id.nullish().describe('An entity’s id, or the key of one that this change creates'),
  roles: z.array(term).nullish(),
  language: term.nullish(),
  script: term.nullish(),
  span: term.nullish(),
  designation: term.nullish(),
  nonfiling: z.string().nullish(),
  supplied: z.boolean().nullish(),
};
const before = id.nullish().describe('The statement that it is to precede, or null for the end');
const addition = z.strictObject({ element: elementKey, ...fields });
const some = <Item extends z.ZodType>(item: Item) => z.array(item).max(MOST_STATEMENTS);

const creation = z.strictObject({
  type: entityType,
  statements: some(addition.meta({ id: 'NewStatement' })).min(1, 'Give at least one statement'),
});
const alteration = z.strictObject({
  revision,
  add: some(addition.extend({ before }).meta({ id: 'AddedStatement' })).optional(),
  change: some(z.strictObject({ id, ...fields, before }).meta({ id: 'ChangedStatement' }))
    .optional()
    .describe('Only the fields given change, and null removes one'),
  remove: some(id).optional().describe('The ids of statements'),
});
const key = id.optional().describe('A name by which this request’s links can lead to it');
const editsBody = z.strictObject({
  create: z.array(creation.extend({ key })).max(MOST_ENTITIES).optional(),
  edit: z.array(alteration.extend({ id })).max(MOST_ENTITIES).optional(),
  keepVariant,
});

const TABLE = {
  types: ENTITY_TYPES.map((type) => {
    const offered = (key: string): boolean => ELEMENTS[type].some((row) => row.key === key);
    const usual = MATERIALS.map((one) => [one, usualElements(type, one).filter(offered)] as const);
    const label = typeLabel(type);
    return { type, label, elements: ELEMENTS[type], usual: Object.fromEntries(usual) };
  }),
};

export function describingRoutes(services: Services): Route[] {
  function amend({ account, preview, credit }: Requester, amendment: Amendment) {
    const asking = { amendment, trust: trustOf(services, account) };
    if (preview) return services.writer.run('previewAmendment', asking);
    return services.writer.run('amend', { ...asking, credit });
  }

  return [
    route('GET /elements', {
      id: 'getElements',
      summary: 'The element table: what can be stated of each type of entity',
      answer: elementTable,
      run: () => TABLE,
    }),
    route('POST /entities', {
      ...CHANGE,
      id: 'createEntity',
      summary: 'Create an entity',
      body: withLists(creation),
      answer: amended,
      run: (call) => amend(call, { create: [call.body], keepVariant: true }),
    }),
    route('PATCH /entities/:id', {
      ...CHANGE,
      id: 'editEntity',
      summary: 'Add, change, move and remove an entity’s statements',
      body: withLists(alteration.extend({ keepVariant })),
      answer: amended,
      run: ({ body: { keepVariant, ...edit }, ...call }) =>
        amend(call, { edit: [{ ...edit, id: call.params.id }], keepVariant }),
    }),
    route('POST /edits', {
      ...CHANGE,
      id: 'editEntities',
      summary: 'Create and edit several entities as one change',
      body: withLists(editsBody),
      answer: amended,
      run: (call) => amend(call, call.body),
    }),
  ];
}
