// An 856 may lead to the resource, or to something about it: its contents, its cover, a review.
import { piecesOf, type Field } from './field.ts';

const ABOUT_IT =
  /table of contents|\btoc\b|^contents|inhalts(?:verzeichnis|text)|table des mati|^[ií]ndice|^innhold|\bcover\b|cubierta|portada|omslag|miniatyr|thumbnail|\breviews?\b|rezension|publisher(?:'s)? (?:description|information)|(?:contributor|author) biograph|sample (?:text|chapter)|klappentext|beskrivelse|finding aid|^(?:abstract|summary|description)$/i;

export const leadsToItself = (field: Field): boolean =>
  field.ind2 !== '2' && !piecesOf(field, '3yz').some(({ text }) => ABOUT_IT.test(text));
