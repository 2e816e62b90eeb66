/** Seeded random numbers that are the same on every machine. */
export interface Random {
  /** Uniform on (0, 1), never 0 or 1. */
  uniform(): number;
  normal(): number;
}

function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Doty-Humphrey's small fast counting generator. Each `stream` of a seed is a sequence of its own. */
export function seededRandom(seed: number, stream = 0): Random {
  let a = scramble(seed + 0x9e3779b9);
  let b = scramble(stream + 0x7f4a7c15);
  let c = scramble(Math.floor(seed / 2 ** 32));
  let counter = 1;
  let spare: number | undefined;
  const uniform = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return ((result >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = (): number => {
    const kept = spare;
    spare = undefined;
    if (kept !== undefined) return kept;
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    const angle = 2 * Math.PI * uniform();
    spare = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  };
  for (let round = 0; round < 12; round++) uniform();
  return { uniform, normal };
}
