import type { Simulation } from './simulation.ts';

export const SIMULATIONS: Record<string, () => Promise<Simulation>> = {
  joint: async () => (await import('./joint/simulation.ts')).jointSimulation,
  glulam: async () => (await import('./glulam/simulation.ts')).glulamSimulation,
};
