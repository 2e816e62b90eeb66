import { text } from '../core/text.ts';
import type { Convention } from './kind.ts';

/** For tests in which slack comes from the rig and is no property of the specimen. */
export const ZERO_AT_CONTACT: Convention = {
  path: ['set', 'zero'],
  value: 'contact',
  when: ({ hasSlack }) => hasSlack,
  why: text(
    'The free travel at the start is play in the rig, so displacement counts from contact.',
    'Der Leerweg am Anfang ist Spiel der Prüfeinrichtung; der Weg zählt daher ab dem Kontakt.',
  ),
};
