import { deflateSync } from 'node:zlib';

export interface Attachment {
  name: string;
  type: 'application/json' | 'text/csv';
  description: string;
  content: string | Uint8Array;
}

/** The fastest: digits compress little better at any level. */
const DEFLATE_LEVEL = 1;

interface Catalog {
  _root: { data: { AF?: unknown[] } };
  addNamedEmbeddedFile(name: string, specification: unknown): void;
}

/** pdfkit writes a `String` object as text, and a plain string as a name. */
const text = (value: string): object => new String(value);

/** An associated file of PDF/A-3. pdfkit's own `file` spends a fifth of a letter's time on the same. */
export function attachFile(pdf: PDFKit.PDFDocument, { name, type, description, content }: Attachment): void {
  const bytes = Buffer.from(content);
  const stream = pdf.ref({
    Type: 'EmbeddedFile',
    Subtype: type.replace('/', '#2F'),
    Filter: 'FlateDecode',
    Params: { Size: bytes.length, ModDate: pdf.info.CreationDate },
  });
  stream.end(deflateSync(bytes, { level: DEFLATE_LEVEL }));
  const specification = pdf.ref({
    Type: 'Filespec',
    AFRelationship: 'Data',
    F: text(name),
    UF: text(name),
    Desc: text(description),
    EF: { F: stream },
  });
  specification.end(undefined);
  const catalog = pdf as unknown as Catalog;
  catalog.addNamedEmbeddedFile(name, specification);
  (catalog._root.data.AF ??= []).push(specification);
}
