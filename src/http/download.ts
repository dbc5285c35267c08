import { Readable } from 'node:stream';
import { isUint8Array } from 'node:util/types';
import { StreamableFile } from '@nestjs/common';

/** A file to save, or `inline` to show. `name` is the program's own, never a user's text. */
export function download(
  content: Uint8Array | Iterable<string>,
  type: string,
  name: string,
  how: 'attachment' | 'inline' = 'attachment',
): StreamableFile {
  const headers = { type, disposition: `${how}; filename="${name}"` };
  return isUint8Array(content)
    ? new StreamableFile(content, headers)
    : new StreamableFile(Readable.from(content), headers);
}

export function pdfDownload(pdf: Uint8Array, name: string, how?: 'inline'): StreamableFile {
  return download(pdf, 'application/pdf', name, how);
}
