import { SOURCES } from '../../core/sources.ts';
import { text } from '../../core/text.ts';
import { closedForm, constants } from '../model.ts';

export const stiffnessEhlbeckColling = closedForm({
  name: 'stiffness-ehlbeck-colling',
  title: text(
    'Modulus of elasticity of a board section from density and knots',
    'Elastizitätsmodul eines Brettabschnitts aus Rohdichte und Ästigkeit',
  ),
  citation: text('Ehlbeck and Colling (1987), Eq. 3', 'Ehlbeck und Colling (1987), Gl. 3'),
  sources: [SOURCES.ehlbeckColling],
  level: 'mean',
  inputs: { rho_0: { unit: 'kg/m³' }, KAR: { unit: null, range: [0, 1], signed: true } },
  // The source has 38963 per g/cm³.
  parameters: constants({ e_0: -2695, e_rho: 38.963, e_k: 8756 }),
  outputs: { E: { unit: 'N/mm²' } },
  steps: { E: 'e_0 + e_rho * rho_0 - e_k * KAR' },
});
