import { text } from '../core/text.ts';
import type { Wording } from './kind.ts';

const FASTENERS: Record<string, string> = {
  dowel: String.raw`stabd(?:ü|ue)bel|\bsd(?:ü|ue)|\bdowels?\b(?!-type)|dowell?ed|drift pin`,
  bolt: String.raw`bolzen|\bbolt(?:s|ed)?\b`,
  screw: String.raw`schraube|\bscrew(?:s|ed)?\b`,
  nail: String.raw`n(?:a|ä|ae)gel(?!platte)|\bnail(?:s|ed)?\b(?! ?plate)`,
};
const PREDRILLED = /(?<!nicht |not |non-|un|ohne |without |no )(vorgebohrt|vorbohr|pre-?drill)/i;

const NUMERALS = [
  'ein(?:e[mr]?)?|one',
  'zwei|two',
  'drei|three',
  'vier|four',
  'fünf|five',
  'sechs|six',
  'sieben|seven',
  'acht|eight',
  'neun|nine',
  'zehn|ten',
  'elf|eleven',
  'zwölf|twelve',
];
/** A count opens a phrase, which the 12 of "Ø 12 Stabdübel" and of "8 x 12 screws" does not. One per side or row is not the total. */
const COUNT = new RegExp(
  String.raw`(?:^|[,;]\s|[(\t]|\b(?:mit|with|je|by|has|had)\s)(\d{1,3}|${NUMERALS.join('|')})\s(?:(?:steel|smooth|self-tapping|wood)\s)?\p{L}*(?:dübel|bolzen|schraube|n[aä]gel|dowel|bolt|screw|nail|verbindungsmittel|fastener)` +
    String.raw`(?![^,;\n]*(?:\b(?:je|pro|per|each|in (?:a|einer|jeder))\s(?!specimen|prüfkörper|probe)|broke|fail|gebrochen|gerissen))`,
  'gimu',
);

const STEEL_PLATE =
  /blech|stahlplatte|stahllasche|stahl-holz|holz-stahl|steel[ -](side |gusset )?plate|steel[ -](to[ -])?(timber|wood)|(timber|wood)[ -](to[ -])?steel|plate thickness|slotted[ -]in/i;
const INNER_PLATE =
  /schlitzblech|eingeschlitzt|innen ?liegend|innenblech|slotted[ -]in|(inner|central|internal|middle) (steel )?plate|(timber|wood)-steel-(timber|wood)|holz-stahl-holz/i;
const OUTER_PLATE =
  /au(ß|ss)en ?liegend|au(ß|ss)enblech|seitenblech|side plate|(outer|external) (steel )?plate|steel-(timber|wood)-steel|stahl-holz-stahl/i;
const ALL_TIMBER = /holz-holz|(timber|wood)[ -](to[ -])?(timber|wood)/i;
/** A plate that is part of the rig. */
const RIG = /lasteinleitung|auflager|druckplatte|load(ing)? (is |was )?(applied|introduc|plate)|support/i;

/** Nominal tensile strengths in N/mm², by EN 1993-1-1 up to 40 mm. */
const STRUCTURAL_STEELS: Record<string, string> = { 235: '360', 275: '430', 355: '490' };
const BOLT_CLASS = /(?:güte|klasse|grade|class|fk|M\d+)[\s:,-]*(4|5|6|8|10|12)\.[689](?!\d)/gi;

const matching = (patterns: Record<string, RegExp>, words: string): string[] =>
  Object.keys(patterns).filter((name) => patterns[name].test(words));

function fastenersIn(words: string): string[] {
  const named = Object.keys(FASTENERS).filter((name) => new RegExp(FASTENERS[name], 'i').test(words));
  return named.map((name) => (['screw', 'nail'].includes(name) && PREDRILLED.test(words) ? `${name}-predrilled` : name));
}

function countsIn(words: string): string[] {
  return [...words.matchAll(COUNT)].map(([, count]) =>
    /\d/.test(count) ? count : String(NUMERALS.findIndex((numeral) => new RegExp(`^(${numeral})$`, 'i').test(count)) + 1),
  );
}

function platesIn(words: string): string[] {
  const steel = words.split(/[\n;]/).filter((part) => STEEL_PLATE.test(part) && !RIG.test(part));
  const places = matching({ inner: INNER_PLATE, outer: OUTER_PLATE }, steel.join('\n'));
  return [...(steel.length > 0 && places.length === 0 ? ['steel'] : places), ...matching({ none: ALL_TIMBER }, words)];
}

/** The grade of a plate says nothing of the fastener. */
function strengthsIn(words: string): string[] {
  const parts = words.split(/[\n;]|,\s/).filter((part) => !STEEL_PLATE.test(part));
  return parts.flatMap((part) => [
    ...[...part.matchAll(/\bS ?(235|275|355)(?!\d)/g)].map(([, grade]) => STRUCTURAL_STEELS[grade]),
    ...[...part.matchAll(BOLT_CLASS)].map(([, hundreds]) => `${hundreds}00`),
  ]);
}

