import type * as word from 'docx';
import type { Language } from '../../core/text.ts';

export function stylesFor(language: Language): word.IStylesOptions {
  const heading = (size: number, before: number, outlineLevel?: number): word.IBaseParagraphStyleOptions => ({
    run: { size, bold: true, color: '000000' },
    paragraph: { keepNext: true, outlineLevel, spacing: { before, after: 120 } },
  });
  const style = (id: string, name: string, size: number, before: number, after: number): word.IParagraphStyleOptions => ({
    id,
    name,
    basedOn: 'Normal',
    quickFormat: true,
    run: { size },
    paragraph: { spacing: { before, after } },
  });
  return {
    default: {
      document: { run: { font: 'Arial', size: 20, language: { value: language === 'de' ? 'de-DE' : 'en-GB' } } },
      title: heading(34, 0),
      heading1: heading(26, 320, 0),
      heading2: heading(22, 240, 1),
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal' },
      style('BodyText', 'Body Text', 20, 0, 120),
      style('Caption', 'caption', 18, 120, 100),
      style('TableText', 'Table Text', 16, 25, 25),
      style('TOC1', 'toc 1', 20, 0, 40),
      style('Note', 'Note', 16, 60, 100),
    ],
  };
}
