import { InputError, suggest } from '../core/notice.ts';
import { concat, text } from '../core/text.ts';
import type { TestKind } from './kind.ts';
import { bending } from './kinds/bending.ts';
import { compression } from './kinds/compression.ts';
import { connection } from './kinds/connection.ts';
import { embedding } from './kinds/embedding.ts';
import { shear } from './kinds/shear.ts';
import { table } from './kinds/table.ts';
import { withdrawal } from './kinds/withdrawal.ts';

export const KINDS: readonly TestKind[] = [withdrawal, embedding, connection, compression, bending, shear, table];

export function kindNamed(name: string): TestKind {
  const kind = KINDS.find((candidate) => candidate.name === name);
  if (kind) return kind;
  const unknown = text('There is no kind of test "{name}". ', 'Es gibt keine Versuchsart „{name}“. ', { name });
  throw new InputError(
    'no-kind',
    concat(
      unknown,
      suggest(
        name,
        KINDS.map((candidate) => candidate.name),
      ),
    ),
  );
}
