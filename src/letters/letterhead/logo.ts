import { PNG } from 'pngjs';
import { InputError } from '../../engine/input-error';

/** Every letter carries the logo, so it is kept small. */
export const LOGO_LIMITS = { bytes: 300 * 1024, pixels: 2000 } as const;

const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const JPEG_START = Buffer.from('ffd8ff', 'hex');
const JPEG_END = Buffer.from('ffd9', 'hex');
/** Baseline, extended and progressive frames, which are the kinds that a PDF can hold. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const DAMAGED = 'The image is damaged. Save it again as a PNG or JPEG.';

function refuse(message: string): never {
  throw new InputError({ field: 'logo', message });
}

function checkSize(width: number, height: number): void {
  if (width === 0 || height === 0) refuse(DAMAGED);
  if (Math.max(width, height) <= LOGO_LIMITS.pixels) return;
  refuse(`The image is ${width} × ${height} pixels. Make it at most ${LOGO_LIMITS.pixels} on a side.`);
}

/** On white and without transparency, so that each letter can copy it in without decoding it. */
function flattenedPng(bytes: Buffer): Buffer {
  checkSize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  const { width, height, data } = PNG.sync.read(bytes);
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data }), { colorType: 2 });
}

function checkedJpeg(bytes: Buffer): Buffer {
  let at = 2;
  while (!JPEG_FRAMES.includes(bytes[at + 1])) at += 2 + bytes.readUInt16BE(at + 2);
  checkSize(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5));
  if (bytes.lastIndexOf(JPEG_END) < at) refuse(DAMAGED);
  if (bytes[at + 9] > 3) refuse('The image is in CMYK color. Save it as RGB.');
  return bytes;
}

export function logoType(bytes: Uint8Array): 'image/png' | 'image/jpeg' | undefined {
  const startsWith = (start: Buffer): boolean => start.equals(bytes.subarray(0, start.length));
  return startsWith(PNG_START) ? 'image/png' : startsWith(JPEG_START) ? 'image/jpeg' : undefined;
}

/** An uploaded image as it is to be stored. */
export function preparedLogo(bytes: Buffer): Buffer {
  if (bytes.length > LOGO_LIMITS.bytes) refuse(`The image is larger than ${LOGO_LIMITS.bytes / 1024} KB.`);
  const type = logoType(bytes) ?? refuse('Choose a PNG or JPEG image.');
  try {
    return type === 'image/png' ? flattenedPng(bytes) : checkedJpeg(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(DAMAGED);
  }
}
