// The shape of a draft, which the server and every editor share.
import * as Y from 'yjs';
import { ENTITY_TYPES, type EntityType, type Statement } from '../rules/entity.ts';
import { MATERIALS, type Material } from '../rules/materials.ts';

export type DraftStatement = Y.Map<unknown>;

/** A message beside those of the y-websocket protocol. Its echo means that all before it is saved. */
export const SAVED_MESSAGE = 100;
/** Closes a connection to a generation of a draft that has been discarded. */
export const STALE_DRAFT = 4409;
/** Closes a connection whose update would take the draft past its size. */
export const DRAFT_TOO_LARGE = 4413;
/** In bytes, as it is stored. */
export const LARGEST_DRAFT = 4_000_000;
/** In characters. The editor takes no paste that would make a statement longer. */
export const LONGEST_STATEMENT = 200_000;
/** Closes a connection whose account has been blocked, or whose login has ended. */
export const LOGIN_ENDED = 4401;

const PLAIN_FIELDS = [
  'element',
  'order',
  'target',
  'roles',
  'language',
  'script',
  'span',
  'designation',
  'nonfiling',
  'supplied',
  'provisional',
] as const;

export function statementsIn(doc: Y.Doc): Y.Map<DraftStatement> {
  return doc.getMap('statements');
}

/** For each statement that both the draft and an outside change altered, the outside value. */
export function conflictsIn(doc: Y.Doc): Y.Map<{ entity: string; theirs: Statement | null }> {
  return doc.getMap('conflicts');
}

/**
 * An entity that a draft creates beside its own. It stays listed when it has been published or
 * dropped, so that edits still on their way to it have somewhere to land.
 */
export interface ExtraEntity {
  type: EntityType;
  published?: boolean;
  dropped?: boolean;
}

export function entitiesIn(doc: Y.Doc): Y.Map<ExtraEntity> {
  return doc.getMap('entities');
}

/** The entities listed that make sense, from the work down and then in the order of their making. */
export function extraEntitiesIn(doc: Y.Doc): (ExtraEntity & { id: string })[] {
  const rank = ({ type }: ExtraEntity): number => ENTITY_TYPES.indexOf(type);
  return [...entitiesIn(doc)]
    .map(([id, other]) => ({ ...other, id }))
    .filter((other) => rank(other) >= 0 && isId(other.id))
    .sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
}

export const isId = (text: string): boolean => /^[\w-]{1,100}$/.test(text);

export function settingsIn(doc: Y.Doc): Y.Map<unknown> {
  return doc.getMap('settings');
}

/** The kind of material that an editor has chosen for the form, if any. */
export function materialIn(doc: Y.Doc): Material | undefined {
  return MATERIALS.find((material) => material === settingsIn(doc).get('material'));
}

/** The last publishing of a draft, of which everyone in it is told. */
export interface Published {
  by: string;
  summary: string;
  at: string;
}

export function publishedIn(doc: Y.Doc): Published | undefined {
  const { by, summary, at } = (settingsIn(doc).get('published') ?? {}) as Partial<Published>;
  return typeof by === 'string' && typeof summary === 'string' && typeof at === 'string'
    ? { by, summary, at }
    : undefined;
}

const insertsOf = (text: Y.XmlText): unknown[] =>
  (text.toDelta() as { insert: unknown }[]).map(({ insert }) => insert);

function textIn(text: unknown): string | undefined {
  if (!(text instanceof Y.XmlText)) return typeof text === 'string' ? text : undefined;
  const inserts = insertsOf(text);
  const paragraphs = inserts.every((insert) => insert instanceof Y.XmlText);
  return inserts.map((insert) => textIn(insert) ?? '').join(paragraphs ? '\n' : '');
}

/** One Slate paragraph. An editor cannot open a text that has none. */
function newText(text: string): Y.XmlText {
  const [root, paragraph] = [new Y.XmlText(), new Y.XmlText()];
  paragraph.setAttribute('type', 'paragraph');
  paragraph.insert(0, text);
  root.insertEmbed(0, paragraph);
  return root;
}

/** Changes only the characters that differ, so that carets elsewhere in the text stay put. */
export function setText(statement: DraftStatement, text: string): void {
  const root = statement.get('text');
  if (textIn(root) === text) return;
  const [paragraph, more] = root instanceof Y.XmlText ? insertsOf(root) : [];
  if (!(paragraph instanceof Y.XmlText) || more) return void statement.set('text', newText(text));
  const [old, now] = [[...textIn(paragraph)!], [...text]];
  let kept = 0;
  while (old.length > 0 && old.at(-1) === now.at(-1)) [old, now].forEach((side) => side.pop());
  while (old.length > 0 && old[0] === now[0]) kept += (old.shift(), now.shift()!).length;
  paragraph.delete(kept, old.join('').length);
  paragraph.insert(kept, now.join(''));
}

/** Makes a statement of the draft read as given, adding it if need be. */
export function writeStatement(doc: Y.Doc, entity: string, statement: Statement): void {
  doc.transact(() => {
    const statements = statementsIn(doc);
    let fields = statements.get(statement.id);
    if (!(fields instanceof Y.Map)) {
      fields = statements.set(statement.id, new Y.Map([['entity', entity]]));
    }
    for (const name of PLAIN_FIELDS) {
      const value = statement[name];
      if (JSON.stringify(fields.get(name)) === JSON.stringify(value)) continue;
      if (value === undefined) fields.delete(name);
      else fields.set(name, value);
    }
    if (statement.text === undefined) fields.delete('text');
    else setText(fields, statement.text);
  });
}

/** A statement as it stands in the draft. Any client may have written it, so it is unchecked. */
export function readStatement(id: string, fields: DraftStatement): Record<string, unknown> {
  const read: Record<string, unknown> = { id };
  const keep = (name: string, value: unknown): void => {
    if (value !== undefined && value !== null) read[name] = value;
  };
  for (const name of PLAIN_FIELDS) keep(name, fields.get(name));
  keep('text', textIn(fields.get('text')));
  return read;
}
