import path from 'node:path';
import { STUDY_FILE } from '../study/inputs.ts';
import { nameKey } from '../study/spelling.ts';
import { entriesOf } from './files.ts';
import { inputsIn } from './host.ts';
import { locate, writableName } from './names.ts';

/** A folder with a study is itself; any other stands for the studies in it. */
export function studyFolders(given: string): string[] {
  const folder = nameKey(path.basename(given)) === STUDY_FILE ? path.dirname(given) : given;
  const isStudy = (candidate: string): boolean => inputsIn(candidate).has(STUDY_FILE);
  const inside = isStudy(folder)
    ? []
    : entriesOf(folder, 'folder')
        .map((name) => path.join(folder, name))
        .filter(isStudy);
  return inside.length > 0 ? inside : [folder];
}

export function reportFolder(study: string, out = 'reports'): string {
  return path.join(out, writableName(path.basename(locate(study)) || 'study'));
}
