import { refuseBeyond } from '../../core/limits.ts';
import { InputError } from '../../core/notice.ts';
import { placeOf, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Group, Grouping } from '../groups.ts';
import { poolsScatter, type ComparisonMethod } from './comparisons.ts';
import { effectColumnCount, type Decomposition, type Design } from './sums-of-squares.ts';
import { MOST_COMPARED, type Sample } from './variance.ts';

export function refuseSingleLevels(table: Table, { columns, groups }: Grouping): void {
  const single = columns.find((_, factor) => new Set(groups.map(({ cells }) => cells[factor])).size < 2);
  const message = text(
    'There is only one group, so nothing can be compared. Leave the column out of `by`.',
    'Es gibt nur eine Gruppe, also nichts zu vergleichen. Die Spalte aus `by` weglassen.',
  );
  if (single) throw new InputError('one-group', message, placeOf(table, undefined, single));
}

export function refuseLargeModel(design: Design): void {
  const advice = text(
    'Use fewer factors or levels, `interactions: false`, or a covariate for a measured value.',
    'Weniger Faktoren oder Stufen, `interactions: false` oder für Messwerte eine Kovariate verwenden.',
  );
  const refuse = (size: number): void =>
    refuseBeyond('modelTerms', size, text('Terms of the model', 'Terme des Modells'), advice);
  // Counting the columns lists every interaction, so their number is checked first.
  if (design.order > 1) refuse(2 ** Math.min(design.order, design.factors.length));
  refuse(effectColumnCount(design));
}

export function refuseEmptyCells({ fullRank }: Decomposition, type: 1 | 2 | 3): void {
  const message = text(
    'Type III sums of squares are not defined, because some combinations of the factors were not tested. Use type 2, or `interactions: false`.',
    'Quadratsummen vom Typ III sind nicht definiert, weil nicht alle Kombinationen der Faktoren geprüft wurden. Typ 2 oder `interactions: false` verwenden.',
  );
  if (type === 3 && !fullRank) throw new InputError('empty-cells', message);
}

export function refuseUnfitMethods(methods: ComparisonMethod[], { groups, covariates }: Sample, control?: Group): void {
  if (groups.length > MOST_COMPARED) return;
  const noControl = text(
    "Dunnett's comparisons need a control group. Name it with `control:` or `--control`.",
    'Die Vergleiche nach Dunnett brauchen eine Kontrollgruppe. Mit `control:` oder `--control` angeben.',
  );
  for (const method of methods) {
    const unadjusted = text(
      'With covariates, compare by tukey or dunnett; {method} cannot adjust for them.',
      'Mit Kovariaten nach tukey oder dunnett vergleichen; {method} kann sie nicht berücksichtigen.',
      { method },
    );
    if (method === 'dunnett' && !control) throw new InputError('no-control', noControl);
    if (covariates.length > 0 && !poolsScatter(method)) throw new InputError('covariates', unadjusted);
  }
}
