import { text } from '../../core/text.ts';
import { AXIAL, axialMethod, evaluateAxial, SECTION_CONVENTIONS, strengthFrom } from '../axial.ts';
import { defineKind } from '../define-kind.ts';
import { ON_FASTENERS } from '../phrases.ts';

export const tension = defineKind({
  ...AXIAL,
  name: 'tension',
  title: text('Tension tests', 'Zugversuche'),
  quantities: {
    E_t: {
      unit: 'N/mm²',
      role: 'stiffness',
      title: text('Modulus in tension', 'Zug-Elastizitätsmodul'),
      aliases: ['E_t0'],
      plausible: [50, 250000],
    },
  },
  signs: {
    // "Tension" alone is part of "extension", and a tensile strength is stated for every fastener.
    words: [
      ...['zugversuch', 'zugprüf', 'zugprobe', 'längszug', 'zug parallel', 'zugfestigkeit parallel', 'essai de traction'],
      ...['tension test', 'tensile test', 'tension parallel', 'tension along', 'tensile strength parallel', 'tested in tension'],
    ],
    standards: ['EN 408'],
    quantities: [['f_t', 'b'], ['E_t']],
    shapes: ['brittle'],
    against: ON_FASTENERS,
  },
  results: ['f_t', 'E_t'],
  conventions: SECTION_CONVENTIONS,
  otherFailures: /einspann|spannback|klemm|\bbacke|rutsch|grip|clamp|\bjaws?\b|slipp/i,
  outputs: ['F_max', 'E_t'],
  derivations: (has) => strengthFrom('f_t', has),
  evaluate: (curve, inputs) => evaluateAxial('E_t', curve, inputs),
  method: axialMethod('t'),
});
