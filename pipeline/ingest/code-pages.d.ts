declare module 'iconv-lite/encodings/sbcs-*' {
  /** By name in small letters and digits: the name that it stands for, or the characters of the last 128 or all 256 bytes. */
  const codePages: Record<string, string | { chars?: string } | undefined>;
  export default codePages;
}
