import type { ReadOptions } from '../core/document.ts';
import { at, info, warning, type Notice, type Place } from '../core/notice.ts';
import { quantity, recognise } from '../core/quantities.ts';
import type { Column, Flaw } from '../core/table.ts';
import { text, type Text } from '../core/text.ts';
import { conversion } from '../core/units.ts';
import type { Body } from './body.ts';
import { cellPlace, textOf, type Grid, type GridCell } from './grid.ts';
import { evidenceOf, isMissing, isSentinel, readingsOf, type Decimal, type Readings } from './numbers.ts';

const DASH = /^(?:[-–—−]+|\/)$/;

type Votes = Record<Decimal, number>;

/** A column whose cells have been read both ways, before the decimal mark is decided. */
export interface Draft {
  source: Body['columns'][number];
  readings: (Readings | undefined)[];
  numeric: boolean;
  votes: Votes;
}

export function draftColumn(source: Body['columns'][number], options: ReadOptions): Draft {
  const { heading, cells } = source;
  const role = quantity(heading.quantity)?.role;
  const readings = cells.map((cell) => (isMissing(cell, options.missing) ? undefined : readingsOf(cell)));
  const numbers = readings.filter(Boolean).length;
  const words = cells.filter((cell) => !isMissing(cell, options.missing)).length - numbers;
  const broken = cells.some((cell) => typeof cell !== 'string' && cell.problem);
  const numeric =
    role !== 'label' && (broken || heading.unit !== null || (numbers > 0 && (numbers >= words || role !== undefined)));
  const votes = { point: 0, comma: 0 };
  for (const reading of numeric ? readings : []) {
    const evidence = reading && evidenceOf(reading);
    if (evidence === 'point' || evidence === 'comma') votes[evidence]++;
  }
  return { source, readings, numeric, votes };
}

export interface NumberFormat {
  /** What most of the file's cells prove. */
  decimal: Decimal | null;
  /** No cell contradicts it. */
  unanimous: boolean;
  /** It comes from a setting. */
  given: boolean;
}

/** The cells decide. Only if none does, the preamble's measurements or a comma as separator do. */
export function decideFormat(drafts: Draft[], hints: (Decimal | undefined)[], setting?: Decimal): NumberFormat {
  if (setting) return { decimal: setting, unanimous: true, given: true };
  const total = (mark: Decimal): number => drafts.reduce((count, { votes }) => count + votes[mark], 0);
  const point = total('point');
  const comma = total('comma');
  if (point + comma > 0)
    return { decimal: point >= comma ? 'point' : 'comma', unanimous: point === 0 || comma === 0, given: false };
  const hinted = new Set(hints.filter(Boolean));
  return { decimal: hinted.size === 1 ? ([...hinted][0] ?? null) : null, unanimous: true, given: false };
}

function decimalMarkOf({ votes }: Draft, format: NumberFormat): { mark: Decimal | null; certain: boolean } {
  if (format.given || votes.point + votes.comma === 0)
    return { mark: format.decimal, certain: format.unanimous && format.decimal !== null };
  const mark = votes.point === votes.comma ? format.decimal : votes.point > votes.comma ? 'point' : 'comma';
  return { mark, certain: mark === format.decimal };
}

