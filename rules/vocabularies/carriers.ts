import { memoize } from '../text/memoize.ts';
import { terms } from './terms.ts';

export const MEDIA = terms(`audio; computer; microform; microscopic; projected; stereographic;
  unmediated; video`);

const OPTICAL_DISCS = [
  ...terms('CD; CD-R; CD+R; CD-RW; CD+RW').flatMap((disc) =>
    terms('audio; data; program; text').map((content) => `${disc} (${content})`),
  ),
  ...terms('DVD; DVD-R; DVD+R; DVD-RW; DVD+RW').flatMap((disc) =>
    terms('audio; data; program; recorded video; text; video').map((use) => `${disc} (${use})`),
  ),
];

const VIDEOCASSETTES = terms(`beta; betacam; betacam SP; betacam SX; D-1; D-2; D-5; digital betacam;
  DVCAM; DVCPRO; DVCPRO 50; DVCPRO HD; DVCPRO P; ED beta; HD D-5; HDCAM; HDCAM SR; M-II; SP;
  super-VHS; U-matic; VHS`).map((format) => `${format} videocassette`);

/** Yee 5.3.3 and the RDA carrier types. */
export const CARRIERS: readonly string[] = [
  ...OPTICAL_DISCS,
  ...VIDEOCASSETTES,
  ...terms(`45 rpm disc; 78 rpm disc; Blu-ray; braille; large print; LaserDisc; LP; aperture card;
    audio cartridge; audio cylinder; audio disc; audio roll; audiocassette; audiotape reel; box; card;
    cartridge; film cartridge; film cassette; microfilm roll; video cartridge;
    cassette; CD; CD-ROM; CED videodisc; computer disc; computer print-out; cylinder; disc;
    disc cartridge; downloadable audio file; downloadable text file; downloadable video file; DVD;
    DVD-ROM; EIAJ videoreel; file; film reel; film slip; filmstrip; filmstrip cartridge; flipchart;
    laser optical CAV videodisc; laser optical CLV videodisc; media player; microfiche;
    microfiche cassette; microfilm cartridge; microfilm cassette; microfilm reel; microfilm slip;
    microopaque; microscope slide; miniature score; object; online resource; overhead transparency;
    pamphlet; photocopy; photoprint; quadruplex videoreel; reel; roll; sheet; slide;
    sound media player; stereograph card; stereograph reel; streaming audio file;
    streaming video file; tape cartridge; tape reel; text file; Type A videoreel; Type B videoreel;
    Type C videoreel; VCD videodisc; VHD videodisc; videocassette; videodisc; videotape reel;
    volume`),
].sort((a, b) => a.localeCompare(b, 'en'));

const CARRIER_TYPES: [carriers: RegExp, type: string][] = [
  [/^(?:CD|LP|\d+ rpm disc|(?:CD|DVD)\S* \(audio\))$/, 'audio disc'],
  [/^(?:DVD|Blu-ray|LaserDisc|DVD\S* \(.*video\)|.+ videodisc)$/, 'videodisc'],
  [/^(?:CD|DVD)(?:-ROM|\S* \(\w+\))$/, 'computer disc'],
  [/. videocassette$/, 'videocassette'],
  [/. videoreel$/, 'videotape reel'],
  [/^(?:downloadable|streaming) /, 'online resource'],
  [/^(?:large print|braille|pamphlet|miniature score)$/, 'volume'],
];

/** The RDA carrier type that a narrower term stands under: an LP is an audio disc. */
export const carrierTypeOf = memoize(
  (carrier) => CARRIER_TYPES.find(([carriers]) => carriers.test(carrier))?.[1] ?? carrier,
);

export const BROADCAST_STANDARDS = terms('HDTV; NTSC; PAL; SECAM');
export const RECORDING_TYPES = terms('analog; digital; magnetic; optical');
export const CHANNELS = terms('mono; stereo; quadraphonic; surround');
export const POLARITIES = terms('mixed polarity; negative; positive');

export const PROCESSES = terms(`blueline; blueprint; Braillo; collotype; daguerreotype; engraving;
  etching; holograph; lithograph; manuscript; photocopy; photoengraving; photogravure; plate copy;
  press braille; print; printout; solid dot; swell paper; thermoform; typescript; white print;
  woodcut`);

export const BASE_MATERIALS = terms(`acetate; Bristol board; canvas; cardboard; ceramic;
  cotton cloth; diacetate; glass; hardboard; illustration board; ivory; leather; linen; metal;
  nitrate; paper; parchment; plaster; plastic; polyester; porcelain; safety base; shellac; silk;
  skin; stone; synthetic; textile; triacetate; vellum; vinyl; wax; wood`);

export const APPLIED_MATERIALS = terms(`acrylic paint; chalk; charcoal; crayon; diazo; dye; gouache;
  ink; mixed; oil paint; pastel; pencil; plaster; silver halide; tempera; vesicular; watercolour`);

export const GENERATIONS = terms(`composite duplicate; composite master; derivative master;
  disc master; duplicate; duplicate picture; duplicate track; examination; first generation; master;
  master tape; mixed generation; mother; original; picture master; printing master; reference print;
  rerecorded track; second generation, master copy; second generation, show copy; service copy;
  stamper; tape duplication master; test pressing; thumbnail; track master; view; viewing copy`);

export const FILE_FORMATS =
  terms(`Access; ARC/INFO; ASCII; CAD; E00; EPUB; Excel; GIF; GIS; HTML; JPEG;
  Lotus; MID/MIF; MP3; MPEG-4; MS Word; PDF; Quicktime; Real audio; Real video; RTF; SACD; SGML;
  SVCD; TIFF; WAV; Windows media; Word Perfect; XHTML; XML`);

export const TOOLS = terms(`audio player; audiovisual player; computer; microform reader;
  microscope; projector; stereoscope; viewer`);
