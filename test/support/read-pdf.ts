import { PDF } from '@libpdf/core';

export async function readPdf(bytes: Uint8Array) {
  const pdf = await PDF.load(new Uint8Array(bytes));
  const pages = pdf.getPages().map((page) => page.extractText());
  return {
    pages,
    /** With each run of white space as one space. */
    text: pages
      .map(({ text }) => text)
      .join(' ')
      .replace(/\s+/g, ' '),
    attachment: (name: string) => Buffer.from(pdf.getAttachment(name) ?? []).toString(),
  };
}
