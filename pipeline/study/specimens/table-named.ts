import type { DataFile, FileTable } from '../../core/document.ts';
import { InputError, suggest } from '../../core/notice.ts';
import { concat, text } from '../../core/text.ts';

export function tableNamed({ tables, file }: DataFile, name: string): FileTable {
  const found = tables.find((table) => table.name.toLowerCase() === name.toLowerCase()) ?? tables[Number(name) - 1];
  if (found) return found;
  const unknown = text('There is no table "{name}". ', 'Es gibt keine Tabelle „{name}“. ', { name });
  throw new InputError(
    'no-table',
    concat(
      unknown,
      suggest(
        name,
        tables.map((table) => table.name),
      ),
    ),
    { file },
  );
}
