import { writeFile } from 'node:fs/promises';
import { Injectable, NotFoundException } from '@nestjs/common';
import type { Response } from 'express';
import { BridgesService } from '../bridges/bridges.service';
import type { Bridge } from '../engine/bridge';
import { bridgeFileBytes, EXPORT_FORMATS, type ExportFormat, templateBytes } from '../formats/write-bridges';
import { scratchFile } from './spool';

@Injectable()
export class Exporter {
  constructor(private readonly bridges: BridgesService) {}

  /** Every stored bridge, without temporary restrictions. */
  bytes(format: ExportFormat, onBatch?: (count: number) => void): AsyncIterable<Uint8Array> {
    return bridgeFileBytes(this.batches(onBatch), format);
  }

  /** Written whole before it is sent, so that a failure cannot arrive as a shorter file. */
  async send(response: Response, what: 'bridges' | 'template', extension: string): Promise<void> {
    const format = EXPORT_FORMATS.find((one) => one === extension);
    if (!format) throw new NotFoundException(`The formats are ${EXPORT_FORMATS.join(' and ')}.`);
    const { path, remove } = await scratchFile();
    try {
      await writeFile(path, what === 'template' ? templateBytes(format) : this.bytes(format));
      response.attachment(`spancheck-${what}.${format}`).set('Cache-Control', 'no-store');
      // Once the headers are out, an error means only that the client has gone.
      await new Promise<void>((resolve, reject) =>
        response.sendFile(path, { dotfiles: 'allow', acceptRanges: false }, (error) =>
          error && !response.headersSent ? reject(error) : resolve(),
        ),
      );
    } finally {
      await remove();
    }
  }

  private async *batches(onBatch?: (count: number) => void): AsyncGenerator<Bridge[]> {
    for await (const page of this.bridges.pages()) {
      onBatch?.(page.length);
      yield page.map(({ bridge }) => bridge);
    }
  }
}
