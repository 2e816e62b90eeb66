import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { compile } from 'vega-lite';
import { expect, test } from 'vitest';
import { boxOf, classCounts, classLimits } from '../../pipeline/analyse/plot/shapes.ts';
import { nodeEngines } from '../../pipeline/node/engines.ts';
import { contoursOf } from '../../pipeline/report/figures/contours.ts';
import { renderFormats } from '../../pipeline/report/render.ts';
import { reportOf } from '../../pipeline/study/run.ts';
import { calculate, fileWith, folderWith, resultsOf, testNeeding } from '../helpers.ts';

// The first set of Anscombe (1973), Graphs in statistical analysis, with a second regressor and series of our own.
const X = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
const Y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];
const LONG = 'Glued-in rods with epoxy resin after six weeks of storage in water';
const TABLE = [
  'id,series,load,size,age',
  ...X.map((x, i) => `P${i},${i % 2 ? LONG : 'Control'},${Y[i]},${x},${1 + (i % 3)}`),
].join('\n');

const study = (analysis: string, more = '') =>
  folderWith({ 't.csv': TABLE, 'study.yaml': `specimens: t.csv\nby: series\n${more}\nanalyses:\n  - ${analysis}\n` });
const reportWith = async (analysis: string, more = '') => reportOf(await calculate(study(analysis, more)), 'en');
const figuresOf = async (analysis: string, more = '') =>
  (await reportWith(analysis, more)).blocks.filter((block) => block.kind === 'figure');

const CHANGED = `{ plot: load, x: size, figures: { figure_1: { y: { range: [0, 700] }, colours: ['#ff00ff', green], caption: Our own caption } } }`;

test('a range, colours and a caption from the study reach HTML and Word', async () => {
  const files = await renderFormats(await reportWith(CHANGED), ['html', 'docx'], nodeEngines);
  const parts = Object.entries(unzipSync(files.get('report.docx'))).filter(([name]) => /\.svg$|document\.xml$/.test(name));
  for (const content of [files.get('report.html'), parts.map(([, bytes]) => strFromU8(bytes)).join('')])
    for (const mark of ['>600<', '#ff00ff', 'Our own caption']) expect(content).toContain(mark);
});

testNeeding(!spawnSync('pdftotext', ['-v']).error, 'pdftotext')('they reach the PDF', async () => {
  const pdf = fileWith((await renderFormats(await reportWith(CHANGED), ['pdf'], nodeEngines)).get('report.pdf'), 'report.pdf');
  const words = spawnSync('pdftotext', [pdf, '-'], { encoding: 'utf8' }).stdout;
  expect(words).toContain('Our own caption');
  expect(words).toMatch(/\b600\b/);
  expect(spawnSync('pdftocairo', ['-ps', pdf, '-'], { encoding: 'latin1', maxBuffer: 1e8 }).stdout).toMatch(/\b1 0 1 rg/);
});

testNeeding(!spawnSync('pdftotext', ['-v']).error, 'pdftotext')('the choice of columns reaches HTML, Word and PDF', async () => {
  const printed = async (more: string) => {
    const files = await renderFormats(await reportWith('plot: load', more), ['html', 'docx', 'pdf'], nodeEngines);
    const pdf = spawnSync('pdftotext', [fileWith(files.get('report.pdf'), 'report.pdf'), '-'], { encoding: 'utf8' }).stdout;
    const word = strFromU8(unzipSync(files.get('report.docx'))['word/document.xml']);
    return [files.get('report.html'), word, pdf].map((content) => /(^|[>\s])age([<\s]|$)/.test(content));
  };
  expect(await printed('')).toEqual([true, true, true]);
  expect(await printed('tables: { specimens: { columns: [load, size] } }')).toEqual([false, false, false]);
});

test("the regression line is Anscombe's: y = 3.00 + 0.500 x, with R² = 0.667", async () => {
  const analyses = await resultsOf(study('{ plot: load, x: size, line: regression }'));
  const [{ intercept, slope, r2 }] = analyses['plot-load'].tables.line.rows;
  expect([intercept.toFixed(2), slope.toFixed(3), r2.toFixed(3)]).toEqual(['3.00', '0.500', '0.667']);
});

test('boxes and classes, on a sample small enough to count', () => {
  // The quartiles of nine values are the third and the seventh, so the upper fence is 7 + 1.5 · 4 = 13.
  expect(boxOf([1, 2, 3, 4, 5, 6, 7, 8, 30])).toEqual({ n: 9, lower_whisker: 1, q1: 3, median: 5, q3: 7, upper_whisker: 8 });
  const values = [0.1, 0.2, 0.3, 0.3, 0.35, 0.4, 0.45, 0.5];
  expect(classLimits(values)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  expect(classCounts(values, classLimits(values)).map(({ n }) => n)).toEqual([1, 1, 3, 2, 1]);
});

test('a contour of the field x lies at its threshold', () => {
  const cells = [0, 1, 2].flatMap((x) => [0, 1].map((y) => ({ x, x2: x + 1, y, y2: y + 1, value: x + 0.5 })));
  const contours = contoursOf(cells, [1.25]);
  expect(contours.map(({ level, points }) => [level, Math.min(...points.map(({ x }) => x))])).toEqual([
    [0, 0],
    [1, 1.25],
  ]);
});

test('a fit and its residuals share a figure and a legend, and say where they come from', async () => {
  // The first plot goes to page one.
  const [, ...figures] = await figuresOf(
    `plot: load\n  - { fit: 'load ~ a * size^b * age^c', id: power, figures: { figure_1: { x: { column: age, log: yes } } } }`,
  );
  expect(figures.map(({ sources }) => sources)).toEqual([
    ['figure_1', 'figure_2'].map((figure) => ({ analysis: 'power', figure })),
  ]);
  const [{ svg, spec }] = figures;
  expect(svg.match(/>Control</g)).toHaveLength(1);
  expect(svg.match(/<title>P3</g)).toHaveLength(2);
  expect(svg).toContain('>age<');
  expect(compile(spec()).spec.scales.map(({ type }) => type)).toContain('log');
});

test('long names wrap, the house style holds, and a caption owns up to hidden points', async () => {
  const [{ svg, caption }] = await figuresOf(
    '{ plot: load, as: box, figure: { y: { range: [5, auto] } } }',
    'style: { colours: [123456] }',
  );
  expect(svg).toContain('#123456');
  expect(svg).toContain('water<');
  expect(svg).not.toContain(LONG);
  expect(caption.map(({ text }) => text).join('')).toContain('2 points lie outside');
});

test.each([
  ['{ plot: load, figures: { figure_2: { width: 80 } } }', /no such figure. It has figure_1/],
  ['{ plot: load, figure: { x: { log: yes } } }', /lists series/],
  ['{ plot: load, figure: { y: { range: [4000, 9000] } } }', /run from 4.26 to 10.8/],
  ['{ plot: load, x: size, figure: { x: { column: age } } }', /Only the curve of a fit/],
  ['{ plot: load, line: regression }', /need points over a column of numbers/],
  ['{ regression: load, on: size, figure: { y: { log: yes } } }', /figure_2.*at or below 0/],
  ['{ correlation: [load, size], figure: { width: 80 } }', /no figure/],
  ['{ plot: load, figure: { colours: [pink] } }', /is no colour/],
])('%s is refused', async (analysis, message) => {
  await expect(calculate(study(analysis))).rejects.toThrow(message);
});
