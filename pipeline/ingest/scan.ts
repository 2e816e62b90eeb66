import { concatenate, fromCharCodes } from '../core/bytes.ts';

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const LINE_END = Uint8Array.of(10);

export interface Scan {
  columns: Float64Array[];
  lines: Int32Array;
  length: number;
  /** The byte of the decimal mark, or 0 if no number has one. */
  mark: number;
  /** Some number could not be read with the other decimal mark. */
  proved: boolean;
  /** Where the scan stands, and the line there. */
  at: number;
  line: number;
}

const IRREGULAR = 0;
const FULL = 1;
const DONE = 2;

/**
 * Reads the commonest rows about twice as fast as `scanRows`: every cell filled, with at most 9 digits and nothing but a minus
 * and the decimal mark. Stops before the first other row. The `| 0` spare the compiled code its checks for overflow.
 */
function scanSimpleRows(bytes: Uint8Array, separator: number, scan: Scan): void {
  // prettier-ignore
  const LINE_FEED = 10, RETURN = 13, MINUS = 45, ZERO = 48;
  const powers = POWERS_OF_TEN;
  const { columns, lines } = scan;
  const mark = scan.mark === 0 ? -1 : scan.mark | 0;
  const last = columns.length - 1;
  const end = bytes.length;
  const room = lines.length;
  const offset = (scan.line - scan.length) | 0;
  let start = scan.at | 0;
  let length = scan.length | 0;
  rows: while (start < end && length < room) {
    let at = start;
    let byte = 0;
    for (let column = 0; column <= last; column++) {
      let sign = 1;
      byte = bytes[at];
      if (byte === MINUS) {
        sign = -1;
        byte = bytes[(at = (at + 1) | 0)];
      }
      const first = at;
      let digits = 0;
      let places = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[(at = (at + 1) | 0)]) digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
      if (at === first) break rows;
      if (byte === mark) {
        const after = (at = (at + 1) | 0);
        for (byte = bytes[at]; (byte - ZERO) >>> 0 < 10; byte = bytes[(at = (at + 1) | 0)])
          digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
        places = (at - after) | 0;
        if (((at - first) | 0) > 10) break rows;
      } else if (((at - first) | 0) > 9) break rows;
      columns[column][length] = sign * (digits / powers[places]);
      at = (at + 1) | 0;
      if (column < last && byte !== separator) break rows;
    }
    if (byte === separator) byte = bytes[at++];
    if (byte === RETURN) byte = bytes[at++];
    if (byte !== LINE_FEED) break;
    lines[length] = offset + length;
    length++;
    start = at;
    // The loop is compiled before it first ends, so stores behind it would throw the compiled code away in every file.
    scan.at = start;
    scan.line = offset + length;
    scan.length = length;
  }
}

/**
 * Reads rows until the bytes or the arrays end. Up to 15 digits and a power of ten up to 22 are both exact doubles, so one
 * division or multiplication rounds as Number() does (Clinger 1990). Anything else goes through Number() itself.
 */
