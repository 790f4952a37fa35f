import { expect } from 'vitest';

export const refusal = (kind, words) => ({ kind, message: expect.stringContaining(words) });
