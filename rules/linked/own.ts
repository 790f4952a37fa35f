// Our own terms, for what the borrowed vocabularies cannot say. None is ever renamed or withdrawn.
import type { BorrowedClass, BorrowedProperty } from './borrowed.ts';

/** A wider term is stated beside the own one, for readers that know only the wider. */
type Table<Wider> = Record<string, [definition: string, wider?: Wider]>;

const CLASSES = {
  TitleManifestation: ['The manifestations of one expression that share a title.'],
  SerialTitle: ['The run of a serial that came out under one title.'],
  Conference: ['A named meeting, exhibition or festival.', 'CorporateBody'],
  FictitiousCharacter: ['An invented character, credited or written about.'],
  PerformingAnimal: ['An animal that is credited by name.'],
  Object: ['A material thing, as a subject.', 'Concept'],
  Event: ['Something that happened, as a subject.', 'Concept'],
  Discipline: ['A field of study, named by a class number.', 'Concept'],
} satisfies Table<BorrowedClass>;

const LINKS = {
  principalCreator: ['The one chiefly responsible, whose name opens the heading.', 'creator'],
  issuedBy: ['A publisher, distributor or broadcaster.', 'relatedAgentOfResource'],
  heldBy: ['A present or former owner or custodian.', 'relatedAgentOfResource'],
  containedIn: ['An anthology, series or volume that holds the work.', 'isPartOfResource'],
  inSeries: ['The series in which it was issued.', 'isPartOfResource'],
  madeInPreparing: ['The work for which it is a study or draft.', 'relatedResourceOfResource'],
  materialFrom: ['The work of which it is a trailer or outtakes.', 'relatedResourceOfResource'],
  titleOf: ['The expression that appeared under this title.'],
  hasTitle: ['A title-manifestation or serial title of this expression.'],
  issuedUnder: ['The title-manifestation or serial title that this manifestation bears.'],
  titleOfManifestation: ['A manifestation that bears this title.'],
  alsoContains: ['Another manifestation that is bound or issued in this copy.'],
  discipline: ['The discipline from whose point of view it was made.'],
  venue: ['A place or institution that matters to it but is not its subject.'],
  mainHeading: ['The heading with which a subdivided one begins.'],
  subdivision: ['A heading that follows the main one.'],
} satisfies Table<BorrowedProperty>;

const TEXTS = {
  qualifier: ['Words that tell a heading from another like it.'],
  term: ['A subject’s name, without its qualifier.'],
  caption: ['The meaning of a class number.'],
  scheme: ['The name of the vocabulary or classification that a heading follows.'],
  alternativeTitle: ['The part of a title that opens with “or”.'],
  earlierTitle: ['A title that the work once had.', 'variantTitleOfResource'],
  subsidiaryResponsibility: ['Who made this version, as stated.', 'statementOfResponsibility'],
  kindOfMaterial: ['What a moving image is to its source, such as a trailer.'],
  newscastDate: ['The day on which a newscast aired.'],
  newscastTime: ['The time of day at which a newscast aired.'],
  newscastFeed: ['Which of a newscast’s feeds it is.'],
  newscastEdition: ['Which regional edition of a newscast it is.'],
  dateOfPerformance: ['When it was performed; for a work, the first time.'],
  dateOfOtherPerformance: ['Another day on which it was performed or aired.'],
  dateFound: ['When a natural object was found.'],
  placeOfCreation: ['Where it was made.'],
  placeOfPerformance: ['Where it was performed; for a work, the first time.'],
  placeFound: ['Where a natural object was found.'],
  dateOfEarliestEdition: ['When the earliest edition that the catalog has of it came out.'],
  distributorAsStated: ['The place, name and date of its distributor.'],
  manufacturerAsStated: ['The place, name and date of its printer or other maker.'],
  relatedAddress: ['The address of something about it, such as its table of contents.'],
  originalDistribution: ['How a work first reached people.'],
  originalImageFormat: ['A work’s first aspect ratio or process.'],
  originalAppearance: ['How a work first looked.'],
  originalCharacteristic: ['Another trait that a work first had, such as sound.'],
  encodingOfContent: ['Whether a work is in words, music, images or another form.'],
  chronology: ['The dates of a serial’s first and last issues.', 'numberingOfSequence'],
  modification: ['How an expression differs from the work as first made.'],
  captionLanguage: ['The language of its captions.'],
  soundTrackLanguage: ['The language of its sound track.', 'languageOfResource'],
  sungLanguage: ['The language in which it is sung or spoken.', 'languageOfResource'],
  subtitleLanguage: ['The language of its subtitles.'],
  intertitleLanguage: ['The language of its intertitles.'],
  summaryLanguage: ['The language of its summaries.'],
  physicalDetails: ['Its illustrations and the like, as a physical description gives them.'],
  deviceNeeded: ['The device for using it.', 'equipmentOrSystemRequirement'],
  privateNote: ['A note for catalogers, which only a whole export has.'],
  credits: ['Those who appear or took part.', 'noteOnResource'],
  otherInformation: ['Another fact of a work’s history, such as censorship.', 'noteOnResource'],
  relationshipNote: ['How it stands to other works, in words.', 'noteOnResource'],
  illustrationNote: ['How a serial’s illustrations differ in this format.', 'noteOnResource'],
  reproductionNote: ['What was copied, when and by whom.', 'noteOnResource'],
  issnL: ['The ISSN that links all of a serial’s formats.', 'identifierForEntity'],
  publisherNumber: ['A number that its publisher gave it.', 'identifierForEntity'],
  issueNumber: ['The number on a recording’s label.', 'identifierForEntity'],
  matrixNumber: ['The number of a recording’s master.', 'identifierForEntity'],
  upc: ['Its Universal Product Code.', 'identifierForEntity'],
  barcode: ['The barcode of a piece of a copy.', 'identifierForEntity'],
  location: ['The library, room or vault where a copy is kept.'],
  callNumber: ['A copy’s call number or accession number.'],
  copyNumber: ['Which of several copies it is.'],
  holdings: ['The volumes or issues that a copy has.'],
  condition: ['Any damage to a copy.', 'noteOnResource'],
  marks: ['A copy’s signatures, bookplates and annotations.', 'noteOnResource'],
  exhibitionHistory: ['Where and when a copy was shown.', 'noteOnResource'],
  treatmentHistory: ['The conservation that a copy has had.', 'noteOnResource'],
  scheduledTreatment: ['The conservation that a copy is to have.', 'noteOnResource'],
} satisfies Table<BorrowedProperty>;

const OF_STATEMENTS = {
  statement: ['A statement about this entity that says more than its triple can.'],
  position: ['Its place among the entity’s statements of the same element, from 1.'],
  role: ['A relator term, or the type of a variant or subdivision.'],
  designation: ['The piece or number that the statement concerns.'],
  span: ['The dates for which the statement holds, as typed.'],
  language: ['The statement’s language, where no language tag can give it.'],
  script: ['The statement’s script, where no language tag can give it.'],
  nonfiling: ['The opening text that filing skips.'],
  supplied: ['True if the cataloger supplied it, and it is not on the item.'],
  provisional: ['True if an import added it, and nobody has confirmed it.'],
} satisfies Table<BorrowedProperty>;

const PROPERTIES = { ...LINKS, ...TEXTS, ...OF_STATEMENTS };

export type ClassName = BorrowedClass | keyof typeof CLASSES;
export type PropertyName = BorrowedProperty | keyof typeof PROPERTIES;

export const OWN_CLASSES: Table<BorrowedClass> = CLASSES;
export const OWN_PROPERTIES: Table<BorrowedProperty> = PROPERTIES;
