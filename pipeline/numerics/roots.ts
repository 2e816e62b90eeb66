/** A root of `f` between two points at which it differs in sign, by Ridders' method. NaN if it does not. */
export function rootBetween(f: (x: number) => number, from: number, to: number, tolerance = 1e-14): number {
  let a = from;
  let b = to;
  let fa = f(from);
  let fb = f(to);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return NaN;
  let last = NaN;
  for (let step = 0; step < 200; step++) {
    const middle = (a + b) / 2;
    const fm = f(middle);
    const shift = ((middle - a) * Math.sign(fa - fb) * fm) / Math.sqrt(fm * fm - fa * fb);
    const x = Number.isFinite(shift) ? middle + shift : middle;
    const fx = f(x);
    if (fx === 0 || Math.abs(x - last) <= tolerance * Math.abs(x)) return x;
    last = x;
    if (Math.sign(fm) !== Math.sign(fx)) {
      a = middle;
      fa = fm;
      b = x;
      fb = fx;
    } else if (Math.sign(fa) !== Math.sign(fx)) {
      b = x;
      fb = fx;
    } else {
      a = x;
      fa = fx;
    }
    if (Math.abs(b - a) <= tolerance * Math.abs(x)) return x;
  }
  return last;
}

/** The root of a monotonic function of a positive number, searched outwards from a guess. */
export function positiveRoot(f: (x: number) => number, guess: number, tolerance?: number): number {
  const sign = Math.sign(f(guess));
  for (let factor = 1.25; factor < 1e150; factor *= factor) {
    if (Math.sign(f(guess * factor)) !== sign) return rootBetween(f, guess, guess * factor, tolerance);
    if (Math.sign(f(guess / factor)) !== sign) return rootBetween(f, guess / factor, guess, tolerance);
  }
  return NaN;
}
