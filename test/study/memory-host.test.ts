import { expect, test } from 'vitest';
import { nodeHost } from '../../pipeline/node/host.ts';
import { MemoryHost } from '../../pipeline/study/memory-host.ts';
import { runStudy } from '../../pipeline/study/run.ts';
import { csv, polyline } from '../evaluate/records.ts';
import { column, folderWith } from '../helpers.ts';

// Negative kN and a displacement that starts anywhere: all of it must be converted, and none of it in place.
const record = (F: number) =>
  csv(
    polyline(
      [
        [50, 0],
        [49, -F],
        [47, -F / 2],
      ],
      40,
    ),
  );
const FILES = {
  'study.yaml': "simulated: true\ntest: withdrawal\nspecimens: s.csv\ncurves: 'c/{id}.csv'\nset: { d: 8 }\n",
  's.csv': 'id,l_ef [cm]\nA,10\nB,10\nC,10\n',
  'c/A.csv': record(10),
  'c/B.csv': record(12),
  'c/C.csv': record(11),
};

test('a study runs in memory, twice on the same parsed files, and gives what it gives on disk', async () => {
  const host = new MemoryHost(FILES, nodeHost.version, nodeHost.engines);
  const parsed = [];
  const parse = host.parse.bind(host);
  host.parse = async (...reading) => {
    parsed.push(await parse(...reading));
    return parsed.at(-1);
  };
  const options = { target: 'out', formats: ['html'] };
  const first = await runStudy(host, '.', options);
  const before = structuredClone(parsed);
  const second = await runStudy(host, '.', options);

  expect(parsed).toHaveLength(8);
  expect(new Set(parsed).size).toBe(4);
  expect(structuredClone(parsed.slice(0, 4))).toEqual(before);
  expect(column(first.results.analyses.specimens.tables.specimens, 'F_max')).toEqual([10_000, 12_000, 11_000]);
  expect(second.results).toEqual(first.results);
  expect(host.list('/out', 'file').toSorted()).toEqual(['check.html', 'report.html', 'results.json']);
  const onDisk = await runStudy(nodeHost, folderWith(FILES), { ...options, target: folderWith() });
  expect(first.results).toEqual(onDisk.results);
});
