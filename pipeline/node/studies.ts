import { existsSync } from 'node:fs';
import path from 'node:path';
import { STUDY_FILE } from '../study/inputs.ts';
import { entriesOf } from './files.ts';

/** A folder with a study is itself; any other stands for the studies in it. */
export function studyFolders(given: string): string[] {
  const folder = path.basename(given) === STUDY_FILE ? path.dirname(given) : given;
  const isStudy = (candidate: string): boolean => existsSync(path.join(candidate, STUDY_FILE));
  const inside = isStudy(folder)
    ? []
    : entriesOf(folder, 'folder')
        .map((name) => path.join(folder, name))
        .filter(isStudy);
  return inside.length > 0 ? inside : [folder];
}

export function reportFolder(study: string, out = 'reports'): string {
  return path.join(out, path.basename(path.resolve(study)) || 'study');
}
