// An entity's statements as its row holds them, which is under half the size of their plain JSON.
import { ELEMENTS } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import { sql, type Sql } from '../database/sql.ts';

/** Ids that were made together differ only after this many characters. */
const SHARED = 13;

/**
 * An id is a number if it counts on from the id before, and else whole. An element is its place
 * in the table. An order key is 0 if it is the usual one for its place. Then come a text, or else
 * 0 and a target, and any other fields.
 */
type Packed = [id: Id, element: number | string, order: string | 0, ...rest: unknown[]];
type Id = string | number;

const KEYS = [...new Set(Object.values(ELEMENTS).flatMap((rows) => rows.map(({ key }) => key)))];
const CODES = new Map(KEYS.map((key, code) => [key, code]));

const DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';
const COUNTERS = [...DIGITS].flatMap((a) =>
  [...DIGITS].flatMap((b) => [...DIGITS].map((c) => a + b + c)),
);
const VALUES = Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
const ORDERS = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'].map(
  (one) => `a${one}`,
);

function countIn(id: string): number | undefined {
  if (id.length !== SHARED + 3) return undefined;
  let count = 0;
  for (let i = SHARED; i < id.length; i++) {
    const value = VALUES[id.charCodeAt(i)] ?? -1;
    if (value < 0) return undefined;
    count = count * DIGITS.length + value;
  }
  return count;
}

function packedId(id: string, before: string): Id {
  const [count, earlier] = [countIn(id), countIn(before)];
  const follows =
    count !== undefined && earlier !== undefined && id.startsWith(before.slice(0, SHARED));
  return follows ? count - earlier : id;
}

const unpackedId = (id: Id, before: string): string =>
  typeof id === 'string' ? id : before.slice(0, SHARED) + COUNTERS[countIn(before)! + id]!;

export function packStatements(entity: string, statements: readonly Statement[]): string {
  let before = entity;
  const rows = statements.map((statement, place): Packed => {
    const { id, element, order, text, target, ...others } = statement;
    const row: Packed = [
      packedId(id, before),
      CODES.get(element) ?? element,
      order === ORDERS[place] ? 0 : order,
      text ?? 0,
    ];
    const more = Object.values(others).some((one) => one !== undefined);
    if (target !== undefined || more) row.push(target === undefined ? null : packedId(target, id));
    if (more) row.push(others);
    before = id;
    return row;
  });
  return JSON.stringify(rows);
}

/** The fields come in the order in which the log has them. */
export function unpackStatements(entity: string, json: string): Statement[] {
  let id = entity;
  return (JSON.parse(json) as Packed[]).map((row, place) => {
    const [text, target, others] = [row[3], row[4], row[5]] as [
      string | 0,
      Id | null | undefined,
      object?,
    ];
    id = unpackedId(row[0], id);
    const element = typeof row[1] === 'number' ? KEYS[row[1]]! : row[1];
    const order = row[2] === 0 ? ORDERS[place]! : row[2];
    const statement: Statement = { id, element, order };
    if (text !== 0) statement.text = text;
    if (target !== undefined && target !== null) statement.target = unpackedId(target, id);
    return others ? Object.assign(statement, others) : statement;
  });
}

/** A condition on a row of `entities`. */
export function hasElement(element: string): Sql {
  const code = CODES.get(element);
  return sql`(instr(statements, ${`,${code},`})
    AND EXISTS (SELECT 1 FROM json_each(statements) WHERE value ->> 1 = ${code}))`;
}
