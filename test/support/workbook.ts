import { crc32, deflateRawSync } from 'node:zlib';

/** A zip archive. A part given as `{ content, size, sum }` states a false size or checksum. */
export function zip(parts) {
  const [bodies, index] = [[], []];
  let offset = 0;
  for (const [path, given] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(given.content ?? given)];
    const packed = deflateRawSync(content);
    const facts = Buffer.alloc(26);
    facts.writeUInt16LE(20, 0);
    facts.writeUInt16LE(8, 4);
    facts.writeUInt32LE(given.sum ?? crc32(content), 10);
    facts.writeUInt32LE(packed.length, 14);
    facts.writeUInt32LE(given.size ?? content.length, 18);
    facts.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    bodies.push(Buffer.from('PK\x03\x04'), facts, name, packed);
    index.push(Buffer.from('PK\x01\x02\x14\0'), facts, place, name);
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  for (const at of [8, 10]) end.writeUInt16LE(Object.keys(parts).length, at);
  end.writeUInt32LE(Buffer.concat(index).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...index, end]);
}

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const relationships = (list) =>
  `<Relationships>${list
    .map(([kind, to], i) => `<Relationship Id="rId${i}" Type="${TYPES}/${kind}" Target="${to}"/>`)
    .join('')}</Relationships>`;

/**
 * The parts of a workbook. A sheet is `{ rows, state, after }`, or only its rows. A cell is a text,
 * a number, `[number, format]`, or `{ type, xml }`.
 */
export function workbookParts(sheets, settings = '') {
  const [texts, formats] = [[], [0]];
  const placeIn = (list, one) => (list.includes(one) ? list.indexOf(one) : list.push(one) - 1);
  const cell = (value, at) => {
    if (value === null) return '';
    if (value.xml) return `<c r="${at}" t="${value.type ?? 'n'}">${value.xml}</c>`;
    if (typeof value === 'string') return `<c r="${at}" t="s"><v>${placeIn(texts, value)}</v></c>`;
    const [number, format = 0] = [value].flat();
    return `<c r="${at}" s="${placeIn(formats, format)}"><v>${number}</v></c>`;
  };
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((one, j) => cell(one, `${String.fromCharCode(65 + j)}${i + 1}`)).join('')}</row>`;
  const all = Object.entries(sheets).map(([name, one], i) => ({
    name,
    path: `worksheets/sheet${i + 1}.xml`,
    ...(one.rows ? one : { rows: one }),
  }));
  const bodies = all.map(({ path, rows, after = '' }) => [
    `xl/${path}`,
    `<worksheet><sheetData>${rows.map(row).join('')}</sheetData>${after}</worksheet>`,
  ]);
  const idOf = (format, i) => (typeof format === 'number' ? format : 164 + i);
  const own = formats.map((one, i) =>
    typeof one === 'number' ? '' : `<numFmt numFmtId="${idOf(one, i)}" formatCode='${one}'/>`,
  );
  const styles = formats.map((one, i) => `<xf numFmtId="${idOf(one, i)}"/>`);
  const names = all.map(
    ({ name, state = 'visible' }, i) => `<sheet name="${name}" state="${state}" r:id="rId${i}"/>`,
  );
  return {
    ...Object.fromEntries(bodies),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${TYPES}"><workbookPr ${settings}/><sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...all.map(({ path }) => ['worksheet', path]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst>${texts.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${own.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  };
}

export const workbook = (sheets, settings) => zip(workbookParts(sheets, settings));
