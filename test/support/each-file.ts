// Run before every test file, since files share a process and its modules.
import { afterAll } from 'vitest';
import { undoAll } from './folders.ts';

afterAll(undoAll);