function explainUnreadCell(cell: GridCell, reading: Readings | undefined, mark: Decimal | null): [string, Text] {
  const values = {
    cell: textOf(cell).slice(0, 60),
    point: String(reading?.point),
    comma: String(reading?.comma),
    mark: mark === 'comma' ? ',' : '.',
  };
  if (typeof cell !== 'string' && cell.problem) return ['formula', cell.problem];
  if (reading && evidenceOf(reading) === 'either') {
    return [
      'ambiguous-number',
      text(
        '"{cell}" is {point} with a decimal point but {comma} with a decimal comma, and the file does not settle which. Say so with `--decimal point` or `--decimal comma`, or in the study with `read: { decimal: comma }`.',
        '„{cell}“ ist mit Dezimalpunkt {point}, mit Dezimalkomma {comma}; die Datei entscheidet das nicht. Mit `--decimal point` oder `--decimal comma` angeben, in der Studie mit `read: { decimal: comma }`.',
        values,
      ),
    ];
  }
  if (reading) {
    return [
      'mixed-decimals',
      text(
        '"{cell}" does not fit the decimal mark "{mark}" of the other numbers. Correct the cell, or the setting `decimal`.',
        '„{cell}“ passt nicht zum Dezimalzeichen „{mark}“ der übrigen Zahlen. Die Zelle oder die Einstellung `decimal` berichtigen.',
        values,
      ),
    ];
  }
  if (/^[([].*\d.*[)\]]$/.test(values.cell)) {
    return [
      'bracketed',
      text(
        '"{cell}" is in brackets, which often marks a specimen that failed in another way. Remove the brackets and note the failure in a column of its own, or exclude the specimen.',
        '„{cell}“ steht in Klammern, was oft eine andere Versagensart kennzeichnet. Die Klammern entfernen und das Versagen in einer eigenen Spalte vermerken oder den Prüfkörper ausschließen.',
        values,
      ),
    ];
  }
  if (/^[-\d.,]*\d(?: ?[*†¹²³]+\)?| \w\))$/.test(values.cell)) {
    return [
      'not-a-number',
      text(
        '"{cell}" is a number with a footnote mark. Remove the mark and put the remark in a column of its own, or exclude the specimen.',
        '„{cell}“ ist eine Zahl mit Fußnotenzeichen. Das Zeichen entfernen und die Anmerkung in eine eigene Spalte setzen oder den Prüfkörper ausschließen.',
        values,
      ),
    ];
  }
  return [
    'not-a-number',
    text(
      '"{cell}" is not a number. Correct it, leave the cell empty, or declare it with `--missing` or `read: { missing: [...] }`.',
      '„{cell}“ ist keine Zahl. Berichtigen, die Zelle leeren oder mit `read: { missing: [...] }` als fehlend erklären.',
      values,
    ),
  ];
}

/** A channel that is "never negative" still dips below zero by its noise and offset. */
const LEAST_NOISE = -100;
/** Below every overflow mark, so that the usual value needs no closer look. */
const SURELY_NO_OVERFLOW = 1e37;

/** Blanks out overflow marks, and -999 or -9999 among values that are otherwise never negative. */
export function dropSentinels(numbers: Float64Array): number {
  const isMissingCode = (value: number): boolean => value === -999 || value === -9999 || value === -99999;
  let suspects = 0;
  let negatives = 0;
  for (let row = 0; row < numbers.length; row++) {
    const value = numbers[row];
    if (value > LEAST_NOISE && value < SURELY_NO_OVERFLOW) continue;
    if (isSentinel(value) || isMissingCode(value)) suspects++;
    else if (value < 0) negatives++;
  }
  let dropped = 0;
  for (let row = 0; suspects > 0 && row < numbers.length; row++) {
    if (!isSentinel(numbers[row]) && !(negatives === 0 && isMissingCode(numbers[row]))) continue;
    numbers[row] = NaN;
    dropped++;
  }
  return dropped;
}

export function sentinelNotice(grid: Pick<Grid, 'file' | 'sheet'>, column: string, count: number): Notice {
  const message = text(
    '{count} value(s) such as -1000000 or -9999 are an instrument\'s mark for "no value" and count as missing.',
    '{count} Wert(e) wie -1000000 oder -9999 sind Platzhalter eines Messgeräts und gelten als fehlend.',
    { count },
  );
  return info('sentinel', at({ file: grid.file, sheet: grid.sheet, column }, message));
}

/** Among the names of groups a dash is one more, "none". So it is among a factor's few numbers, each of which repeats. */
function dashIsLevel({ source, numeric }: Draft): boolean {
  const dashes = source.cells.filter((cell) => DASH.test(textOf(cell))).length;
  if (dashes === 0) return false;
  const others = source.cells.filter((cell) => !isMissing(cell)).map(textOf);
  return others.length > 0 && (!numeric || (dashes > 1 && new Set(others).size <= others.length / 2));
}

