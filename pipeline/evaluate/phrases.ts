/** Each of the first words followed by each of the second. */
function phrases(firsts: string[], seconds: string[]): string[] {
  return firsts.flatMap((first) => seconds.map((second) => `${first} ${second}`));
}

const DRUCK = ['druck', 'druckversuch', 'druckversuche', 'druckprüfung', 'druckprüfungen', 'druckfestigkeit'];
const COMPRESSION = ['compression', 'compression test', 'compression tests', 'compression strength', 'compressive strength'];

/** These leave the direction open. */
export const ANY_COMPRESSION = ['compression', 'compressive', 'druckversuch', 'druckprüf'];

export const ALONG_THE_GRAIN = [
  'längsdruck',
  'parallel compression',
  'longitudinal compression',
  ...phrases(DRUCK, ['parallel', 'längs', 'faserparallel', 'in faserrichtung']),
  ...phrases(COMPRESSION, ['parallel', 'along']),
];

export const ACROSS_THE_GRAIN = [
  'querdruck',
  'schwellendruck',
  'c90',
  ...phrases(DRUCK, ['quer', 'rechtwinklig', 'senkrecht']),
  ...phrases(COMPRESSION, ['perp', 'across']),
];

/** Labs name tests on connections and fasteners by the direction in which the machine moves. */
export const ON_FASTENERS = [
  ...['EN 26891', 'ISO 6891', 'EN 12512', 'EN 1380', 'EN 1382', 'EN 383', 'D5764'],
  ...['druck-scher', 'zug-scher', 'push-out', 'auszieh', 'auszug', 'withdraw', 'pull-out', 'lochleib', 'embedment', 'embedding'],
  ...['connection', 'anschluss', 'anschlüss', 'an verbindungen', 'holzverbindung'],
  ...phrases(['dübel', 'schrauben', 'nagel', 'bolzen'], ['verbindung']),
  ...phrases(['dowel', 'dowelled', 'screwed', 'nailed', 'bolted'], ['joint']),
];

export const BENT_FASTENERS = [
  ...phrases(['nail', 'screw', 'dowel', 'bolt', 'fastener'], ['bending']),
  ...phrases(['nagel', 'schrauben', 'dübel', 'verbindungsmittel'], ['biege', 'biegung']),
  ...phrases(phrases(['bending', 'bending test', 'bending tests'], ['of', 'on', '']), [
    'nails',
    'screws',
    'dowels',
    'steel dowels',
    'bolts',
    'fasteners',
    'staples',
    'threaded rods',
  ]),
  ...phrases(
    phrases(['biegeversuch', 'biegeversuche', 'biegeprüfung', 'biegung', 'fließmoment', 'fließmomente'], ['an', 'von', '']),
    ['nägel', 'schrauben', 'stabdübel', 'bolzen', 'klammern', 'gewindestangen', 'verbindungsmittel'],
  ),
];
