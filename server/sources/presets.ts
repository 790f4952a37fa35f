// The outside catalogs that are known by name, and how each is asked.

/** How an SRU server names what is asked of it. */
export interface SruDialect {
  version: '1.1' | '1.2';
  schema: string;
  relation: '=' | 'all';
  indexes: { isbn: string; title: string; creator: string; issn?: string; lccn?: string };
}

interface Preset {
  label: string;
  url: string;
  /** Left out for the Library of Congress's authorities, which are not asked by SRU. */
  dialect?: SruDialect;
}

export const USUAL_DIALECT: SruDialect = {
  version: '1.2',
  schema: 'marcxml',
  relation: '=',
  indexes: {
    isbn: 'bath.isbn',
    title: 'dc.title',
    creator: 'dc.creator',
    issn: 'bath.issn',
    lccn: 'bath.lccn',
  },
};

const dialect = (indexes: string, more: Partial<SruDialect> = {}): SruDialect => {
  const [isbn = '', title = '', creator = ''] = indexes.split(' ');
  return { ...USUAL_DIALECT, indexes: { isbn, title, creator }, ...more };
};

export const AUTHORITIES = 'lc-authorities';

export const PRESETS: ReadonlyMap<string, Preset> = new Map<string, Preset>(
  Object.entries({
    lc: {
      label: 'Library of Congress',
      url: 'https://lx2.loc.gov/sru/lcdb',
      dialect: USUAL_DIALECT,
    },
    dnb: {
      label: 'Deutsche Nationalbibliothek',
      url: 'https://services.dnb.de/sru/dnb',
      dialect: dialect('dnb.num dnb.tit dnb.atr', { version: '1.1', schema: 'MARC21-xml' }),
    },
    k10plus: {
      label: 'K10plus',
      url: 'https://sru.k10plus.de/opac-de-627',
      dialect: dialect('pica.isb pica.tit pica.per', { version: '1.1' }),
    },
    bnf: {
      label: 'Bibliothèque nationale de France',
      url: 'https://catalogue.bnf.fr/api/SRU',
      dialect: dialect('bib.isbn bib.title bib.author', {
        schema: 'unimarcxchange-anl',
        relation: 'all',
      }),
    },
    swisscovery: {
      label: 'swisscovery',
      url: 'https://swisscovery.slsp.ch/view/sru/41SLSP_NETWORK',
      dialect: dialect('alma.isbn alma.title alma.author'),
    },
    [AUTHORITIES]: {
      label: 'Library of Congress names, subjects and genres',
      url: 'https://id.loc.gov',
    },
  }),
);
