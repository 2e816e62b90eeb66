import type { ChannelPair } from '../../core/channels.ts';
import { join } from 'pathe';
import type { Envelopes } from '../../analyse/curves/envelopes.ts';
import { filterNotices, matches } from '../../core/filter.ts';
import { info, InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import { allRows, pickRows, type Table } from '../../core/table.ts';
import { some, symbol, text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { prepareStudy } from '../campaigns/prepare-study.ts';
import { STUDY_FILE, type Inputs } from '../inputs.ts';
import { included, type Specimens } from '../prepare.ts';
import type { OwnData, Study } from '../spec/study.ts';

type ValuesFromTests = (table: Table, notices: Notice[], envelopes: Envelopes) => Values;

const READERS: Record<string, () => Promise<ValuesFromTests>> = {
  'simulate joint': async () => (await import('../../analyse/simulate/own-curves.ts')).ownCurves,
  'simulate glulam': async () => (await import('../../analyse/simulate/own-boards.ts')).ownBoards,
  'reinforced-beam': async () => (await import('../../analyse/curves/own-spring.ts')).ownSpring,
};

export function envelopesOf({ records }: Specimens): Envelopes {
  return new Map([...records].flatMap(([id, { sketch }]) => (sketch ? [[id, sketch] as const] : [])));
}

/** The channels that all records share. */
export function channelsOf({ kind, records }: Specimens): ChannelPair {
  const pairs = [...records.values()].filter(({ sketch }) => sketch).map(({ channels = kind.channels }) => channels);
  if (new Set(pairs.map(({ force }) => force.unit)).size <= 1) return pairs.at(0) ?? kind.channels;
  const message = text(
    'The records measure different quantities, so they have no mean curve. Evaluate each way of testing in a study of its own.',
    'Die Aufzeichnungen messen verschiedene Größen und haben daher keine mittlere Kurve. Jede Prüfart in einer eigenen Studie auswerten.',
  );
  throw new InputError('mixed-channels', message);
}

interface Loaded {
  study: Study;
  specimens: Specimens;
  inputs: Inputs;
}

async function load(folder: string, inputs: Inputs): Promise<Loaded> {
  const { parseStudy } = await import('../spec/parse.ts');
  const file = join(folder, STUDY_FILE);
  const typed = parseStudy(await inputs.read(file), file);
  const other = inputs.beside(folder);
  const { study, specimens } = await prepareStudy(typed, other, { sketch: true });
  for (const [name, hash] of other.hashes) inputs.hashes.set(join(folder, name), hash);
  return { study, specimens, inputs };
}

export async function ownValues(
  user: string,
  from: OwnData | undefined,
  present: Loaded,
  notices: Notice[],
): Promise<Values | undefined> {
  if (!from) return undefined;
  if (!Object.hasOwn(READERS, user))
    throw new InputError(
      'from',
      text('`from` works only with: {users}.', '`from` geht nur mit: {users}.', { users: Object.keys(READERS).join(', ') }),
    );
  const { study, specimens } = from.study === '.' && present.study.places ? present : await load(from.study, present.inputs);
  const all = included(specimens);
  const passes = from.where && matches(all, from.where);
  notices.push(...filterNotices(all, from.where, 'where'));
  const table = pickRows(
    all,
    allRows(all).filter((row) => passes?.[row] ?? true),
  );
  const values = (await READERS[user]())(table, notices, envelopesOf(specimens));
  const words = { study: study.title ?? from.study, names: some(Object.keys(values).map(symbol), 12) };
  notices.push(
    qualifying(
      info(
        'own-data',
        text(
          'Taken from the study "{study}": {names}. All else is as published or assumed.',
          'Aus der Studie „{study}“ übernommen: {names}. Alles andere ist wie veröffentlicht oder angenommen.',
          words,
        ),
      ),
    ),
  );
  const doubts = specimens.notices.filter(({ level }) => level !== 'info');
  if (doubts.length > 0 && study !== present.study) {
    const message = text(
      'The study "{study}" has {n} warning(s) about its specimens; run it to see all. The first: {first}',
      'Die Studie „{study}“ hat {n} Warnung(en) zu ihren Prüfkörpern; sie ausführen, um alle zu sehen. Die erste: {first}',
      { study: words.study, n: doubts.length, first: doubts[0].text },
    );
    notices.push(warning('own-data-warnings', message));
  }
  if (study.simulated && study !== present.study)
    notices.push(
      qualifying(warning('simulated', text('The data of that study are simulated.', 'Die Daten dieser Studie sind simuliert.'))),
    );
  return values;
}
