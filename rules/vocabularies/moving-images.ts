import { terms } from './terms.ts';

export const IMAGE_FORMATS = terms(`1.33:1; 1.85:1; 2.35:1; 3D; anamorphic; Cinemiracle; Cinerama;
  Circarama; IMAX; multiprojector; multiscreen; Panavision; standard silent aperture;
  standard sound aperture; stereoscopic; techniscope; wide-screen`);

export const MATERIAL_FORMS = terms(`bloopers; commercials; electronic press kit; excerpt; excerpts;
  interviews; music; outtakes; promotional materials; radio promo; rehearsals; rushes;
  television promo; tests; theatrical promo; trailer; unedited material`);

/** In the order of the day, which is how newscasts file. */
export const TIMES_OF_DAY = terms('Morning; Midday; Evening; Night; Newsbreak; Update');

export const GENERATIONS = terms(`answer print; composite duplicate negative;
  composite masterpositive; composite original negative; CRI; double edge track;
  double edge track negative; double edge track positive; duplicate magnetic track;
  duplicate negative; duplicate picture negative; duplicate track negative; interpositive;
  kinescope negative; kinescope positive; magnetic track; masterpositive; negative;
  neopilotone sync; original magnetic track; original negative; original picture negative;
  original reversal; original track negative; original track positive; paper negative;
  paper positive; picture masterpositive; picture negative; picture positive; positive;
  positive or negative; preservation; print; rerecorded track negative; rerecorded track positive;
  reversal duplicate master; reversal duplicate negative; reversal internegative;
  successive exposure masterpositive; successive exposure negative; track masterpositive;
  track negative; track positive; work magnetic track; work picture positive; work print;
  work track; work track negative; work track positive`);

export const SOUND = terms(`sd.; opt sd.; mag sd.; mag opt sd.; si.; si. with music track; mono.;
  quad.; stereo.; Dolby; Dolby-A; Dolby SR; Dolby SR-D; DTS; SDDS; 1-track; 2-track; 3-track;
  4-track; 5-track; 6-track`);

export const COLOUR = terms(`b&w; b&w and col.; b&w (tinted); b&w (tinted and toned); b&w (toned);
  b&w with col. sequences; blue; col.; col. with b&w sequences; 2-col.; 2-col. IB; 3-col.;
  3-col. IB; cyan; hand colored; IB col.; magenta; red; sepia; stencil colored; yellow`);

export const PROJECTION = terms('non-anamorphic wide screen; scanned; scope; 3-D');

export const TELEVISION = 'television program';

export const FILM = 'Motion picture';

/** What follows the title of a film: its form, and the year in which it first came out (AMIA UT.3). */
export const filmQualifier = (television: boolean, year: string | undefined): string =>
  [television ? 'Television program' : FILM, year].filter(Boolean).join(' : ');
