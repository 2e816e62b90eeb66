export const FORMATS = ['html', 'pdf', 'docx', 'xlsx', 'csv', 'tex', 'md', 'svg', 'png', 'vega'] as const;
export type Format = (typeof FORMATS)[number];
export const DEFAULT_FORMATS: readonly Format[] = ['html', 'pdf'];
