import type { Letterhead } from '../letterhead/letterhead';
import { hasEveryCharacter } from './printable';
import type { Sheet } from './sheet';
import { COLORS, PAGE, STYLES, type TextStyle } from './styles';

const LETTERHEAD_TOP = 42;
const LOGO = { width: 110, height: 46, gap: 12 };
const CONTACT_WIDTH = 170;
const LONG_NAME = 60;

/** The serif face has fewer scripts than the sans. */
export function displayStyle(style: TextStyle, text: string): TextStyle {
  return hasEveryCharacter(style.face, text) ? style : { ...style, face: 'bold' };
}

/** Returns the width that it took. */
function drawLogo(sheet: Sheet, logo: Uint8Array, alt: string): number {
  const pdf = sheet.pdf as PDFKit.PDFDocument & { openImage(source: Uint8Array): Buffer & typeof LOGO };
  const image = pdf.openImage(logo);
  const scale = Math.min(LOGO.width / image.width, LOGO.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  const top = LETTERHEAD_TOP + (LOGO.height - height) / 2;
  sheet.tagged(sheet.root, 'Figure', () => pdf.image(image, PAGE.left, top, { fit: [width, height] }), {
    alt,
    bbox: [PAGE.left, top, PAGE.left + width, top + height],
  });
  return width + LOGO.gap;
}

export function writeLetterhead(sheet: Sheet, { agencyName, address, contact, logo }: Letterhead): void {
  const indent = logo ? drawLogo(sheet, logo, agencyName) : 0;
  const details = [address, contact].filter(Boolean).join('\n');
  const nameStyle = { ...STYLES.agency, size: agencyName.length > LONG_NAME ? 12 : STYLES.agency.size };
  const nameWidth = PAGE.width - indent - (details ? CONTACT_WIDTH + LOGO.gap : 0);
  const name = sheet.block(agencyName, displayStyle(nameStyle, agencyName), nameWidth);
  const lines = sheet.block(details, STYLES.note, CONTACT_WIDTH, 'right');
  const height = Math.max(name.height, lines.height, logo ? LOGO.height : 0);

  sheet.place(name, PAGE.left + indent, LETTERHEAD_TOP + (height - name.height) / 2);
  if (details) {
    sheet.place(lines, PAGE.left + PAGE.width - CONTACT_WIDTH, LETTERHEAD_TOP + (height - lines.height) / 2);
  }
  sheet.y = LETTERHEAD_TOP + height + 8;
  sheet.rule(sheet.y, COLORS.brand, 1.5);
  sheet.y += 14;
}

/** Written last, when the number of pages is known. */
export function writeFooters(
  sheet: Sheet,
  text: string,
  pageLabel: (page: number, pages: number) => string,
): void {
  const { count } = sheet.pdf.bufferedPageRange();
  const footer = sheet.block(text, STYLES.note, PAGE.width - 90);
  for (let page = 0; page < count; page++) {
    sheet.pdf.switchToPage(page);
    sheet.rule(PAGE.footer - 4);
    sheet.decorate(() => {
      sheet.draw({ ...footer, lines: footer.lines.slice(0, 2) }, PAGE.left, PAGE.footer);
      sheet.draw(
        sheet.block(pageLabel(page + 1, count), STYLES.note, PAGE.width, 'right'),
        PAGE.left,
        PAGE.footer,
      );
    });
  }
}
