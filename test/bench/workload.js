import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { embeddingSpecimen, embeddingStress, record } from '../../data/simulate.js';
import { seededRandom } from '../../dist/numerics/random.js';

const HEAD =
  'Prüfung;Lochleibung (simuliert)\r\nDurchmesser;16;mm\r\nDicke;32;mm\r\nPrüfer;N. N.\r\nZeit;Weg;Kraft\r\ns;mm;kN\r\n';

/** Simulated embedding records as a German machine writes them: Windows-1252, semicolons, decimal commas, a preamble. */
export function writeRecords(folder, count, rows) {
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: count }, (_, index) => {
    const random = seededRandom(index);
    const specimen = embeddingSpecimen(random, 'softwood-0', 16);
    const samples = record({
      force: (w) => 16 * 32 * embeddingStress(w, specimen),
      reach: 5.5,
      rows,
      F_est: 15000,
      noise: 0.001,
      random,
    });
    const file = path.join(folder, `L${String(index + 1).padStart(4, '0')}.csv`);
    writeFileSync(file, HEAD, 'latin1');
    for (let from = 0; from < rows; from += 100_000) {
      const lines = samples
        .slice(from, from + 100_000)
        .map(([u, F], i) => `${((from + i) * 0.02).toFixed(3)};${u.toFixed(5)};${(F / 1000).toFixed(5)}\r\n`);
      appendFileSync(file, lines.join('').replaceAll('.', ','));
    }
    return file;
  });
}

export function writeSpecimens(file, count) {
  const random = seededRandom(count);
  const rows = Array.from(
    { length: count },
    (_, i) =>
      `L${String(i + 1).padStart(4, '0')};S${i % 5};${Math.round(450 + 40 * random.normal())};${(30 + 3 * random.normal()).toFixed(1).replace('.', ',')}`,
  );
  writeFileSync(file, `id;series;rho [kg/m³];f_t [N/mm²]\n${rows.join('\n')}\n`);
}
