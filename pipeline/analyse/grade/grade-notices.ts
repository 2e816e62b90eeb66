import { qualifying, warning, type Notice } from '../../core/notice.ts';
import { concat, some, text } from '../../core/text.ts';
import { PROPERTIES } from './classes.ts';
import { classAlone, fewestPieces, type Grading } from './grade-report.ts';
import { FEWEST_PIECES } from './grade-values.ts';

function sizeNotices({ grouping, subsamples }: Grading): Notice[] {
  const small = subsamples.flatMap((subsample, index) =>
    fewestPieces(subsample) < FEWEST_PIECES ? [concat(grouping.groups[index].label, ' (', fewestPieces(subsample), ')')] : [],
  );
  const message = text(
    'EN 384 asks for {fewest} pieces in each subsample, so the result is only an indication: {small}.',
    'EN 384 verlangt {fewest} Prüfkörper je Teilstichprobe; das Ergebnis ist daher nur ein Anhaltswert: {small}.',
    { fewest: FEWEST_PIECES, small: some(small) },
  );
  return small.length > 0 ? [qualifying(warning('too-few', message))] : [];
}

function gapNotices({ grouping, subsamples }: Grading): Notice[] {
  const groups = grouping.groups.filter((_, index) => PROPERTIES.some((name) => Number.isNaN(subsamples[index][name].value)));
  const message = text(
    'There is no class, because these subsamples have too few usable values of strength, modulus or density: {groups}.',
    'Es gibt keine Klasse, weil diesen Teilstichproben brauchbare Werte für Festigkeit, Modul oder Rohdichte fehlen: {groups}.',
    { groups: some(groups.map(({ label }) => label)) },
  );
  return groups.length > 0 ? [qualifying(warning('no-class', message))] : [];
}

/** More subsamples raise k_n, which series of different grades or treatments do not earn. */
function pooledNotices({ grouping, subsamples, wood }: Grading): Notice[] {
  const alone = subsamples.map((subsample, index) =>
    concat(grouping.groups[index].label, ': ', classAlone(subsample, wood) ?? '–'),
  );
  const message = text(
    'The {n} series are taken as subsamples of one grade; `by` in the analysis confirms that. If they are different grades or treatments, only the class of each alone holds: {alone}.',
    'Die {n} Serien gelten als Teilstichproben einer Sortierklasse; `by` in der Auswertung bestätigt das. Sind es verschiedene Sortierklassen oder Behandlungen, gilt nur die Klasse jeder Serie für sich: {alone}.',
    { n: subsamples.length, alone: some(alone) },
  );
  const remark = text(
    'The {n} series are taken as subsamples of one grade. Alone, they reach: {alone}.',
    'Die {n} Serien gelten als Teilstichproben einer Sortierklasse. Für sich erreichen sie: {alone}.',
    { n: subsamples.length, alone: some(alone) },
  );
  return subsamples.length > 1 && wood ? [qualifying(warning('series-as-subsamples', message), remark)] : [];
}

export function gradeNotices(grading: Grading, bySeries: boolean): Notice[] {
  return [...gapNotices(grading), ...sizeNotices(grading), ...(bySeries ? pooledNotices(grading) : [])];
}
