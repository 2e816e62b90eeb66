// A lint rule against import circles. Unlike those of the usual plug-ins, it also follows types and dynamic imports.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const names = existsSync(file)
      ? ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName)
      : [];
    importsByFile.set(
      file,
      names.filter((name) => name.startsWith('.')).map((name) => path.resolve(path.dirname(file), name)),
    );
  }
  return importsByFile.get(file);
}

/** The files through which `from` imports `to`; undefined if it does not. */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

export const noImportCircle = {
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const way = wayBetween(path.resolve(path.dirname(context.filename), source.value), context.filename);
      if (way) context.report({ node: source, message: `Import circle: ${way.map((file) => path.basename(file)).join(' → ')}.` });
    };
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
