import { InputError, suggest } from '../core/notice.ts';
import { registerQuantities } from '../core/quantities.ts';
import { concat, text } from '../core/text.ts';
import type { TestKind } from './kind.ts';
import { bending } from './kinds/bending.ts';
import { compression } from './kinds/compression.ts';
import { compressionParallel } from './kinds/compression-parallel.ts';
import { connection } from './kinds/connection.ts';
import { cyclic } from './kinds/cyclic.ts';
import { embedding } from './kinds/embedding.ts';
import { fastenerBending } from './kinds/fastener-bending.ts';
import { shear } from './kinds/shear.ts';
import { table } from './kinds/table.ts';
import { tension } from './kinds/tension.ts';
import { withdrawal } from './kinds/withdrawal.ts';

const kinds: TestKind[] = [];

/** Makes a kind and its quantities known in this thread. */
export function registerKind(kind: TestKind): void {
  if (kinds.some(({ name }) => name === kind.name)) throw new Error(`The kind "${kind.name}" is registered twice.`);
  registerQuantities(kind.quantities);
  kinds.push(kind);
}

// Where a folder looks like two kinds alike, `init` takes the earlier one.
registerKind(withdrawal);
registerKind(embedding);
registerKind(compression);
registerKind(shear);
registerKind(bending);
registerKind(connection);
registerKind(cyclic);
registerKind(tension);
registerKind(compressionParallel);
registerKind(fastenerBending);
registerKind(table);

/** For data of no particular kind. */
export const GENERAL_KIND = table;

export function allKinds(): readonly TestKind[] {
  return kinds;
}

export function kindNames(): string[] {
  return kinds.map(({ name }) => name);
}

export function kindNamed(name: string): TestKind {
  const kind = kinds.find((candidate) => candidate.name === name);
  if (kind) return kind;
  const unknown = text('There is no kind of test "{name}". ', 'Es gibt keine Versuchsart „{name}“. ', { name });
  throw new InputError('no-kind', concat(unknown, suggest(name, kindNames())));
}
