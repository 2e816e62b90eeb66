import type { Inputs } from '../inputs.ts';
import { prepare, type Preparation, type Specimens } from '../prepare.ts';
import type { Study } from '../spec/study.ts';

/** The specimens of a study file, from its own folder or from those of its campaigns. */
export async function prepareStudy(
  study: Study,
  inputs: Inputs,
  preparation: Preparation = {},
): Promise<{ study: Study; specimens: Specimens }> {
  if (!study.campaigns) return { study, specimens: await prepare(study, inputs, preparation) };
  return (await import('./combine.ts')).combineCampaigns(study, study.campaigns, inputs, preparation);
}
