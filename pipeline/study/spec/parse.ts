import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { LIMITS, refuseBeyond } from '../../core/limits.ts';
import { InputError, type Place } from '../../core/notice.ts';
import { plain, text } from '../../core/text.ts';
import { decode, guessEncoding } from '../../ingest/decode.ts';
import { openQuestions, refuseOpenQuestions } from './questions.ts';
import { studySchema } from './schema.ts';
import { isMap as isRecord } from './schema-values.ts';
import type { Study } from './study.ts';

const HINTS: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  DUPLICATE_KEY: 'Keep one of the two.',
  BLOCK_AS_IMPLICIT_KEY: 'Put text that contains ": " in quotes, and check the indentation.',
  BAD_DQ_ESCAPE: 'Write paths with / or in single quotes.',
};

/** The offset of the deepest part of `path` that the file has. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step)) : undefined;
    const marker = pair ? pair.key : isSeq(node) ? node.items[Number(step)] : undefined;
    if (!isNode(marker)) continue;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

export function parseStudy(bytes: Uint8Array, file: string): Study {
  refuseBeyond(
    'studyBytes',
    bytes.length,
    text('Bytes', 'Bytes'),
    text('Keep data in tables, not in the study file.', 'Daten gehören in Tabellen, nicht in die Studiendatei.'),
    { file },
  );
  // Text pasted from Word or a web page brings spaces that only look like spaces.
  const source = decode(bytes, guessEncoding(bytes), file).replace(/[\u00a0\u202f]/g, ' ');
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' });
  const where = (offset: number): string =>
    `${file}, line ${lineCounter.linePos(offset).line}, column ${lineCounter.linePos(offset).col}`;
  const syntax = document.errors.at(0);
  if (syntax)
    throw new InputError(
      'study-syntax',
      `${where(syntax.pos[0])}: ${syntax.message}. ${HINTS[syntax.code] ?? 'Check the indentation, quotes and brackets here and in the line above.'}`,
    );

  refuseOpenQuestions(openQuestions(document, source), file);

  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
  } catch (error) {
    throw new InputError(
      'limit',
      `${(error as Error).message}. An alias (*name) needs its anchor (&name), and the limit is ${LIMITS.yamlAliases} aliases. Write the values out.`,
      { file },
    );
  }
  if (!isRecord(content))
    throw new InputError('study', 'A study is a list of "key: value" lines. `timberlab init` writes one to start from.', {
      file,
      line: 1,
    });
  // A key whose entries are all commented out is as good as absent.
  const result = studySchema.safeParse(
    Object.fromEntries(Object.entries(content).filter(([, value]) => value !== '' && value !== null)),
  );
  if (!result.success) {
    const mistakes = result.error.issues.map((issue) => {
      const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
      const key = path.findLast((step) => typeof step === 'string');
      return {
        offset: offsetOf(document, path),
        message: `${key && !issue.message.startsWith(`"${key}"`) ? `${key}: ` : ''}${issue.message}`,
      };
    });
    const lines = mistakes
      .sort((a, b) => a.offset - b.offset)
      .slice(0, 10)
      .map(({ offset, message }) => `${where(offset)}: ${message}`);
    throw new InputError('study', plain(lines.join('\n')));
  }

  const placeOf = (...path: PropertyKey[]): Place => ({ file, line: lineCounter.linePos(offsetOf(document, path)).line });
  const { analyses, published, campaigns, ...study } = result.data;
  return {
    ...study,
    ...(study.records && { curves: study.curves ?? { files: [] } }),
    campaigns: campaigns?.map((entry, index) => ({
      ...entry,
      places: Object.fromEntries(Object.keys(entry).map((key) => [key, placeOf('campaigns', index, key)])),
    })),
    analyses: analyses?.map((analysis, index) => ({ ...analysis, place: placeOf('analyses', index) })),
    published: published?.map((entry, index) => ({ ...entry, place: placeOf('published', index) })),
    places: Object.fromEntries(Object.keys(content).map((key) => [key, placeOf(key)])),
  };
}
