import { expect, test } from 'vitest';
import { mended } from '../../../formats/marc/damaged-text.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { exported } from '../../support/exported.ts';
import { record } from '../../support/marc.ts';
import { jsonLines, read, warningsOf } from '../../support/readings.ts';

const warningsOn = async (tag, code, text) => {
  const fields = [{ tag, indicators: '  ', subfields: [[code, text]] }];
  return warningsOf(await read(jsonLines([{ leader: '00000nam a2200000   4500', fields }])));
};

test.each([
  ['Roy&apos;s salt &amp; sea', "Roy's salt & sea"],
  ['Mar&eacute;es &#233; e&#x301; &amp;amp; &amp;quot;', 'Marées é é & "'],
  ['Kelp $1!0!!;e(B.', 'Kelp 一山.'],
  ['(NwOJNA I MIR(B', 'Война и мир'],
  ['MarÃ©es, Royâ€™s', 'Marées, Roy’s'],
])('%s is described as %s', (text, meant) => {
  expect(mended(text)).toBe(meant);
});

test.each([
  'AT&T; R&D; Q&A',
  'https://example.org/?a=1&copy=2&reg=3',
  'Price $1,000,000',
  '$10.95 (Boxed)',
  'Kelp (New series) (Bound)',
  '(2nd ed. (Boston))',
  '«IRMÃ» e SÃO PAULO',
  'Un été\xa0» à l’île',
])('%s is left alone', async (text) => {
  expect([mended(text), await warningsOn('500', 'a', text)]).toEqual([text, []]);
});

test.each([
  ['245', 'a', '$1!;e(B', 'Field 245 has MARC-8 that lost its escapes, and is shown as “山”.'],
  ['100', 'a', 'MarÃ©e', 'Field 100 has UTF-8 that was once misread, and is shown as “Marée”.'],
  ['245', 'a', 'Mar\ufffde', 'Field 245 has \ufffd, where a character was lost'],
  ['650', 'é', 'Kelp', 'Field 650 has a subfield with the code “é”'],
  ['650', 'K', 'elp', 'Field 650 has a subfield with the code “K”'],
  ['949', ' ', 'Kelp', 'Field 949 has a subfield with the code “ ”'],
  ['6?0', 'a', 'Kelp', 'the tag “6?0”'],
])('%s $%s %s gets a warning', async (tag, code, text, warning) => {
  expect(await warningsOn(tag, code, text)).toEqual([expect.stringContaining(warning)]);
});

test('a local field may have capitals for codes', async () => {
  expect(await warningsOn('689', 'D', 's')).toEqual([]);
});

test('a title with references is one work with its plain form, and goes out as it came', async () => {
  const catalog = await TestCatalog.open();
  const titled = (number, title) =>
    record(`001 ${number}\n100 1# $a Roy, Eve.\n245 10 $a ${title}`);
  await catalog.import([
    titled(1, 'Neptune&apos;s kelp &amp; sand.'),
    titled(2, "Neptune's kelp & sand."),
  ]);
  expect(catalog.headings('work')).toEqual(["Roy, Eve. Neptune's kelp & sand"]);
  expect(await exported(catalog, '1', /^245/)).toEqual([
    '245 10 $a Neptune&apos;s kelp &amp; sand.',
  ]);
});
