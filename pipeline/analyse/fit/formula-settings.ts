import { qualifying, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { isStatedAs, type Settings } from '../../core/settings.ts';
import type { Column } from '../../core/table.ts';
import { symbol, text } from '../../core/text.ts';
import { parseMeasure } from '../../core/units.ts';

export interface FormulaSettings {
  /** The names that `set` holds at a value, each with its unit. */
  held: Map<string, string | null>;
  notices: Notice[];
}

/** What a fit's own `set` does to the names of its formula. It beats a column that was only recognised. */
export function formulaSettings(
  names: string[],
  { set = {}, mapped = [] }: { set?: Settings; mapped?: string[] },
  columnFor: (name: string) => Column | undefined,
): FormulaSettings {
  const held: FormulaSettings['held'] = new Map();
  const notices: Notice[] = [];
  for (const [name, setting] of Object.entries(set)) {
    const column = names.includes(name) ? columnFor(name) : undefined;
    const values = { name, setting: String(setting), header: column?.name ?? '' };
    if (!names.includes(name)) {
      const unused = text(
        '`set` gives {name}, which is not on the right side of the formula.',
        '`set` nennt {name}, das nicht auf der rechten Seite der Formel steht.',
        values,
      );
      notices.push(warning('unused', unused));
    } else if (column && isStatedAs(column, name, mapped)) {
      const yields = text(
        'The column "{header}" is used, not {name} = {setting} from `set`. To use that value, give it under `fix`.',
        'Verwendet wird die Spalte „{header}“, nicht {name} = {setting} aus `set`. Soll dieser Wert gelten, ihn unter `fix` angeben.',
        values,
      );
      notices.push(warning('set-and-column', yields));
    } else {
      const typed = parseMeasure(String(setting))?.unit ?? null;
      held.set(name, column || typed ? (quantity(name)?.unit ?? typed) : null);
      const beats = text(
        '{name} = {setting} from `set` is used, not the column "{header}".',
        'Verwendet wird {name} = {setting} aus `set`, nicht die Spalte „{header}“.',
        values,
      );
      if (column)
        notices.push(
          qualifying(
            warning('set-over-column', beats),
            text(
              'The fit uses {name} = {setting}, not the tabulated values.',
              'Die Anpassung verwendet {name} = {setting}, nicht die Tabellenwerte.',
              { ...values, name: symbol(name) },
            ),
          ),
        );
    }
  }
  return { held, notices };
}
