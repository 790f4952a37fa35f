// Class numbers, each under the broader classes that its notation implies (Yee 10).
import type { IncomingEntity, IncomingValue } from '../../../rules/incoming/description.ts';
import { DDC_CAPTIONS, LCC_CAPTIONS } from '../../../rules/vocabularies/class-captions.ts';
import { UDC_CAPTIONS } from '../../../rules/vocabularies/class-captions.ts';
import { from, piecesOf, tagged, type Field } from './field.ts';
import { texts } from './names.ts';

interface Classification {
  scheme: string;
  captions: Map<string, string[]>;
  /** The number in a subfield, and then the classes above it. None, if it is no number of the scheme. */
  classesOf: (written: string) => (string | undefined)[];
}

/** An 050 also takes shelf numbers, such as "MLCS 83/1234" and "SDA 12345", which mean no subject. */
function lccClasses(written: string): (string | undefined)[] {
  const [, letters = '', number = '', cutter = ''] =
    /^([A-Z]{1,3}) ?([1-9]\d{0,3}(?:\.\d+)?)(?![\d/]) ?(\.[A-Z]\d+)?/.exec(written) ?? [];
  // Law has a subclass of three letters for each country and state.
  const listed =
    letters.startsWith('K') && !LCC_CAPTIONS.has(letters) ? letters.slice(0, 2) : letters;
  return LCC_CAPTIONS.has(listed) ? [letters + number + cutter, listed, letters[0]] : [];
}

/** Slashes and primes mark where a Dewey number may be cut short. */
function deweyClasses(written: string): (string | undefined)[] {
  const [number, hundreds, tens, units] =
    /^(\d)(\d)(\d)(?!\d)(?:\.\d+)?/.exec(written.replace(/[/']/g, '').replace(/ ?\. ?/, '.')) ?? [];
  return number ? [number, hundreds! + tens + units, `${hundreds}${tens}0`, `${hundreds}00`] : [];
}

/** Only the main number is taken, without the signs that add a place, a time or a form. */
function udcClasses(written: string): (string | undefined)[] {
  const [number, first] = /^(\d{1,3})(?:\.\d{1,3})*(?!\d)/.exec(written) ?? [];
  return number && UDC_CAPTIONS.has(number.charAt(0)) ? [number, first, number[0]] : [];
}

const CLASSIFICATIONS: Record<string, Classification> = {
  '050': { scheme: 'LCC', captions: LCC_CAPTIONS, classesOf: lccClasses },
  '080': { scheme: 'UDC', captions: UDC_CAPTIONS, classesOf: udcClasses },
  '082': { scheme: 'DDC', captions: DDC_CAPTIONS, classesOf: deweyClasses },
};

function classNumber({ scheme, captions, classesOf }: Classification, written: string) {
  return [...new Set(classesOf(written))].reduceRight<IncomingEntity | undefined>(
    (broader, number = '') => ({
      type: 'discipline',
      values: [
        ...texts('name', number),
        ...texts('caption', captions.get(number)?.join('--')),
        ...texts('scheme', scheme),
        ...(broader ? [{ element: 'broader', to: broader }] : []),
      ],
    }),
    undefined,
  );
}

export function classNumbersIn(fields: Field[]): IncomingValue[] {
  return tagged(fields, Object.keys(CLASSIFICATIONS).join(' ')).flatMap((field) => {
    const [piece] = piecesOf(field, 'a');
    const to = piece && classNumber(CLASSIFICATIONS[field.tag]!, piece.text);
    return to ? from(field, [piece], { element: 'discipline', to }) : [];
  });
}
