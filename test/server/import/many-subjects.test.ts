import { expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { exportText, readBack } from '../../support/exported.ts';
import { book } from '../../support/imported.ts';
import { marcXml } from '../../support/marc.ts';
import { everything, stub } from '../../support/withdrawn.ts';

const subjects = (line) => Array.from({ length: 1000 }, (_, i) => line(i));
const file = (...lines) => Buffer.from(marcXml([book('1', '245 10 $a Everything', ...lines)]));

test.each([
  ['plain', subjects((i) => `650 #0 $a Topic number ${i}.`)],
  ['subdivided', subjects((i) => `650 #0 $a Topic number ${i} $z Place ${i} $x History.`)],
])(
  'a record with 1,000 %s subjects loads, goes out whole, changes and is withdrawn',
  async (_kind, lines) => {
    const catalog = await TestCatalog.open();
    expect(await catalog.import(file(...lines))).toMatchObject({ created: 1, problems: [] });
    const said = () =>
      catalog
        .reader()
        .entity(catalog.group('1').works[0])
        .statements.filter(({ element }) => element === 'subject');
    expect(said()).toHaveLength(1000);
    const [{ fields }] = await readBack(await exportText(catalog, 'marcjson'));
    expect(fields.filter(({ tag }) => tag === '650')).toHaveLength(1000);
    expect(await catalog.import(file(...lines.slice(1)))).toMatchObject({
      updated: 1,
      problems: [],
    });
    expect(said()).toHaveLength(999);
    expect(await catalog.import([stub('1')])).toMatchObject({ withdrawn: 1, problems: [] });
    expect(everything(catalog).records).toEqual([]);
  },
  120_000,
);
