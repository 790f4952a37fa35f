// Files that people may take for records that Collocate reads, with what to do about each.
/* eslint-disable no-control-regex -- Signatures are made of control characters. */

type Known = [signature: RegExp, cause: string];

const SAVE_AS_SHEET = 'Open it in a spreadsheet program, and save it as .xlsx or CSV';
const EXPORT_RIS = 'Open it in Zotero, JabRef or EndNote, and export it as RIS';
const FROM_ENDNOTE = 'Export the library from EndNote as text, in the style “RefMan (RIS) Export”';
const EXPORT_MARC = 'Export the records from their system as MARC 21';
const byStylesheet = (name: string): string =>
  `Convert it to MARCXML with MarcEdit, or with the Library of Congress’s stylesheet ${name}`;

/** These are told by their first bytes, before anything is read. */
const CONTAINERS: Known[] = [
  [
    /^\xd0\xcf\x11\xe0/,
    'is an old Excel workbook (.xls), a workbook with a password, or a Word file. Save it as .xlsx with no password, or as CSV',
  ],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\(\xb5\/\xfd)/,
    'is compressed, and not by gzip. Unpack it',
  ],
  [/^\x1f\x8b/, 'is gzipped twice. Unpack it'],
  [/^.{257}ustar/s, 'is a tar archive. Unpack it'],
  [/^%PDF-/, 'is not MARC: it is a PDF'],
  [/^\{\\rtf/, 'is rich text. Save it as plain text'],
  [
    /^SQLite format 3\0/,
    'is an SQLite database, such as Calibre’s or Zotero’s own. Export CSV from its program',
  ],
  [/^\0\x01\0\0Standard (Jet|ACE) DB/, 'is an Access database. Export its table as .xlsx or CSV'],
];

const element = (names: string): RegExp => new RegExp(`<(?:\\w+:)?(?:${names})[\\s>]`);

/** These are looked for only in a file that has given no record, since some may have MARC within. */
const FORMATS: Known[] = [
  [
    element('mods|modsCollection'),
    `is MODS, which Collocate does not read. ${byStylesheet('MODS2MARC21slim.xsl')}`,
  ],
  [element('mads|madsCollection'), `is MADS, which Collocate does not read. ${EXPORT_MARC}`],
  [
    element('ONIX[Mm]essage'),
    `is ONIX, which Collocate does not read. ${byStylesheet('ONIX2MARC21slim.xsl')}`,
  ],
  [
    element('ead'),
    'is an EAD finding aid, which Collocate does not read. Convert it to MARCXML with MarcEdit, or export MARCXML from ArchivesSpace',
  ],
  [element('mets'), `is METS with no MARCXML in it. ${EXPORT_MARC}`],
  [element('TEI|teiHeader'), `is TEI, which Collocate does not read. ${EXPORT_MARC}`],
  [
    /id\.loc\.gov\/ontologies\/bibframe/,
    'is BIBFRAME, which Collocate does not read. Convert it to MARCXML with the Library of Congress’s bibframe2marc',
  ],
  [
    /urn:schemas-microsoft-com:office:spreadsheet/,
    `is an Excel 2003 XML spreadsheet. ${SAVE_AS_SHEET}`,
  ],
  [/opendocument\.spreadsheet/, `is a flat OpenDocument spreadsheet (.fods). ${SAVE_AS_SHEET}`],
  [
    /zotero\.org\/namespaces\/export/,
    'is Zotero RDF. Export the library from Zotero as CSV or RIS',
  ],
  [/<source-app[^>]*EndNote|<ref-type[\s>]/, `is EndNote XML. ${FROM_ENDNOTE}`],
  [
    /^(?:Book|Journal Article|Book Section|Edited Book)\t[^\t\n]*\t\d{4}\t/,
    `is EndNote’s tab-delimited text, which has no headers. ${FROM_ENDNOTE}`,
  ],
  [element('calibredb'), 'is Calibre’s XML catalog. Create the catalog as CSV'],
  [
    /info:srw\/schema\/5\/picaXML|^003@ [$\x1f\x9f]0|\x1e003@ /m,
    `is PICA, which Collocate does not read. ${EXPORT_MARC}`,
  ],
  [/mabxml|^(?:### )?\d{5}[a-z]M2\.0/m, `is MAB2, which Collocate does not read. ${EXPORT_MARC}`],
  [
    /^<[^]*purl\.org\/dc\/(?:elements|terms)/,
    `is Dublin Core, which Collocate does not read as XML. ${byStylesheet('DC2MARC21slim.xsl')}`,
  ],
  [
    /^<[^]*<table[\s>]/i,
    `is a web page with a table, as some programs write for Excel. ${SAVE_AS_SHEET}`,
  ],
  [/^[ \t]*@[a-z]+ ?\{[^\s,]*,/im, `is BibTeX, which Collocate does not read. ${EXPORT_RIS}`],
  [
    /^\[[^]*"(?:date-parts|container-title|citation-key)"/,
    `is CSL JSON, which Collocate does not read. ${EXPORT_RIS}`,
  ],
  [
    /^\{[^]*"books_id"/,
    'is LibraryThing’s JSON. Export the books from LibraryThing as Excel, tab-delimited text or MARC',
  ],
  [/^PMID- \d/m, `is PubMed’s text format, which Collocate does not read. ${EXPORT_RIS}`],
  [
    /^@prefix |<rdf:RDF[\s>]|^[[{][^]*"@context"/,
    `is RDF, which Collocate does not read. ${EXPORT_MARC}`,
  ],
  [
    /^\*\*\* DOCUMENT BOUNDARY \*\*\*/m,
    'is Symphony’s flat text. Export the records as MARC 21, which its catalogdump does with -om',
  ],
  [
    /^(?:LEADER|LDR|000)[ \t]+[\d ]{5}[a-z]{3}/m,
    'is a MARC record as a catalog displays it. Download it as MARC or MARCXML',
  ],
];

const among =
  (known: Known[]) =>
  (opening: string): string | undefined =>
    known.find(([signature]) => signature.test(opening))?.[1];

/** Each takes a file's opening, with one character for each byte, and continues a sentence that names the file. */
export const otherContainerOf = among(CONTAINERS);
export const otherFormatOf = among(FORMATS);
