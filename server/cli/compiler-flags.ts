import { setFlagsFromString } from 'node:v8';

/**
 * For commands that run most of the rules on every core. With inlining, V8's optimizing compiler
 * took 29% of the processor time of an import of 7,500 real records, which are of many shapes.
 */
export function compileLightly(): void {
  setFlagsFromString('--no-turbo-inlining');
}