function workbookNotices({ heading, cells, index }: Draft['source'], grid: Grid, rows: number[]): Notice[] {
  const typed = grid.sheet === undefined ? [] : cells.map((cell) => (typeof cell === 'string' ? undefined : cell));
  const scaledRow = typed.findIndex((cell) => cell?.stored !== undefined && cell.stored !== 0);
  const staleRow = typed.findIndex((cell) => cell?.stale);
  const place = (row: number): Place => cellPlace(grid, rows[row], index, heading.name);
  const notices: Notice[] = [];
  if (scaledRow >= 0) {
    const message = text(
      'The number format shows {stored} as {shown}, and the column is read as shown. If the stored values are meant, set the format to General.',
      'Das Zahlenformat zeigt {stored} als {shown}; die Spalte wird gelesen wie angezeigt. Sind die gespeicherten Werte gemeint, das Format auf „Standard“ setzen.',
      { stored: String(typed[scaledRow]?.stored), shown: textOf(cells[scaledRow]) },
    );
    notices.push(warning('scaled-format', at(place(scaledRow), message)));
  }
  if (staleRow >= 0) {
    const message = text(
      'The formulas may not have been calculated; this one is stored as {shown}. If that is wrong, recalculate the workbook (Ctrl+Alt+F9; in LibreOffice Ctrl+Shift+F9) and save it.',
      'Die Formeln sind womöglich nicht berechnet; für diese ist {shown} gespeichert. Ist das falsch, die Arbeitsmappe neu berechnen (Strg+Alt+F9; in LibreOffice Strg+Umschalt+F9) und speichern.',
      { shown: textOf(cells[staleRow]) },
    );
    notices.push(warning('stale-formula', at(place(staleRow), message)));
  }
  return notices;
}

export function finishColumn(draft: Draft, format: NumberFormat, grid: Grid, body: Body, options: ReadOptions): Column {
  const { heading, cells, index } = draft.source;
  const isId = heading.quantity === 'id';
  const keepsDash = dashIsLevel(draft);
  const isLevel = (cell: GridCell): boolean => keepsDash && DASH.test(textOf(cell)) && !options.missing?.includes(textOf(cell));
  const texts = cells.map((cell) =>
    (isId ? cell === '' : isMissing(cell, options.missing) && !isLevel(cell)) ? null : textOf(cell),
  );
  body.notices.push(...workbookNotices(draft.source, grid, body.rows));
  if (!draft.numeric) return { ...heading, texts };

  const { mark, certain } = decimalMarkOf(draft, format);
  const unit = heading.unit ?? draft.readings.find(Boolean)?.unit ?? null;
  const flaws: (Flaw | undefined)[] = [];
  const numbers = Float64Array.from(draft.readings, (reading, row) => {
    if (texts[row] === null || isLevel(cells[row])) return NaN;
    const value = reading && (certain || evidenceOf(reading) !== 'either') ? reading[mark ?? 'point'] : NaN;
    const otherUnit = reading !== undefined && conversion(reading.unit ?? heading.unit, unit) !== 1;
    if (!Number.isNaN(value) && !otherUnit) return value;
    const [code, message] = otherUnit
      ? [
          'mixed-units',
          text(
            '"{cell}" is not in the unit of its column. Use one unit, and write it in the header.',
            '„{cell}“ hat nicht die Einheit der Spalte. Eine Einheit verwenden und in die Überschrift schreiben.',
            { cell: textOf(cells[row]) },
          ),
        ]
      : explainUnreadCell(cells[row], reading, mark);
    flaws[row] = { code, text: at(cellPlace(grid, body.rows[row], index, heading.name), message) };
    return NaN;
  });
  const dropped = dropSentinels(numbers);
  if (dropped > 0) body.notices.push(sentinelNotice(grid, heading.name, dropped));
  const known = unit === heading.unit ? heading.quantity : recognise(heading.name, unit)?.name;
  return { ...heading, unit, quantity: known, numbers, texts, flaws: flaws.length > 0 ? flaws : undefined };
}
