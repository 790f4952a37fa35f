import { z } from 'zod';
import { ROLES } from '../../../accounts/roster.ts';
import type * as Api from '../../api-types.ts';
import { next, shapeOf, text, time, yesOrNo } from './shape.ts';

export const account = z.object({ name: text, role: z.enum(ROLES) });

export const session = shapeOf<Api.Session>('Session')(z.object({ account: account.nullable() }));

export const accounts = shapeOf<Api.Accounts>('Accounts')(
  z.object({ accounts: z.array(account.extend({ blocked: yesOrNo, hasPassword: yesOrNo })), next }),
);

export const tokens = shapeOf<Api.Tokens>('Tokens')(
  z.object({
    tokens: z.array(z.object({ id: text, label: text.nullable(), at: time.nullable() })),
  }),
);

export const link = z.object({ link: text.describe('Sets the account’s password, once') });
export const token = z.object({ token: text.describe('It is never shown again') });
