import type { Column, Table } from '../../core/table.ts';
import { amount } from '../../core/format.ts';
import { text } from '../../core/text.ts';
import { understand } from './columns.ts';
import { noFindings, type Findings, type Guess } from './findings.ts';
import { inFormula, isLength, typicalOf, type Context, type Known } from './knowledge.ts';

/** In kg/m³. Mass and sizes that give another density are not those of one piece. */
const TIMBER = { least: 230, most: 1150 };
/** In per cent. */
const MOISTURE = { least: 3, most: 150 };
/** In N/mm². */
const MODULUS = { least: 3000, most: 30_000 };
const SIZES = ['l_tot', 'b', 'h', 't', 'l', 'h_0'];

/** A column's typical mass. A pound in a header is parsed as a force. */
function massOf(column: Column): number {
  return typicalOf({ ...column, unit: column.unit === 'lbf' ? 'lbm' : column.unit });
}

function asMass(column: Column): Guess[] {
  const evidence = text('a weighing, so pounds of mass', 'eine Wägung, also Pfund als Masse');
  return column.unit === 'lbf' ? [{ path: ['units', column.name], value: 'lbm', evidence }] : [];
}

function moistureGuesses(masses: Record<string, Column[]>): Guess[] {
  for (const dry of masses.m_dry) {
    const moistureOf = (wet: Column): number => 100 * (massOf(wet) / massOf(dry) - 1);
    const wet = [...masses.m_wet, ...masses.mass].find(
      (column) => moistureOf(column) >= MOISTURE.least && moistureOf(column) <= MOISTURE.most,
    );
    if (!wet) continue;
    const value = `100 * (${inFormula(wet.name)} - ${inFormula(dry.name)}) / ${inFormula(dry.name)}`;
    return [
      ...asMass(wet),
      ...asMass(dry),
      {
        path: ['derive', 'moisture'],
        value,
        evidence: text('weighed before and after drying', 'vor und nach dem Darren gewogen'),
      },
    ];
  }
  return [];
}

/** Each product of three sizes that could be the weighed piece's volume, the likeliest first. */
function volumesOf(table: Table, context: Context, known: Known): { formula: string; typical: number }[] {
  const understood = understand(table, context);
  const given = understood
    .filter(({ name }) => name === 'volume')
    .map(({ column }) => ({ formula: inFormula(column.name), typical: typicalOf(column) }));
  // A span or a contact length is a size of the piece only where it has no other length.
  const names = SIZES.filter(
    (name) =>
      known.has(name) && !(name === 'l' && (known.has('l_tot') || context.kind.hasSpan)) && !(name === 'h_0' && known.has('h')),
  );
  const triples = names.flatMap((first, i) =>
    names.slice(i + 1).flatMap((second, j) => names.slice(i + j + 2).map((third) => [first, second, third])),
  );
  const own = triples.map((sizes) => ({
    formula: `(${sizes.join(' * ')})`,
    typical: sizes.reduce((product, name) => product * (known.get(name) ?? NaN), 1),
  }));
  const ofSample = table.columns.filter(({ file, unit }) => file !== undefined && unit !== null && /^(mm|cm|in)$/.test(unit));
  const sample = {
    formula: `(${ofSample.map(({ name }) => inFormula(name)).join(' * ')})`,
    typical: ofSample.reduce((product, column) => product * typicalOf(column), 1),
  };
  // A slice for the density has the piece's section and a length of its own.
  const section = ['b', 't', 'h'].filter((name) => known.has(name)).slice(-2);
  const slices = table.columns
    .filter(
      (column) =>
        isLength(column.unit) && column.numbers && section.length === 2 && !understood.some((entry) => entry.column === column),
    )
    .map((column) => ({
      formula: `(${[...section, inFormula(column.name)].join(' * ')})`,
      typical: section.reduce((product, name) => product * (known.get(name) ?? NaN), typicalOf(column)),
    }));
  return [...given, ...own, ...slices, ...(ofSample.length === 3 ? [sample] : [])];
}

function densityGuesses(masses: Column[], volumes: ReturnType<typeof volumesOf>, known: Known): Guess[] {
  for (const mass of masses) {
    const volume = volumes.find(({ typical }) => massOf(mass) / typical >= TIMBER.least && massOf(mass) / typical <= TIMBER.most);
    if (!volume) continue;
    known.set('rho', massOf(mass) / volume.typical);
    const evidence = text('mass over volume, which gives about {rho}', 'Masse durch Volumen; das ergibt etwa {rho}', {
      rho: amount(massOf(mass) / volume.typical, 'kg/m³', 2),
    });
    return [...asMass(mass), { path: ['derive', 'rho'], value: `${inFormula(mass.name)} / ${volume.formula}`, evidence }];
  }
  return [];
}

function modulusGuesses(frequencies: Column[], known: Known): Guess[] {
  const modulusOf = (column: Column): number =>
    4e-12 * (known.get('rho') ?? NaN) * ((known.get('l_tot') ?? NaN) * typicalOf(column)) ** 2;
  const frequency = frequencies.find((column) => modulusOf(column) >= MODULUS.least && modulusOf(column) <= MODULUS.most);
  const evidence = text(
    'from the first longitudinal frequency and the whole length; 1e-12 is for mm and N/mm²',
    'aus der ersten Längseigenfrequenz und der ganzen Länge; 1e-12 steht für mm und N/mm²',
  );
  return frequency
    ? [{ path: ['derive', 'E_dyn'], value: `4e-12 * rho * l_tot^2 * ${inFormula(frequency.name)}^2`, evidence }]
    : [];
}

/** Density, moisture and the dynamic modulus, from what was weighed and measured. It adds the density to `known`. */
export function proposeWeighings(table: Table, context: Context, known: Known): Findings {
  const understood = understand(table, context);
  const columnsOf = (wanted: string): Column[] =>
    understood.filter(({ name, column }) => name === wanted && column.unit !== null).map(({ column }) => column);
  const masses = { mass: columnsOf('mass'), m_wet: columnsOf('m_wet'), m_dry: columnsOf('m_dry') };
  const guesses = [
    ...(known.has('rho') ? [] : densityGuesses([...masses.mass, ...masses.m_wet], volumesOf(table, context, known), known)),
    ...(known.has('moisture') ? [] : moistureGuesses(masses)),
    ...(table.columns.some(({ quantity }) => quantity === 'E_dyn') ? [] : modulusGuesses(columnsOf('frequency'), known)),
  ];
  return { ...noFindings(), guesses };
}
