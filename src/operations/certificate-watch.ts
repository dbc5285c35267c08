import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { KeyStore } from '../letters/keys/key-store';
import { Calendar } from '../settings/calendar';
import { Metrics } from './metrics';

const DAY_MS = 86_400_000;
const WARNING_DAYS = 60;

/** Warns that the signing certificate is running out: in the log each day, to administrators, and at /ready. */
@Injectable()
export class CertificateWatch implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger('Certificate');
  private daily?: NodeJS.Timeout;

  constructor(
    private readonly keys: KeyStore,
    private readonly calendar: Calendar,
    private readonly metrics: Metrics,
  ) {}

  warning(): string | undefined {
    const { expiresAt } = this.keys.certificate;
    const days = Math.ceil((expiresAt.getTime() - Date.now()) / DAY_MS);
    if (days > WARNING_DAYS) return undefined;
    const day = this.calendar.dayOf(expiresAt.toISOString());
    return days > 0
      ? `The signing certificate expires on ${day}, within ${days === 1 ? 'a day' : `${days} days`}. Replace it before then, or no letter can be issued.`
      : `The signing certificate expired on ${day}. No letter can be issued until it is replaced.`;
  }

  onModuleInit(): void {
    this.metrics.gauge(
      'spancheck_signing_certificate_expiry_timestamp_seconds',
      'When the signing certificate expires.',
      () => this.keys.certificate.expiresAt.getTime() / 1000,
    );
    this.log();
    this.daily = setInterval(() => this.log(), DAY_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.daily);
  }

  private log(): void {
    const warning = this.warning();
    if (warning) this.logger.warn(warning);
  }
}
