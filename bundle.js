// Bundles the command into dist/bin. Loading its several hundred small modules one by one takes longer than most commands do.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const BUNDLED = /^(@stdlib\/|commander$|papaparse$|iconv-lite$|ml-matrix$)/;
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist/bin', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { timberlab: 'dist/cli/main.js', worker: 'dist/study/worker.js' },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.test(name)),
  banner: { js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);" },
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});
chmodSync('dist/bin/timberlab.js', 0o755);

const packagesByLicence = new Map();
for (const folder of new Set(Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []))) {
  const notices = readdirSync(folder).filter((name) => /^(licen[cs]e|notice)/i.test(name));
  const licence = notices.map((name) => readFileSync(`${folder}/${name}`, 'utf8')).join('\n');
  packagesByLicence.set(licence, [...(packagesByLicence.get(licence) ?? []), folder.replace(/^.*node_modules\//, '')]);
}
writeFileSync('dist/bin/LICENSES.txt', [...packagesByLicence].map(([licence, names]) => `${names.join(', ')}\n\n${licence}`).join('\n\n\n'));
