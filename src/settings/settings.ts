import { isIP } from 'node:net';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { refuseIfAny } from '../engine/input-error';
import { MEGABYTE } from '../formats/file-limits';
import { readSingleSignOn, type SingleSignOnSettings } from './single-sign-on-settings';
import { type Environment, isWebAddress, readEnvironment, Variables } from './variables';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export interface SigningSettings {
  dataDir: string;
  /** The agency's own key. Without it, letters are signed with a self-signed key from the data folder. */
  signingKey?: { path: string; password: string };
  agencyName: string;
  timeZone: string;
}

export function isPostgresUrl(text: string): boolean {
  return /^postgres(ql)?:\/\//.test(text);
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}

function isProxyList(text: string): boolean {
  const isProxy = (item: string): boolean => {
    const [, address, bits = '1'] = /^(.*?)(?:\/(\d+))?$/s.exec(item) ?? [];
    const mostBits = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
    return ['loopback', 'linklocal', 'uniquelocal'].includes(item) || (+bits >= 1 && +bits <= mostBits);
  };
  return /^\d{1,2}$/.test(text) || text.split(',').every((item) => isProxy(item.trim()));
}

function readSigning(variables: Variables): SigningSettings {
  const path = variables.text('SPANCHECK_SIGNING_P12');
  const password = variables.secret('SPANCHECK_SIGNING_P12_PASSWORD') ?? '';
  return {
    dataDir: resolve(variables.text('SPANCHECK_DATA_DIR') ?? 'data'),
    signingKey: path ? { path: resolve(path), password } : undefined,
    agencyName: variables.text('SPANCHECK_AGENCY_NAME') ?? 'Bridge Permit Office',
    timeZone:
      variables.checked('SPANCHECK_TIME_ZONE', isTimeZone, 'a time zone such as America/Chicago') ??
      'America/New_York',
  };
}

/** What signing a letter needs. A command that reads only this is not stopped by a fault in a server's setting. */
export function loadSigningSettings(environment: Environment = readEnvironment()): SigningSettings {
  const variables = new Variables(environment);
  const settings = readSigning(variables);
  refuseIfAny(variables.problems);
  return settings;
}

/** Every setting, checked. `.env.example` explains each. Injectable, and usable without Nest. */
export class Settings implements SigningSettings {
  readonly dataDir: string;
  readonly signingKey?: { path: string; password: string };
  readonly agencyName: string;
  readonly timeZone: string;
  readonly host: string;
  /** Replaced by the port that was given out when 0 was asked for. */
  port: number;
  readonly databaseUrl?: string;
  readonly ruleSet: string;
  readonly examples: boolean;
  /** The screened rating factor at or above which a bridge is approved. Unset, screened bridges go to review. */
  readonly screeningMargin?: number;
  readonly mapTileUrl?: string;
  readonly mapAttribution?: string;
  readonly maxUploadBytes: number;
  readonly maxBodyBytes: number;
  readonly runJobs: boolean;
  readonly jobThreads: number;
  readonly trustProxy: string | number;
  readonly sessionHours: number;
  readonly sessionIdleMinutes: number;
  readonly logLevel: string;
  readonly requestsPerMinute: number;
  readonly publicRequestsPerMinute: number;
  readonly singleSignOn?: SingleSignOnSettings;
  private readonly givenPublicUrl?: string;

  constructor(environment: Environment = readEnvironment()) {
    const variables = new Variables(environment);
    const signing = readSigning(variables);
    this.dataDir = signing.dataDir;
    this.signingKey = signing.signingKey;
    this.agencyName = signing.agencyName;
    this.timeZone = signing.timeZone;
    this.host = variables.text('HOST') ?? '127.0.0.1';
    this.port = variables.wholeNumber('PORT', 3000, 0, 65_535);
    this.databaseUrl = variables.checked(
      'DATABASE_URL',
      isPostgresUrl,
      'an address that starts with postgres://',
    );
    this.givenPublicUrl = variables.checked(
      'SPANCHECK_PUBLIC_URL',
      (text) => isWebAddress(text) && new URL(text).href === `${new URL(text).origin}/`,
      'an address without a path, such as https://permits.example.gov',
    );
    this.ruleSet = variables.choice('SPANCHECK_RULES', 'nys-lrfr', ['nys-lrfr', 'aashto-mbe']);
    this.examples = variables.flag('SPANCHECK_EXAMPLES', true);
    this.screeningMargin = variables.optionalNumber('SPANCHECK_SCREENING_MARGIN', 1, 100);
    this.mapTileUrl = variables.checked(
      'SPANCHECK_MAP_TILE_URL',
      (text) => /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\/(?=.*\{z\})(?=.*\{x\}).*\{-?y\}/.test(text),
      'a tile address such as https://tiles.example.gov/{z}/{x}/{y}.png',
    );
    this.mapAttribution = variables.text('SPANCHECK_MAP_ATTRIBUTION');
    this.maxUploadBytes = Math.round(
      variables.number('SPANCHECK_MAX_UPLOAD_MB', 1024, 0.01, 65_536) * MEGABYTE,
    );
    this.maxBodyBytes = Math.round(variables.number('SPANCHECK_MAX_BODY_MB', 5, 0.01, 256) * MEGABYTE);
    this.runJobs = variables.flag('SPANCHECK_RUN_JOBS', true);
    this.jobThreads = variables.wholeNumber(
      'SPANCHECK_JOB_THREADS',
      Math.min(availableParallelism(), 8),
      1,
      256,
    );
    const proxies = variables.checked(
      'SPANCHECK_TRUST_PROXY',
      isProxyList,
      'a count of proxies or their addresses',
    );
    this.trustProxy = proxies && !/^\d+$/.test(proxies) ? proxies : Number(proxies ?? 0);
    this.sessionHours = variables.number('SPANCHECK_SESSION_HOURS', 12, 0.1, 720);
    this.sessionIdleMinutes = variables.wholeNumber('SPANCHECK_SESSION_IDLE_MINUTES', 120, 5, 43_200);
    this.logLevel = variables.choice('SPANCHECK_LOG_LEVEL', 'info', LOG_LEVELS);
    this.requestsPerMinute = variables.wholeNumber('SPANCHECK_RATE_LIMIT', 30_000, 1, 1e9);
    this.publicRequestsPerMinute = variables.wholeNumber('SPANCHECK_PUBLIC_RATE_LIMIT', 600, 1, 1e9);
    this.singleSignOn = readSingleSignOn(variables);
    refuseIfAny(variables.problems);
  }

  get localUrl(): string {
    const host = ['0.0.0.0', '::'].includes(this.host) ? 'localhost' : this.host;
    return `http://${isIP(host) === 6 ? `[${host}]` : host}:${this.port}`;
  }

  get usesTls(): boolean {
    return this.publicUrl.startsWith('https:');
  }

  /** Where people reach the service, with no slash at the end. */
  get publicUrl(): string {
    return this.givenPublicUrl ? new URL(this.givenPublicUrl).origin : this.localUrl;
  }
}
