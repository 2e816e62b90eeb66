import { statSync } from 'node:fs';

const FOLDER_OPTION = /^--(out|from)(=|$)/;

function isFolderOnDisk(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/**
 * PowerShell completes a folder to `"my tests\"`, and Windows reads `\"` as a quote within the argument. Up to the next such
 * folder, what was quoted then counts as unquoted, and the reverse. No name on Windows has a quote, so this can be undone.
 */
export function mendQuotes(given: string[], isFolder = isFolderOnDisk): string[] {
  const mended: string[] = [];
  let word = '';
  let reversed = false;
  const endWord = (): void => {
    if (word !== '') mended.push(word);
    word = '';
  };
  const namesFolder = (): boolean =>
    FOLDER_OPTION.test(word) || /^--(out|from)$/.test(mended.at(-1) ?? '') || (word !== '' && isFolder(word));
  for (const argument of given) {
    if (reversed && word !== '') word += ' ';
    if (!reversed && argument === '') mended.push('');
    for (const piece of argument.split(/( |"(?= |$))/)) {
      if (piece === '"' && (reversed || namesFolder())) {
        // Without its backslash, a drive would mean the working folder on it.
        if (word.endsWith(':')) word += '\\';
        endWord();
        reversed = !reversed;
      } else if (piece === ' ' && reversed) endWord();
      else word += piece;
    }
    if (!reversed) endWord();
  }
  endWord();
  return mended;
}

/** What the user typed after `timberlab`. */
export function typedArguments(): string[] {
  const given = process.argv.slice(2);
  return process.platform === 'win32' ? mendQuotes(given) : given;
}
