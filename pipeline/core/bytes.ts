/** Far fewer than the arguments that a call may have. */
const CODES_PER_CALL = 8192;

/** Of bytes, this gives Latin-1. `TextDecoder('latin1')` would give Windows-1252 instead. */
export function fromCharCodes(codes: Uint8Array | Uint16Array): string {
  let characters = '';
  for (let at = 0; at < codes.length; at += CODES_PER_CALL)
    characters += Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CODES_PER_CALL));
  return characters;
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
