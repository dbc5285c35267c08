import { Injectable, StreamableFile } from '@nestjs/common';
import { pdfDownload } from '../http/download';
import { LettersService } from '../letters/letters.service';
import { Calendar } from '../settings/calendar';
import { CalibrationsService } from './calibrations.service';
import { renderCalibrationReport, renderStudyReport, type ReportStamp } from './report/pdf-report';
import { StudiesService } from './studies.service';

@Injectable()
export class ReportsService {
  constructor(
    private readonly studies: StudiesService,
    private readonly calibrations: CalibrationsService,
    private readonly letters: LettersService,
    private readonly calendar: Calendar,
  ) {}

  async ofStudy(id: string): Promise<StreamableFile> {
    const { study } = await this.studies.projected(id);
    const stamp = this.stamp('TS', id);
    return pdfDownload(await renderStudyReport(study, stamp, this.letters), `${stamp.number}.pdf`);
  }

  async ofCalibration(id: string): Promise<StreamableFile> {
    const stamp = this.stamp('CA', id);
    return pdfDownload(
      await renderCalibrationReport(await this.calibrations.result(id), stamp, this.letters),
      `${stamp.number}.pdf`,
    );
  }

  private stamp(prefix: string, id: string): ReportStamp {
    return { number: `${prefix}-${id.slice(0, 8).toUpperCase()}`, day: this.calendar.today() };
  }
}
