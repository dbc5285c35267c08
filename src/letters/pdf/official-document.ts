import PDFDocument from 'pdfkit';
import { type Stationery, wordingOf } from '../stationery';
import type { Wording } from '../wording/wording';
import { type Attachment, attachFile } from './attachment';
import {
  writeBanner,
  writeFacts,
  writeList,
  type Banner,
  type Fact,
  type ListItem,
  type QrCode,
} from './blocks';
import { writeFigure, type Figure } from './figure';
import { displayStyle, writeFooters, writeLetterhead } from './page-frame';
import { MISSING_CHARACTER } from './printable';
import { Sheet } from './sheet';
import { PAGE, STYLES } from './styles';
import { writeTable, type Table } from './table';

export interface DocumentHeading {
  title: string;
  /** `verify` reports it. */
  number: string;
  /** As it is to be printed. */
  date: string;
  /** The title and number when absent. */
  footer?: string;
}

const GAP = 6;
const REFERENCE_WIDTH = 170;
/** What must fit under a heading for the heading to stay on the page. */
const KEPT_WITH_HEADING = 56;

/** A tagged PDF/A-3 on the agency's letterhead, written from the top down. Pages turn by themselves. */
export class OfficialDocument {
  private readonly sheet: Sheet;
  private readonly chunks: Uint8Array[] = [];
  private readonly wording: Wording;

  constructor(
    private readonly about: DocumentHeading,
    private readonly stationery: Stationery,
  ) {
    this.wording = wordingOf(stationery, 'common');
    const pdf = new PDFDocument({
      size: 'LETTER',
      pdfVersion: '1.7',
      subset: 'PDF/A-3b',
      tagged: true,
      lang: 'en-US',
      displayTitle: true,
      bufferPages: true,
      // No default font: Helvetica is slow to load and cannot be embedded.
      font: '',
      info: {
        Title: `${about.title} ${about.number}`,
        Subject: about.number,
        Author: stationery.letterhead.agencyName,
        Creator: 'Spancheck',
      },
    });
    pdf.on('data', (chunk: Uint8Array) => this.chunks.push(chunk));
    this.sheet = new Sheet(pdf);
    writeLetterhead(this.sheet, stationery.letterhead);
    this.writeTitle();
  }

  /** `keep` is the height of what follows that must share its page. */
  heading(text: string, keep = KEPT_WITH_HEADING): void {
    const block = this.sheet.block(text, STYLES.heading);
    if (!this.sheet.makeRoom(GAP + block.height + keep)) this.sheet.y += GAP;
    this.sheet.pdf.outline.addItem(text);
    this.sheet.flow(this.sheet.open(this.sheet.root, 'H2'), block);
    this.sheet.y += 3;
  }

  paragraph(text: string, style: 'body' | 'strong' | 'cell' | 'note' = 'body'): void {
    if (!text) return;
    this.sheet.flow(this.sheet.open(this.sheet.root, 'P'), this.sheet.block(text, STYLES[style]));
    this.sheet.y += GAP - 1;
  }

  list(
    items: readonly ListItem[],
    options: { numbered?: boolean; style?: 'body' | 'cell' | 'note' } = {},
  ): void {
    if (items.length === 0) return;
    writeList(this.sheet, items, options.numbered ?? false, STYLES[options.style ?? 'body']);
    this.sheet.y += GAP - 2;
  }

  banner(banner: Banner): void {
    writeBanner(this.sheet, banner);
    this.sheet.y += GAP + 4;
  }

  /** Labels and values, with a QR code beside them if one is given. */
  facts(facts: readonly Fact[], qrCode?: QrCode): void {
    writeFacts(this.sheet, facts, qrCode);
    this.sheet.y += GAP - 2;
  }

  table(table: Table): void {
    writeTable(this.sheet, table);
    this.sheet.y += GAP;
  }

  figure(figure: Figure): void {
    writeFigure(this.sheet, figure);
    this.sheet.y += GAP - 2;
  }

  /** Turns the page unless this many points are left on it. */
  keepTogether(height: number): void {
    this.sheet.makeRoom(height);
  }

  /** Who signs for the agency, and how to check the digital signature. */
  signature(signedBy?: string, title = this.stationery.letterhead.signatoryTitle): void {
    const { letterhead, fingerprint } = this.stationery;
    this.heading(this.wording.say('signature.heading'), 68);
    this.paragraph(
      `${[signedBy, title].filter(Boolean).join(', ')}\n${letterhead.agencyName}`.trim(),
      'strong',
    );
    this.paragraph(this.wording.say('signature.check', { fingerprint }), 'note');
  }

  /** The digital signature alone, for a document that no officer issues. */
  seal(): void {
    const { fingerprint } = this.stationery;
    this.heading(this.wording.say('signature.heading'), 36);
    this.paragraph(this.wording.say('signature.check', { fingerprint }), 'note');
  }

  /** `verify` returns the first JSON attachment as the document's record. */
  attach(attachment: Attachment): void {
    attachFile(this.sheet.pdf, attachment);
  }

  /** The unsigned PDF. */
  finish(): Promise<Buffer> {
    const { sheet, about } = this;
    if (sheet.hasMissingCharacters) {
      this.paragraph(this.wording.say('missing-characters', { mark: MISSING_CHARACTER }), 'note');
    }
    writeFooters(sheet, about.footer ?? `${about.title} ${about.number}`, (page, pages) =>
      this.wording.say('page', { page, pages }),
    );
    return new Promise((resolve, reject) => {
      sheet.pdf.on('end', () => resolve(Buffer.concat(this.chunks))).on('error', reject);
      sheet.pdf.end();
    });
  }

  private writeTitle(): void {
    const { sheet, about } = this;
    const title = sheet.block(
      about.title,
      displayStyle(STYLES.title, about.title),
      PAGE.width - REFERENCE_WIDTH - 8,
    );
    const numbered = this.wording.say('number', { number: about.number });
    const number = sheet.block(numbered, STYLES.strong, REFERENCE_WIDTH, 'right');
    const date = sheet.block(about.date, STYLES.label, REFERENCE_WIDTH, 'right');
    const height = Math.max(title.height, number.height + date.height);
    sheet.place(title, PAGE.left, sheet.y + (height - title.height) / 2, 'H1');
    sheet.place(number, PAGE.left + PAGE.width - REFERENCE_WIDTH, sheet.y);
    sheet.place(date, PAGE.left + PAGE.width - REFERENCE_WIDTH, sheet.y + number.height);
    sheet.y += height + 10;
  }
}
