import type { ChannelPair } from '../core/channels.ts';
import { text } from '../core/text.ts';
import type { NumberSetting, TestKind } from './kind.ts';

export type CommonSetting = 'force_offset' | 'k_rig' | 'compliance' | 'end' | 'window_from' | 'window_to';

/** The numbers that every kind of test takes, in the units of its channels. */
export function commonSettings({ force, displacement }: ChannelPair): Record<CommonSetting, NumberSetting> {
  return {
    force_offset: { title: text('Zero offset of the load', 'Nullpunktversatz der Last'), unit: force.unit, bounds: 'any' },
    k_rig: {
      title: text('Stiffness of the rig', 'Steifigkeit der Prüfeinrichtung'),
      unit: `${force.unit}/${displacement.unit}`,
      bounds: 'positive',
    },
    compliance: {
      title: text('Compliance of the rig', 'Nachgiebigkeit der Prüfeinrichtung'),
      unit: `${displacement.unit}/${force.unit}`,
      bounds: 'any',
    },
    end: { title: text('End of the record', 'Ende der Aufzeichnung'), unit: displacement.unit, bounds: 'positive' },
    window_from: { title: text('Start of the window', 'Beginn des Auswertebereichs'), unit: null, bounds: 'share' },
    window_to: { title: text('End of the window', 'Ende des Auswertebereichs'), unit: null, bounds: 'share' },
  };
}

export const COMMON_WORDS = {
  zero: ['auto', 'start', 'contact', 'recorded'],
  travel: ['auto', 'crosshead', 'transducer'],
  jumps: ['remove', 'keep'],
};

/** For the kinds that take the highest load up to a displacement. */
export const LIMIT: NumberSetting = {
  title: text('Limit of the displacement', 'Grenze des Weges'),
  unit: 'mm',
  bounds: 'positive',
};

/** A file that holds such a number holds an earlier result, which must not fix the new one. */
export function fixesOutput({ settings, outputs }: TestKind, name: string): boolean {
  return Object.hasOwn(settings, name) && outputs.includes(name);
}
