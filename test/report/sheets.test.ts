import { Resvg } from '@resvg/resvg-js';
import { strFromU8, unzipSync } from 'fflate';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { unloadingLoop } from '../../pipeline/evaluate/loop.ts';
import { nodeEngines } from '../../pipeline/node/engines.ts';
import { BREAK, breakable } from '../../pipeline/report/formats/long-words.ts';
import { readPhoto } from '../../pipeline/report/photos/photo.ts';
import { renderAvailable } from '../../pipeline/report/render.ts';
import type { Raster } from '../../pipeline/report/tree.ts';
import { reportOf } from '../../pipeline/study/run.ts';
import { calculate, folderWith, init } from '../helpers.ts';

/** Black, with a white quarter at the top left. */
const drawing = (width: number, height: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%"/><rect width="50%" height="50%" fill="white"/></svg>`;

function photo(orientation = 1) {
  const tiff = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  const image = {
    width: 64,
    height: 32,
    data: new Resvg(drawing(64, 32)).render().pixels,
    exifBuffer: Uint8Array.from([0, ...tiff]),
  };
  return new Uint8Array(jpeg.encode(image, 90).data);
}

function whiteCorners(bytes: Uint8Array) {
  const { width, height, data } = jpeg.decode(bytes);
  const corners = {
    'top left': 0,
    'top right': width - 1,
    'bottom left': width * (height - 1),
    'bottom right': width * height - 1,
  };
  return Object.keys(corners).filter((name) => data[4 * corners[name]] > 128);
}

// The EXIF standard names the sides on which the first row and the first column are seen.
test.each([
  [1, 'top left'],
  [2, 'top right'],
  [3, 'bottom right'],
  [4, 'bottom left'],
  [5, 'top left'],
  [6, 'top right'],
  [7, 'bottom right'],
  [8, 'bottom left'],
])('with EXIF orientation %i, the first pixel is at the %s', (orientation, corner) => {
  const turned = readPhoto(photo(orientation)) as Raster;
  expect(whiteCorners(turned.bytes)).toEqual([corner]);
  expect(turned.width).toBe(orientation < 5 ? 64 : 32);
});

test('a large PNG is scaled down, also without Buffer, and one that is cut short is not read', () => {
  const png = new Uint8Array(new Resvg(drawing(1500, 300)).render().asPng());
  const { Buffer } = globalThis;
  Reflect.deleteProperty(globalThis, 'Buffer');
  const smaller = readPhoto(png) as Raster;
  globalThis.Buffer = Buffer;
  expect([smaller.width, smaller.height]).toEqual([1000, 200]);
  expect(whiteCorners(smaller.bytes)).toEqual(['top left']);
  expect(readPhoto(png.subarray(0, 200))).toBeUndefined();
});

test('the enlarged loop keeps its turning points, and a record without one has none', () => {
  const path = (u: number[], F: number[]) => ({ u: Float64Array.from(u), F: Float64Array.from(F) });
  const loop = unloadingLoop(path([0, 1, 0.98, 1.01, 2, 30], [0, 40, 10, 40, 60, 100]));
  expect(loop?.map(({ y }) => y)).toEqual([0, 40, 10, 40, 60]);
  expect(unloadingLoop(path([0, 1, 2, 3], [0, 40, 100, 10]))).toBeUndefined();
});

test('only a word that is wider than its column may break', () => {
  const spans = [{ text: 'Brettsperrholzverbindung' }];
  expect(breakable(spans, 40)).toEqual(spans);
  expect(breakable(spans, 10).map(({ text }) => text)).toContain(BREAK);
});

const FILES = {
  'tests.csv': 'id,F_max [kN]\nA-1,10.5\nA-10,12.5\nA-2,11.5\n',
  'Photos/A-1_top.jpg': photo(),
  'Photos/A-10.JPG': photo(6),
  'Photos/A-2_torn.jpg': photo().subarray(0, 300),
  'rig.svg': drawing(80, 40),
};

test('init finds photos by id', async () => {
  const folder = folderWith(FILES);
  await init(folder, 'table');
  const { study } = await calculate(folder);
  expect(study.photos).toContain('Photos/{id}*.jpg');
  expect(study.sheets).toBeUndefined();
});

test('sheets show their photos in every format; a damaged photo and a missing letter are warnings', async () => {
  const study =
    "title: 木\nspecimens: tests.csv\nphotos: 'Photos/{id}*.jpg'\nsetup: { file: rig.svg, caption: The rig }\nanalyses: [{ describe: F_max, show: sheets }]\n";
  const calculated = await calculate(folderWith({ ...FILES, 'study.yaml': study }));
  expect(calculated.illustrations.sheets?.map(({ photos }) => photos.map(({ title }) => title))).toEqual([
    ['A-1_top'],
    ['A-10'],
    [],
  ]);
  expect(calculated.notices.find(({ code }) => code === 'unreadable-photo')?.specimens).toEqual(['A-2']);
  const { files, notices } = await renderAvailable(
    await reportOf(calculated, 'en'),
    ['html', 'pdf', 'docx', 'tex', 'md'],
    nodeEngines,
  );
  expect(notices.map(({ code }) => code)).toEqual(['missing-letters']);
  const word = strFromU8(unzipSync(files.get('report.docx') as Uint8Array)['word/document.xml']);
  for (const page of [files.get('report.html'), files.get('report.tex'), files.get('report.md'), word.replace(/<[^>]*>/g, '')]) {
    expect(page).toMatch(/Specimen A.{1,6}10/);
    expect(page).toContain('The rig');
  }
  expect(word.match(/<w:pageBreakBefore\/>/g)).toHaveLength(3);
  expect(files.has('figures/photo-2-1.jpg')).toBe(true);
  expect(
    Buffer.from(files.get('report.pdf') as Uint8Array)
      .toString('latin1')
      .match(/DCTDecode/g),
  ).toHaveLength(2);
});
