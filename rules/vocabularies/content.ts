import { terms } from './terms.ts';

export const MODES_OF_ISSUANCE = terms(`issued as a single unit; issued in successive parts;
  issued in two or more parts simultaneously; issued as an integrating resource`);

export const DISTRIBUTION_METHODS = terms(`broadcast on cable television;
  broadcast on network television; distributed in the home video market;
  distributed over the internet; never published, distributed or broadcast; published;
  theatrically distributed`);

export const ENCODINGS = terms(`cartographic; computer database; computer dataset;
  computer program; linguistic (words); movement; moving image; multimedia; music; realia; sound;
  still image; three-dimensional form; web site`);

export const FORMS = terms(`abstract/summary; activity card; album; anthem; anthology;
  art original; art original graphic; art original three-dimensional form; art video;
  autobiography; ballad; ballet; bibliography; biography; bluegrass music; blues; calendar;
  canon and round; cantata; canzona; card game; carol; catalog; chaconne; chance composition;
  chanson, polyphonic; chant; chart; chorale; chorale prelude; collage; comedy; comic strip;
  computer game; concerto; concerto grosso; conference publication; country music; dance;
  dance form; database; dictionary; diorama; directory; discography; drama; drawing; encyclopedia;
  equipment; essay; fantasia; festschrift; fiction; film; filmography; flash card; folk music;
  folktale; fugue; game; gospel music; government publication; humor, satire, etc.; icon; index;
  instruction; interview; jazz; journal/periodical; language instruction; law report and digest;
  lecture; legal article; legal case and case notes; legislation; letters; lithograph; madrigal;
  march; mass; mazurka; memoir; minuet; model; monographic series; motet; motion picture music;
  multimedia; multiple forms; musical revue and comedy; news; newspaper; nocturne; non-fiction;
  notturni; novel; opera; oral history; oratorio; overture; painting; part-song; passacaglia;
  passion music; patent document; pavan; photograph; picture; playing card; poetry; polonaise;
  popular music; portfolio; postcard; poster; prelude; print; program music; programmed text;
  puzzle; radio program; radiograph; ragtime music; reference work; rehearsal; religious text;
  requiem; review; rhapsody; ricercar; rock music; rondo; serial; short story; sketchbook; sonata;
  song; speech; square dance music; standards/specifications; statistics; study and exercise;
  suite; survey of literature in a subject area; symphonic poem; symphony; technical drawing;
  technical report; television program; thesis; three-dimensional form; toccata; toy; treaty;
  trio-sonata; updating loose-leaf; variation; wall chart; waltz; web site`);

/** Yee 2.2.13, with the RDA content types that it lacks. */
export const CONTENT_TYPES = terms(`art reproduction; atlas; audiobook; cartographic dataset;
  cartographic image; cartographic model; cartographic moving image; cartographic tactile image;
  cartographic tactile three-dimensional form; cartographic three-dimensional form; choir book;
  chorus score; close score; computer dataset; computer program; condensed score; conductor part;
  diagram; globe; manuscript; map; notated movement; notated music; overhead transparencies; part;
  performed movement; performed movement moving image; performed music;
  performed music moving image; piano score; profile; remote-sensing image; score; section;
  serial with changed title; sheet music; sounds; spoken word; spoken word moving image;
  still image; study print; table book; tactile image; tactile music; tactile notated movement;
  tactile text; tactile three-dimensional form; text; three-dimensional form;
  three-dimensional moving image; two-dimensional moving image; view; vocal score`);

/** Modifications that lose something of the work, and that readers are warned of (Yee 2.1.1). */
export const DAMAGING_MODIFICATIONS = terms(`abridged edition; simplified edition; short version;
  black and white copy of work originally issued in color; colorized version;
  wide-screen film not letterboxed`);

export const MODIFICATIONS: readonly string[] = [
  ...DAMAGING_MODIFICATIONS,
  ...terms(`annotated edition; arrangement; art reproduction; different sound track version;
    dubbed version; edition in parts; edition with accompaniment;
    edition with biographical or critical material; edition with commentary; enlarged edition;
    first edition; illustrated edition; long version; musical transcription; performance;
    rebroadcast; reissue; rerelease; restored version; revised edition; score; subtitled version;
    translation`),
].sort();

export const APPENDAGES = terms(`advertisements; annotations; behind-the-scenes documentary footage;
  bibliographical references; bibliography; biographical information; charts; coats of arms;
  commentary; critical material; discography; ethnological information; facsimiles; filmography;
  foreword; forms; genealogical tables; historical information; illuminations; illustrations;
  index; instructional materials; introductory material; libretto; maps; music; outtakes;
  photo galleries; photographs; plans; plates; portraits; preface; samples; technical information;
  text; thematic index; trailers`);

export const LOCAL_SCHEME = 'local';
export const SCHEMES = terms(`LCSH; LCGFT; CYAC; FAST; MeSH; DDC; LCC; ${LOCAL_SCHEME}`);
