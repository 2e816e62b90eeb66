import { InputError, suggest } from '../core/notice.ts';
import { concat, text } from '../core/text.ts';
import { bearingDeformation } from './bearing/deformation.ts';
import { saturation } from './bearing/saturation.ts';
import { foschi } from './embedding/foschi.ts';
import { embeddingCurveBlass2006 } from './embedding/screw-curve.ts';
import * as embedding from './embedding/strength.ts';
import { stiffnessEhlbeckColling } from './glulam/stiffness.ts';
import { jointEn1995, slipEn1995 } from './joint/en-1995.ts';
import * as fastener from './joint/fastener.ts';
import { joint } from './joint/joint.ts';
import { splittingToughness } from './joint/toughness.ts';
import { jointEstimate, jointYield } from './joint/yield.ts';
import type { Model } from './model.ts';
import { reinforcedBeam } from './shear/reinforced-beam.ts';
import { shearReinforcementEta } from './shear/reinforcement-eta.ts';
import * as repair from './shear/repair.ts';
import * as shear from './shear/strength.ts';
import { withdrawalBlass2006 } from './withdrawal/blass-2006.ts';
import { withdrawalEn1995 } from './withdrawal/en-1995.ts';
import { withdrawalEn1995Of2025 } from './withdrawal/en-1995-2025.ts';
import { withdrawalPower } from './withdrawal/power.ts';

// prettier-ignore
export const MODELS: readonly Model[] = [
  withdrawalBlass2006,
  withdrawalEn1995,
  withdrawalEn1995Of2025,
  withdrawalPower,
  ...Object.values(embedding),
  foschi,
  embeddingCurveBlass2006,
  saturation,
  bearingDeformation,
  ...Object.values(shear),
  ...Object.values(repair),
  shearReinforcementEta,
  reinforcedBeam,
  ...Object.values(fastener),
  jointEn1995,
  slipEn1995,
  jointYield,
  jointEstimate,
  joint,
  splittingToughness,
  stiffnessEhlbeckColling,
];

export function modelNamed(name: string, others: readonly string[] = []): Model {
  const model = MODELS.find((candidate) => candidate.name === name);
  if (model) return model;
  const unknown = text('There is no model "{name}". ', 'Es gibt kein Modell „{name}“. ', { name });
  throw new InputError('no-model', concat(unknown, suggest(name, [...others, ...MODELS.map((candidate) => candidate.name)])));
}
