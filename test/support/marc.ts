// Writes fixtures. A record is given as lines such as "245 10 $a Title / $c Author".

export function record(text, leader = '00000nam a2200000 a 4500') {
  const lines = text.split('\n').map((line) => line.trim());
  const fields = lines.filter(Boolean).map((line) => {
    const tag = line.slice(0, 3);
    if (tag < '010') return { tag, value: line.slice(4) };
    const subfields = line
      .slice(7)
      .split(/ ?\$(?=\w )/)
      .slice(1)
      .map((one) => [one[0], one.slice(2)]);
    return { tag, indicators: line.slice(4, 6).replaceAll('#', ' '), subfields };
  });
  return { leader, fields };
}

/** An 008 with a year and a language. */
export const fixed = (year, language) => `008 000101s${year}    xx            000 0 ${language} d`;

export const ofType = (type) => `00000n${type} a2200000 a 4500`;

const padded = (number, width) => String(number).padStart(width, '0');

export function iso2709({ leader, fields }, encoding = 'utf8') {
  const bodies = fields.map(({ value, indicators, subfields }) => {
    const text = value ?? indicators + subfields.map(([code, one]) => `\x1f${code}${one}`).join('');
    return Buffer.from(`${text}\x1e`, encoding);
  });
  let offset = 0;
  const directory = fields.map(({ tag }, i) => {
    const entry = tag + padded(bodies[i].length, 4) + padded(offset, 5);
    offset += bodies[i].length;
    return entry;
  });
  const base = 24 + directory.length * 12 + 1;
  const head =
    padded(base + offset + 1, 5) + leader.slice(5, 12) + padded(base, 5) + leader.slice(17);
  return Buffer.concat([
    Buffer.from(`${head}${directory.join('')}\x1e`),
    ...bodies,
    Buffer.from('\x1d'),
  ]);
}

export const marcFile = (records) => Buffer.concat(records.map((one) => iso2709(one)));

const escaped = (text) => text.replace(/[<&]/g, (one) => `&#${one.charCodeAt(0)};`);

export function marcXml(records, prefix = '') {
  const tag = (name, attributes, inside) =>
    `<${prefix}${name}${attributes}>${inside}</${prefix}${name}>`;
  const field = ({ tag: number, value, indicators, subfields }) =>
    value !== undefined
      ? tag('controlfield', ` tag="${number}"`, escaped(value))
      : tag(
          'datafield',
          ` tag="${number}" ind1="${indicators[0]}" ind2="${indicators[1]}"`,
          subfields.map(([code, one]) => tag('subfield', ` code="${code}"`, escaped(one))).join(''),
        );
  const all = records.map(({ leader, fields }) =>
    tag('record', '', [tag('leader', '', leader), ...fields.map(field)].join('\n')),
  );
  return tag('collection', '', all.join('\n'));
}