/** What labs say of a connection in words. */
export const CONNECTION_WORDINGS: Record<string, Wording> = {
  n_f: {
    read: countsIn,
    doubt: text(
      'n_f was read from words, as the number of all fasteners in a specimen.',
      'n_f ist aus dem Text gelesen, als Anzahl aller Verbindungsmittel eines Prüfkörpers.',
    ),
  },
  planes: {
    read: (words) => matching({ 1: /\b(ein|1-?)schnittig|single[ -]shear/i, 2: /(zwei|\b2-?)schnittig|double[ -]shear/i }, words),
  },
  f_u: {
    read: strengthsIn,
    doubt: text(
      'f_u is the nominal value of the steel grade. The fasteners are usually stronger.',
      'f_u ist der Nennwert der Stahlsorte. Die Verbindungsmittel sind meist fester.',
    ),
  },
  fastener: { read: fastenersIn, inHeaders: true },
  plate: {
    read: platesIn,
    inHeaders: true,
    question: text('Does the joint have steel plates, and where?', 'Hat die Verbindung Stahlbleche, und wo?'),
  },
};

const NO_THICKNESS =
  'breite|höhe|länge|width|depth|height|length|abstand|distance|blech|plate|steel|stahl|dichte|density|b|h|l'.split('|');
const SIDE = ['Seitenh', 'Seitenteil', 'side member', 'side timber', 'outer member', 'head-side'];
const MIDDLE = [
  'Mittelh',
  'Mittelteil',
  'middle member',
  'main member',
  'central member',
  'centre member',
  'center member',
  'inner member',
];

export const CONNECTION_DIMENSIONS = {
  n_f: {
    title: text('Number of fasteners', 'Anzahl der Verbindungsmittel'),
    aliases: [
      ...['VM', 'Verbindungsmittel', 'Stabdübel', 'Dübel', 'SDü', 'Bolzen', 'Schrauben', 'Nägel'].flatMap((name) => [
        `Anzahl ${name}`,
        `Anzahl der ${name}`,
        `Anz ${name}`,
        `${name}anzahl`,
      ]),
      ...['fastener', 'dowel', 'bolt', 'screw', 'nail'].flatMap((name) => [
        `number of ${name}s`,
        `no of ${name}s`,
        `${name} count`,
      ]),
      'n_VM',
    ],
    not: ['je', 'pro', 'per', 'reihe', 'row', 'rows', 'hintereinander', 'nebeneinander'],
  },
  planes: {
    title: text('Shear planes', 'Scherfugen'),
    aliases: ['Scherflächen', 'Schnittigkeit', 'n_SF'],
    not: ['je', 'pro', 'per'],
  },
  n_0: {
    title: text('Fasteners in a row', 'Verbindungsmittel hintereinander'),
    aliases: ['hintereinander', 'je Reihe', 'pro Reihe', 'per row', 'in a row'],
  },
  a_1: { title: text('Spacing along the grain', 'Abstand in Faserrichtung'), aliases: [] },
  s_1: {
    title: text('Thickness of the side member', 'Dicke des Seitenholzes'),
    aliases: [...SIDE, 'Dicke SH', 'side thickness', 't_side', 't_1', 't_SH'],
    not: NO_THICKNESS,
  },
  s_2: {
    title: text('Thickness of the middle member', 'Dicke des Mittelholzes'),
    aliases: [...MIDDLE, 'Dicke MH', 'main thickness', 't_main', 't_2', 't_MH'],
    not: NO_THICKNESS,
  },
  t_s: {
    title: text('Thickness of the steel plate', 'Dicke des Stahlblechs'),
    aliases: ['Blech', 'steel plate', 'plate thickness', 't_plate', 't_steel', 't_Stahl'],
    not: NO_THICKNESS.filter((word) => !/blech|plate|steel|stahl/.test(word)),
  },
  rho_1: {
    title: text('Density of the side member', 'Rohdichte des Seitenholzes'),
    aliases: [...SIDE, 'Dichte SH', 'density side', 'side density', 'rho_side', 'rho_SH'],
  },
  rho_2: {
    title: text('Density of the middle member', 'Rohdichte des Mittelholzes'),
    aliases: [...MIDDLE, 'Dichte MH', 'density main', 'main density', 'rho_main', 'rho_MH'],
  },
  f_u: {
    title: text('Tensile strength of the fastener', 'Zugfestigkeit des Verbindungsmittels'),
    aliases: ['Zugfestigkeit', 'tensile strength', 'R_m', 'f_u,k'],
    not: ['holz', 'timber', 'wood', 'blech', 'plate'],
  },
};
