import { drawQrCode } from './qr-code';
import type { Sheet } from './sheet';
import { lineHeight, PAGE, STYLES, TONES, type TextStyle, type Tone } from './styles';

export interface Banner {
  tone: Tone;
  title: string;
  text?: string;
}

/** A label and its value. One without a value is left out. */
export type Fact = readonly [label: string, value: string | undefined];

export interface QrCode {
  text: string;
  caption: string;
  /** The text is a web address, which a click on the code opens. */
  link?: boolean;
}

export type ListItem = string | { text: string; bold: boolean };

const LABEL_WIDTH = 84;
const QR = { side: 78, column: 96, gap: 14 };
const LIST_INDENT = 16;

export function writeBanner(sheet: Sheet, { tone, title, text }: Banner): void {
  const [padding, bar] = [9, 5];
  const width = PAGE.width - 2 * padding - bar;
  const { strong, faint } = TONES[tone];
  const heading = sheet.block(title, { face: 'bold', size: 14, color: strong }, width);
  const body = text ? sheet.block(text, STYLES.body, width) : undefined;
  const height = heading.height + (body?.height ?? 0) + 2 * padding - 2;
  sheet.makeRoom(heading.height + Math.min(body?.height ?? 0, 200) + 2 * padding);
  const top = sheet.y;
  const shaded = Math.min(height, PAGE.bottom - top);
  sheet.decorate((pdf) => {
    pdf.rect(PAGE.left, top, PAGE.width, shaded).fill(faint);
    pdf.rect(PAGE.left, top, bar, shaded).fill(strong);
  });
  sheet.y += padding - 2;
  sheet.flow(sheet.open(sheet.root, 'H2'), heading, PAGE.left + bar + padding);
  if (body) sheet.flow(sheet.open(sheet.root, 'P'), body, PAGE.left + bar + padding);
  sheet.y += padding;
}

/** Returns the height on the page where it ends. */
function writeQrCode(sheet: Sheet, { text, caption, link }: QrCode): number {
  const column = PAGE.left + PAGE.width - QR.column;
  const label = sheet.block(caption, { ...STYLES.note, size: 7.5 }, QR.column, 'center');
  sheet.makeRoom(QR.side + label.height + 10);
  const [x, y] = [column + (QR.column - QR.side) / 2, sheet.y + 3];
  sheet.tagged(sheet.root, 'Figure', () => drawQrCode(sheet.pdf, text, x, y, QR.side), {
    alt: `${caption}: ${text}`,
    bbox: [x, y, x + QR.side, y + QR.side],
  });
  const top = y + QR.side + 7;
  const tag = sheet.open(sheet.root, link ? 'Link' : 'P').add(() => sheet.draw(label, column, top));
  const annotation: object = { structParent: tag, Contents: new String(caption) };
  if (link) sheet.pdf.link(column, y, QR.column, top + label.height - y, text, annotation);
  tag.end();

  return top + label.height;
}

export function writeFacts(sheet: Sheet, facts: readonly Fact[], qrCode?: QrCode): void {
  const qrBottom = qrCode ? writeQrCode(sheet, qrCode) : 0;
  const firstPage = sheet.pdf.page;
  const valueWidth = PAGE.width - LABEL_WIDTH - (qrCode ? QR.column + QR.gap : 0);
  const table = sheet.open(sheet.root, 'Table');
  for (const [label, value] of facts) {
    if (!value) continue;
    const name = sheet.block(label, STYLES.label, LABEL_WIDTH - 6);
    const content = sheet.block(value, STYLES.body, valueWidth);
    sheet.makeRoom(Math.max(name.height, Math.min(content.height, 4 * lineHeight(STYLES.body))));
    const row = sheet.open(table, 'TR');
    sheet.tagged(row, 'TH', () => sheet.draw(name, PAGE.left, sheet.y), { scope: 'Row' });
    sheet.flow(sheet.open(row, 'TD'), content, PAGE.left + LABEL_WIDTH);
    sheet.y += Math.max(0, name.height - content.height) + 2.5;
    row.end();
  }
  table.end();
  if (sheet.pdf.page === firstPage) sheet.y = Math.max(sheet.y, qrBottom);
}

export function writeList(
  sheet: Sheet,
  items: readonly ListItem[],
  numbered: boolean,
  style: TextStyle,
): void {
  const list = sheet.open(sheet.root, 'L');
  const indent = LIST_INDENT + (numbered ? 5 * (String(items.length).length - 1) : -4);
  items.forEach((entry, i) => {
    const { text, bold } = typeof entry === 'string' ? { text: entry, bold: false } : entry;
    const body = sheet.block(text, bold ? { ...style, face: 'bold' } : style, PAGE.width - indent);
    sheet.makeRoom(Math.min(body.height, 4 * lineHeight(style)));
    const item = sheet.open(list, 'LI');
    const label = sheet.block(numbered ? `${i + 1}.` : '•', style);
    sheet.tagged(item, 'Lbl', () => sheet.draw(label, PAGE.left + 1, sheet.y));
    sheet.flow(sheet.open(item, 'LBody'), body, PAGE.left + indent);
    item.end();
    sheet.y += 2;
  });
  list.end();
}
