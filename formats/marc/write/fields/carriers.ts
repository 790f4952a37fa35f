// The carrier and content type in the forms that other systems read: the 007, and RDA's terms.
import { carrierTypeOf } from '../../../../rules/vocabularies/carriers.ts';
import { terms } from '../../../../rules/vocabularies/terms.ts';
import type { AnyField, DataField } from '../../record.ts';
import { dataField } from './subfields.ts';

/** The opening of an 007, by the carrier or else its RDA type. "_" is the undefined position. */
const PHYSICAL = new Map(
  terms(`sd_f CD; sd_f CD (audio); sd_b LP; sd_c 45 rpm disc; sd_d 78 rpm disc; vd_|v DVD; vd_|s Blu-ray;
    vd_|g LaserDisc; vf_|b VHS videocassette; vf_|a beta videocassette; vf_|c U-matic videocassette;
    tb large print; tc braille; cd computer disc; cr online resource; go filmstrip; gs slide;
    gt overhead transparency; ha aperture card; hb microfilm cartridge; hc microfilm cassette;
    hd microfilm reel; he microfiche; hg microopaque; hj microfilm roll; mc film cartridge;
    mf film cassette; mr film reel; sd audio disc; se audio cylinder; sg audio cartridge; sq audio roll;
    ss audiocassette; st audiotape reel; vc video cartridge; vd videodisc; vf videocassette;
    vr videotape reel`).map((one) => one.split(/ (.*)/, 2).reverse() as [string, string]),
);
const LENGTHS: Record<string, number> = { c: 14, g: 9, h: 13, m: 23, s: 14, t: 2, v: 9 };

/** The fill character says that no attempt was made to code a position. */
export function physicalField(carrier: string | undefined): AnyField[] {
  const opening = carrier && (PHYSICAL.get(carrier) ?? PHYSICAL.get(carrierTypeOf(carrier)));
  if (!opening) return [];
  const length = LENGTHS[opening[0]!]!;
  const value = opening.replace('_', ' ').padEnd(Math.min(length, 3)).padEnd(length, '|');
  return [{ tag: '007', value }];
}

const RDA_TERMS = {
  '336': {
    source: 'rdacontent',
    terms: terms(`cartographic dataset; cartographic image; cartographic moving image;
      cartographic tactile image; cartographic tactile three-dimensional form;
      cartographic three-dimensional form; computer dataset; computer program; notated movement;
      notated music; performed movement; performed music; sounds; spoken word; still image;
      tactile image; tactile notated movement; tactile text; tactile three-dimensional form; text;
      three-dimensional form; three-dimensional moving image; two-dimensional moving image`),
  },
  '338': {
    source: 'rdacarrier',
    terms: [
      ...[...PHYSICAL].flatMap(([term, opening]) => (/^[^t].$/.test(opening) ? term : [])),
      ...terms(`card; filmstrip cartridge; flipchart; microfiche cassette; microfilm slip;
        microscope slide; object; roll; sheet; stereograph card; volume`),
    ],
  },
};

/** A term that is not RDA's is marked as local, and follows the RDA type that it stands under. */
export function termFields(tag: keyof typeof RDA_TERMS, term: string | undefined): DataField[] {
  if (!term) return [];
  const { source, terms: known } = RDA_TERMS[tag];
  const wider = tag === '338' ? carrierTypeOf(term) : term;
  return [...new Set([wider, term])].map((one) =>
    dataField(tag, '  ', ['a', one], ['2', known.includes(one) ? source : 'local']),
  );
}
