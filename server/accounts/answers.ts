// What the API says of accounts.
import { z } from 'zod';
import { next, text, time, yesOrNo } from '../../projections/answers/fields.ts';
import { ROLES } from './roles.ts';

export const account = z.object({ name: text, role: z.enum(ROLES) });
export type Account = z.infer<typeof account>;

export const session = z.object({ account: account.nullable() }).meta({ id: 'Session' });
export type Session = z.infer<typeof session>;

export const accounts = z
  .object({ accounts: z.array(account.extend({ blocked: yesOrNo, hasPassword: yesOrNo })), next })
  .meta({ id: 'Accounts' });
export type AccountList = z.infer<typeof accounts>;

/** A token is shown once, when it is made. Afterwards it is known by its id. */
export const tokens = z
  .object({
    tokens: z.array(z.object({ id: text, label: text.nullable(), at: time.nullable() })),
  })
  .meta({ id: 'Tokens' });
export type Tokens = z.infer<typeof tokens>;

export const link = z.object({ link: text.describe('Sets the account’s password, once') });
export const token = z.object({ token: text.describe('It is never shown again') });
