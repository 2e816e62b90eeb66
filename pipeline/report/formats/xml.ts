const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(words: string): string {
  return words.replace(/[&<>"]/g, (letter) => ENTITIES[letter]);
}
