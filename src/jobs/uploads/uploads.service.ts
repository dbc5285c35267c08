import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { Database } from '../../database/database';
import { InputError } from '../../engine/input-error';
import { Calendar } from '../../settings/calendar';
import { Settings } from '../../settings/settings';
import { Upload, UploadChunk } from './upload.entity';

const CHUNK_BYTES = 4 * 1024 * 1024;
export const UPLOAD_KEEP_DAYS = 7;
const UUID = /^[0-9a-f-]{36}$/;

export interface SavedUpload {
  id: string;
  name: string;
  size: number;
  sha256: string;
}

/** Files that jobs read. They are kept in the database, so that any worker can reach them, even after a restart. */
@Injectable()
export class UploadsService {
  private readonly copying = new Map<string, Promise<string>>();

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly calendar: Calendar,
  ) {}

  /** A chunk to a transaction, so that a large file does not hold up other writers. */
  async save({ path, name }: { path: string; name: string }): Promise<SavedUpload> {
    const id = randomUUID();
    const { size } = await stat(path);
    const savedAt = this.calendar.now();
    await this.database.write((manager) => manager.insert(Upload, { id, name, size, sha256: null, savedAt }));
    const hash = createHash('sha256');
    let position = 0;
    for await (const bytes of createReadStream(path, {
      highWaterMark: CHUNK_BYTES,
    }) as AsyncIterable<Buffer>) {
      hash.update(bytes);
      const chunk = { uploadId: id, position: position++, bytes };
      await this.database.write((manager) => manager.insert(UploadChunk, chunk));
    }
    const sha256 = hash.digest('hex');
    await this.database.write((manager) => manager.update(Upload, { id }, { sha256 }));
    return { id, name, size, sha256 };
  }

  async get(id: string): Promise<SavedUpload> {
    const upload = UUID.test(id)
      ? await this.database.read((manager) => manager.findOneBy(Upload, { id }))
      : null;
    if (upload?.sha256) return { id, name: upload.name, size: upload.size, sha256: upload.sha256 };
    throw new InputError({
      field: 'file',
      message: `That upload is not there: files are kept for ${UPLOAD_KEEP_DAYS} days. Upload it again.`,
    });
  }

  /** A copy on this machine. */
  async localPath(id: string): Promise<string> {
    const upload = await this.get(id);
    const copy = this.copying.get(id) ?? this.copy(upload).finally(() => this.copying.delete(id));
    this.copying.set(id, copy);
    return copy;
  }

  async localPaths(ids: readonly string[] = []): Promise<Record<string, string>> {
    const paths: Record<string, string> = {};
    for (const id of ids) paths[id] = await this.localPath(id);
    return paths;
  }

  async remove(id: string): Promise<void> {
    if (!UUID.test(id)) return;
    await this.database.write(async (manager) => {
      await manager.delete(UploadChunk, { uploadId: id });
      await manager.delete(Upload, { id });
    });
    await rm(join(this.folder, id), { force: true });
  }

  async removeOlderThan(instant: string): Promise<void> {
    const old = await this.database.read((manager) => manager.findBy(Upload, { savedAt: LessThan(instant) }));
    for (const { id } of old) await this.remove(id);
    // Another server may have removed the upload behind a copy here.
    for (const name of existsSync(this.folder) ? await readdir(this.folder) : []) {
      const path = join(this.folder, name);
      if ((await stat(path)).mtime.toISOString() < instant) await rm(path, { force: true });
    }
  }

  private get folder(): string {
    return join(this.settings.dataDir, 'upload-copies');
  }

  private async copy(upload: SavedUpload): Promise<string> {
    const path = join(this.folder, upload.id);
    if (existsSync(path)) return path;
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const partial = `${path}.${randomUUID()}`;
    try {
      await writeFile(partial, this.chunksOf(upload));
      await rename(partial, path);
    } finally {
      await rm(partial, { force: true });
    }
    return path;
  }

  private async *chunksOf({ id, size }: SavedUpload): AsyncIterable<Buffer> {
    for (let position = 0, read = 0; read < size; position++) {
      const { bytes } = await this.database.read((manager) =>
        manager.findOneByOrFail(UploadChunk, { uploadId: id, position }),
      );
      read += bytes.length;
      yield bytes;
    }
  }
}
