import { InputError, suggest, type Place } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { concat, text } from '../../core/text.ts';
import { sectionNames } from '../../report/build.ts';
import { CHECKS_TABLE } from '../../report/builder.ts';

/** Refuses a name under `show` that the analysis has nothing to print for. */
export function checkShown(show: string[], { tables, figures }: Outcome): void {
  const printable = Object.keys(tables).filter((name) => !tables[name].hidden || name === CHECKS_TABLE);
  const valid = [...printable, ...(figures.length > 0 ? ['figures'] : []), 'sheets', 'all'];
  const name = show.find((asked) => !valid.includes(asked));
  if (name === undefined) return;
  const message = text(
    '`show: {name}` has no effect in this analysis. ',
    '`show: {name}` bewirkt in dieser Auswertung nichts. ',
    { name },
  );
  throw new InputError('show', concat(message, suggest(name, valid)));
}

export function checkSections(order: string[], ids: string[], place?: Place): void {
  const valid = sectionNames(ids);
  for (const [index, name] of order.entries()) {
    if (!valid.includes(name)) {
      const message = text('The report has no section "{name}". ', 'Der Bericht hat keinen Abschnitt „{name}“. ', { name });
      throw new InputError('sections', concat(message, suggest(name, valid)), place);
    }
    if (order.indexOf(name) < index) {
      const message = text(
        '`sections` names "{name}" twice. Remove one.',
        '`sections` nennt „{name}“ zweimal. Eines entfernen.',
        { name },
      );
      throw new InputError('sections', message, place);
    }
  }
  if (order.indexOf('summary') > 0) {
    const message = text(
      'The summary opens the report. Name `summary` first, or leave it out.',
      'Die Zusammenfassung eröffnet den Bericht. `summary` zuerst nennen oder weglassen.',
    );
    throw new InputError('sections', message, place);
  }
}
