// The comparison that guards the API must itself tell a break from an addition.
import { expect, test } from 'vitest';
import { breakingChanges } from '../support/breaking-changes.ts';
import { releasedJson } from '../support/released.ts';

const released = releasedJson('f11a501', 'openapi');

function changesAfter(alter) {
  const later = structuredClone(released);
  const rename = later.paths['/api/entities/{id}/heading'].patch;
  const body = rename.requestBody.content['application/json'].schema;
  alter({ paths: later.paths, rename, body, ...later.components.schemas });
  return breakingChanges(released, later);
}

test.each([
  ['the route is gone', ({ paths }) => delete paths['/api/search']],
  ['no longer named renameEntity', ({ rename }) => (rename.operationId = 'rename')],
  ['takes a higher role', ({ rename }) => (rename.security = [{ token: ['reviewer'] }])],
  ['preview is gone', ({ rename }) => rename.parameters.splice(1, 1)],
  ['preview has become required', ({ rename }) => (rename.parameters[1].required = true)],
  ['body.dates is gone', ({ body }) => delete body.properties.dates],
  ['body.dates has become required', ({ body }) => (body.required = ['dates'])],
  ['body.dates is no longer of type null', ({ body }) => body.properties.dates.anyOf.pop()],
  ['body.summary has a lower maxLength', ({ body }) => (body.properties.summary.maxLength = 9)],
  ['has another default', ({ body }) => (body.properties.keepVariant.default = false)],
  ['202 is gone', ({ rename }) => delete rename.responses[202]],
  ['200.nodes[].label is gone', ({ TreeNode }) => delete TreeNode.properties.label],
  ['200.editors may be left out', ({ Editing }) => Editing.required.shift()],
  ['may be null', ({ Editing }) => (Editing.properties.unpublished.type = ['boolean', 'null'])],
  ['has lost the value work', ({ EntityType }) => EntityType.enum.shift()],
  ['has lost the value entity-created', ({ Event }) => Event.oneOf.shift()],
])('a break is found: %s', (found, alter) => {
  expect(changesAfter(alter)).toContainEqual(expect.stringContaining(found));
});

test('new routes, optional inputs, fields, values and events are no break', () => {
  const text = { type: 'string' };
  const changes = changesAfter(({ paths, rename, body, Editing, EntityType, Event }) => {
    paths['/api/new'] = paths['/api/search'];
    rename.parameters.push({ name: 'new', in: 'query', schema: text });
    body.properties.new = Editing.properties.new = Event.oneOf[0].properties.new = text;
    body.properties.summary.maxLength *= 2;
    Editing.required.push('new');
    EntityType.enum.push('new');
    Event.oneOf.unshift({ type: 'object', properties: { type: { ...text, const: 'new' } } });
  });
  expect(changes).toEqual([]);
});
