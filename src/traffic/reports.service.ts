import { Injectable, StreamableFile } from '@nestjs/common';
import { LettersService } from '../letters/letters.service';
import { Calendar } from '../settings/calendar';
import { CalibrationsService } from './calibrations.service';
import { renderCalibrationReport, renderStudyReport, type ReportStamp } from './report/pdf-report';
import { StudiesService } from './studies.service';

function download(pdf: Buffer, { number }: ReportStamp): StreamableFile {
  return new StreamableFile(pdf, { type: 'application/pdf', disposition: `attachment; filename="${number}.pdf"` });
}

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
    return download(await renderStudyReport(study, stamp, this.letters), stamp);
  }

  async ofCalibration(id: string): Promise<StreamableFile> {
    const stamp = this.stamp('CA', id);
    return download(await renderCalibrationReport(await this.calibrations.result(id), stamp, this.letters), stamp);
  }

  private stamp(prefix: string, id: string): ReportStamp {
    return { number: `${prefix}-${id.slice(0, 8).toUpperCase()}`, day: this.calendar.today() };
  }
}
