import { parse } from 'pathe';
import type { Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Inputs } from '../inputs.ts';
import { photoFiles, runsIn } from '../sheets/photo-files.ts';
import { specimenFinder } from '../specimens/ids.ts';
import { noFindings, type Findings } from './findings.ts';

const PHOTO = /\.(jpe?g|png)$/i;

/** A bare number counts only at the start of a name: IMG_0003 is the camera's third photo, not specimen 3. */
function patternFor(file: string, isId: (name: string) => boolean): string | undefined {
  const { dir, name, ext } = parse(file.normalize('NFC'));
  const steps = dir.split('/').filter((step) => step !== '' && step !== '.');
  const found = runsIn(name).find(({ run, start }) => (start === 0 || /\p{L}/u.test(run)) && isId(run));
  const folder = steps.findLastIndex(isId);
  if (folder >= 0) return [...steps.with(folder, '{id}'), `*${ext}`].join('/');
  if (!found) return undefined;
  const after = found.start + found.run.length < name.length ? '*' : '';
  return [...steps, `${found.start > 0 ? '*' : ''}{id}${after}${ext}`].join('/');
}

/** The photos whose names or folders hold a specimen's id. */
export function proposePhotos(files: string[], inputs: Inputs, table: Table): Findings {
  const find = specimenFinder(table);
  const all = files
    .filter((file) => PHOTO.test(file))
    .flatMap((file) => patternFor(file, (id) => find({ id }) !== undefined) ?? []);
  const patterns = [...new Map(all.map((pattern) => [pattern.toLowerCase(), pattern])).values()];
  const tied = [...photoFiles(patterns, inputs, table).byId.values()].filter((own) => own.length > 0);
  if (tied.length === 0) return noFindings();
  const evidence = text(
    'The name of the file or folder holds the id. Photos: {photos}; specimens with photos: {specimens}.',
    'Der Name von Datei oder Ordner enthält die Bezeichnung. Fotos: {photos}; Prüfkörper mit Fotos: {specimens}.',
    { photos: tied.flat().length, specimens: tied.length },
  );
  return { ...noFindings(), guesses: [{ path: ['photos'], value: patterns.length === 1 ? patterns[0] : patterns, evidence }] };
}