function scanRows(bytes: Uint8Array, separator: number, scan: Scan): number {
  // Declared here, the compiler folds them into the loop; at the top of the file it loads each anew.
  // prettier-ignore
  const LINE_FEED = 10, RETURN = 13, SPACE = 32, QUOTE = 34, PLUS = 43, COMMA = 44, MINUS = 45, POINT = 46, ZERO = 48;
  const powers = POWERS_OF_TEN;
  const { columns, lines } = scan;
  const width = columns.length;
  const end = bytes.length - 1;
  let { at, line, length, mark, proved } = scan;
  // The last byte is a line feed, so no loop below reads past the end.
  while (at <= end && length < lines.length) {
    let column = 0;
    let filled = 0;
    let byte = bytes[at];
    for (;;) {
      while (byte === SPACE) byte = bytes[++at];
      const quoted = byte === QUOTE;
      if (quoted) byte = bytes[++at];
      const start = at;
      const negative = byte === MINUS;
      if (negative || byte === PLUS) byte = bytes[++at];
      const first = at;
      let digits = 0;
      for (; byte >= ZERO && byte <= ZERO + 9; byte = bytes[++at]) digits = digits * 10 + (byte - ZERO);
      const whole = at - first;
      let value = NaN;
      if (whole > 0) {
        let places = 0;
        let grouping = false;
        if (byte === POINT || (byte === COMMA && separator !== COMMA)) {
          if (mark !== byte && mark !== 0) return IRREGULAR;
          mark = byte;
          const after = at + 1;
          for (byte = bytes[++at]; byte >= ZERO && byte <= ZERO + 9; byte = bytes[++at]) digits = digits * 10 + (byte - ZERO);
          places = at - after;
          grouping = places === 3 && whole <= 3 && bytes[first] !== ZERO && (byte | 32) !== 0x65;
          if (!grouping) proved = true;
        }
        let power = -places;
        if ((byte | 32) === 0x65) {
          byte = bytes[++at];
          const sign = byte === MINUS ? -1 : 1;
          if (byte === MINUS || byte === PLUS) byte = bytes[++at];
          const from = at;
          let exponent = 0;
          for (; byte >= ZERO && byte <= ZERO + 9; byte = bytes[++at]) exponent = exponent * 10 + (byte - ZERO);
          if (at === from || exponent > 250) return IRREGULAR;
          power += sign * exponent;
        }
        if (digits < 9e15 && power >= -22 && power <= 22) value = power < 0 ? digits / powers[-power] : digits * powers[power];
        else if (at - first > 50) return IRREGULAR;
        else value = Number(fromCharCodes(bytes.subarray(first, at)).replace(',', '.'));
        if (negative) value = -value;
        filled++;
      } else if (at !== start) return IRREGULAR;
      if (quoted && (byte !== QUOTE || (byte = bytes[++at]) === QUOTE)) return IRREGULAR;
      if (column < width) columns[column][length] = value;
      else if (whole > 0) return IRREGULAR;
      column++;
      const spaced = byte === SPACE;
      while (byte === SPACE) byte = bytes[++at];
      if (byte === separator) byte = bytes[++at];
      else if (byte === LINE_FEED || byte === RETURN) break;
      else if (!(spaced && separator === SPACE)) return IRREGULAR;
    }
    if (byte === RETURN && bytes[++at] !== LINE_FEED) return IRREGULAR;
    at++;
    if (filled > 0) {
      if (separator === SPACE && filled !== width) return IRREGULAR;
      while (column < width) columns[column++][length] = NaN;
      lines[length++] = line;
    }
    line++;
  }
  Object.assign(scan, { at, line, length, mark, proved });
  return at > end ? DONE : FULL;
}

function grown<T extends Float64Array | Int32Array>(values: T, larger: T): T {
  larger.set(values);
  return larger;
}

/** Reads lines of plain numbers from byte `at` on, straight into columns. Undefined as soon as anything else turns up. */
export function scanNumbers(bytes: Uint8Array, at: number, line: number, separator: number, width: number): Scan | undefined {
  const scan: Scan = {
    columns: Array.from({ length: width }, () => new Float64Array(0)),
    lines: new Int32Array(0),
    length: 0,
    mark: 0,
    proved: false,
    at,
    line,
  };
  const lastBreak = bytes.lastIndexOf(LINE_END[0]) + 1;
  const parts = [
    bytes.subarray(0, lastBreak),
    ...(lastBreak < bytes.length ? [concatenate([bytes.subarray(lastBreak), LINE_END])] : []),
  ];
  for (const part of parts) {
    for (let state = scanRows(part, separator, scan); state !== DONE; state = scanRows(part, separator, scan)) {
      if (state === IRREGULAR) return undefined;
      // The first rows show how long a row is.
      const room =
        scan.length === 0
          ? 256
          : scan.length + 16 + Math.ceil((1.05 * (part.length - scan.at) * scan.length) / Math.max(scan.length, scan.at - at));
      if (room * width > 8 * bytes.length) return undefined;
      scan.columns = scan.columns.map((values) => grown(values, new Float64Array(room)));
      scan.lines = grown(scan.lines, new Int32Array(room));
      if (scan.proved || scan.mark === 0) scanSimpleRows(part, separator, scan);
    }
    scan.at = 0;
  }
  return {
    ...scan,
    columns: scan.columns.map((values) => values.subarray(0, scan.length)),
    lines: scan.lines.subarray(0, scan.length),
  };
}
