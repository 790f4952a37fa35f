// The role that the words of a $i stand for: what the record's work is to the one that it names.

/** The first that fits counts. */
const ROLE_BY_WORDS: [words: RegExp, role: string][] = [
  [/(motion picture|television|film) adaptation of/i, 'moving image adaptation'],
  [/adapted as|dramati[sz]ed as|noveli[sz]ed as|remade as/i, 'adapted as'],
  [/dramati[sz]ation of/i, 'dramatization'],
  [/noveli[sz]ation of/i, 'novelization'],
  [/parody of/i, 'parody'],
  [/remake of/i, 'remake'],
  [/paraphrase of/i, 'paraphrase'],
  [/imitation of/i, 'imitation'],
  [/verse adaptation of/i, 'versification'],
  [/variations based on/i, 'musical variation'],
  [/musical setting of|music for/i, 'music for words'],
  [/libretto for|words for/i, 'words for music'],
  [
    /adaptation of|based on|basad[ao] en|adaptación|novelización|basert på|bearbeitung von/i,
    'adaptation',
  ],
  [/summary of/i, 'summary'],
  [/abstract of/i, 'abstract'],
  [/digest of/i, 'digest'],
  [/sequel to|fortsettelse av|continuación de/i, 'sequel'],
  [/prequel to/i, 'prequel'],
  [/supplement to|addenda to|appendix to|beil(?:age|\.) zu/i, 'supplement'],
  [/^supplement(?:ed by)?(?: \(\w+\))?:?$/i, 'supplemented by'],
  [/index to/i, 'index'],
  [/companion to|complemented by/i, 'companion'],
  [/(?:commentary on|analysis of|critique of|review of|guide to|description of)\b/i, 'about'],
  [/^continuation of|^continues/i, 'preceding--continues'],
  [/^continued by/i, 'succeeding--continued by'],
  [/^(?:replacement of|supersedes|revision of)/i, 'preceding--supersedes'],
  [/^(?:replaced by|superseded by|revised as)/i, 'succeeding--superseded by'],
];

export const relationshipNamed = (words = ''): string | undefined =>
  ROLE_BY_WORDS.find(([pattern]) => pattern.test(words))?.[1];
