import { text } from '../../core/text.ts';
import { AXIAL, axialMethod, evaluateAxial, SECTION_CONVENTIONS, strengthFrom } from '../axial.ts';
import { defineKind } from '../define-kind.ts';
import { ACROSS_THE_GRAIN, ALONG_THE_GRAIN, ANY_COMPRESSION, ON_FASTENERS } from '../phrases.ts';

/** Small prisms stand at least this many widths high, so such an h may be no side of the section. */
const STANDING = 1.5;

export const compressionParallel = defineKind({
  ...AXIAL,
  name: 'compression-parallel',
  title: text('Compression tests parallel to the grain', 'Druckversuche in Faserrichtung'),
  quantities: {
    E_c: {
      unit: 'N/mm²',
      role: 'stiffness',
      title: text('Modulus in compression', 'Druck-Elastizitätsmodul'),
      aliases: ['E_c0'],
      plausible: [1000, 40000],
    },
  },
  signs: {
    words: [...ALONG_THE_GRAIN, ...ANY_COMPRESSION],
    standards: ['EN 408'],
    quantities: [['f_c', 'b'], ['E_c']],
    shapes: ['softening', 'brittle'],
    against: [...ACROSS_THE_GRAIN, ...ON_FASTENERS],
  },
  results: ['f_c', 'E_c'],
  conventions: [
    ...SECTION_CONVENTIONS,
    {
      path: ['derive', 'A_0'],
      value: 'b * l_tot',
      when: ({ typical }) => typical('l_tot') < typical('h'),
      doubtful: true,
      why: text(
        'The specimen is higher than long, so $h$ lies along the load and the section is width times length.',
        'Der Prüfkörper ist höher als lang; $h$ liegt daher in Lastrichtung, und der Querschnitt ist Breite mal Länge.',
      ),
    },
    {
      path: ['derive', 'A_0'],
      value: 'b * h',
      when: ({ has, typical }) => !has('l_tot') && !has('d') && typical('h') >= STANDING * typical('b'),
      doubtful: true,
      why: text(
        '$h$ is a side of the section, and not the height of the standing specimen.',
        '$h$ ist eine Seite des Querschnitts und nicht die Höhe des stehenden Prüfkörpers.',
      ),
    },
  ],
  otherFailures: /knick|buckl|stabilit|kipp/i,
  outputs: ['F_max', 'E_c'],
  derivations: (has) => strengthFrom('f_c', has),
  evaluate: (curve, inputs) => evaluateAxial('E_c', curve, inputs),
  method: axialMethod('c'),
});
