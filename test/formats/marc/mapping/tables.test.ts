// Every rule's example is read, and what it gives is written to a new record and read back.
import { beforeAll, expect, test } from 'vitest';
import { describe, identify } from '../../../../formats/marc/mapping/describe.ts';
import { CODE_RULES } from '../../../../formats/marc/mapping/tables/code-rules.ts';
import { OTHER_NOTE, TEXT_RULES } from '../../../../formats/marc/mapping/tables/text-rules.ts';
import { WORD_RULES } from '../../../../formats/marc/mapping/tables/word-rules.ts';
import { TestCatalog } from '../../../support/catalog.ts';
import { exportedRecords } from '../../../support/exported.ts';
import { ofType, record } from '../../../support/marc.ts';

const RULES = [...TEXT_RULES, OTHER_NOTE, ...WORD_RULES, ...CODE_RULES];

function exampleOf({ example: [text] }) {
  const [, type = 'am', fields] = /^(?:LDR (..)\n?)?(.*)$/s.exec(text);
  return record(/^245/m.test(fields) ? fields : `245 00 $a Lakes\n${fields}`, ofType(type));
}

const described = (marc) => describe(marc, identify(marc));
const textsIn = (values, element) =>
  values.flatMap((one) => (one.element === element ? one.text : []));
const at = (description, level) => description[level === 'serial-title' ? 'serialTitle' : level];

const written = new Map();

beforeAll(async () => {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((b) =>
    RULES.map((rule, i) => {
      const own = (level) =>
        rule.level === level ? { [rule.element]: [[rule.example[1], { roles: rule.roles }]] } : {};
      const content = textsIn(described(exampleOf(rule)).expression, 'content').slice(0, 1);
      const work = b.add('work', { title: `Lakes ${i}`, ...own('work') });
      const expression = b.add('expression', { work, content, ...own('expression') });
      const embodies =
        rule.level === 'serial-title'
          ? b.add('serial-title', { expression, title: `Lakes ${i}`, ...own('serial-title') })
          : expression;
      return b.add('manifestation', {
        embodies,
        title: `Lakes ${i}`,
        extent: '1 piece',
        ...own('manifestation'),
      });
    }),
  );
  for (const marc of await exportedRecords(catalog))
    written.set(RULES[ids.indexOf(marc.fields[0].value)], marc);
});

const cases = RULES.map((rule) => [rule.example[0].replaceAll('\n', ' | '), rule.element, rule]);

test.each(cases)('%s gives its %s', (_fields, element, rule) => {
  expect(textsIn(at(described(exampleOf(rule)), rule.level), element)).toContain(rule.example[1]);
});

test.each(cases)('what %s gives is written, and read back as the %s', (_fields, element, rule) => {
  const description = described(written.get(rule));
  const values = [...at(description, rule.level), ...description.titles];
  expect(textsIn(values, element)).toContain(rule.example[1]);
});
