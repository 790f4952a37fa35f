import { hash } from 'node:crypto';

const LENGTH = 11;

/** What is stored of a key that is only ever looked up whole: 66 bits of its digest. */
export const shortKey = (key: string): string => hash('md5', key, 'base64url').slice(0, LENGTH);
