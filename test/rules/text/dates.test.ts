import { expect, test } from 'vitest';
import { dateSortKey, displayDate, understandDate } from '../../../rules/text/dates.ts';

test.each([
  ['[1971 or 1972]', 19710101, 19721231],
  ['[between 1906 and 1912?]', 19060101, 19121231],
  ['not before 1850', 18500101, undefined],
  ['not after 1492', undefined, 14921231],
  ['ca. 1960', 19600101, 19601231],
  ['[192-?]', 19200101, 19291231],
  ['c1932', 19320101, 19321231],
  ['p1989', 19890101, 19891231],
  ['©2007', 20070101, 20071231],
  ['19530405', 19530405, 19530405],
  ['1951-12-17', 19511217, 19511217],
  ['February 7, 1953', 19530207, 19530207],
  ['2001-', 20010101, undefined],
  ['1939-40', 19390101, 19401231],
  ['1135-1204', 11350101, 12041231],
  ['1215-06-15', 12150615, 12150615],
  ['1967 [i.e. 1968]', 19680101, 19681231],
])('%s is understood', (typed, earliest, latest) => {
  expect(understandDate(typed)).toEqual({ earliest, latest });
});

test('text with no date in it has no place in a sort', () => {
  expect(dateSortKey('[n.d.]')).toBeUndefined();
});

test('a structured date is shown with hyphens, and any other as typed', () => {
  expect(['19530405', '[192-?]'].map(displayDate)).toEqual(['1953-04-05', '[192-?]']);
});
