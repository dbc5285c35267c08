import type { X509Certificate } from 'node:crypto';
import type { Command } from 'commander';
import type { Verification } from '../../letters/signature/verify-letter';
import { print, printJson } from '../output';

const EXIT_INVALID = 1;

interface VerifyOptions {
  certificate?: string;
  json?: boolean;
}

async function trustedCertificates(file: string | undefined): Promise<X509Certificate[]> {
  if (file !== undefined) {
    const { readNamedFile } = await import('../../formats/disk.js');
    const { parseCertificates } = await import('../../letters/keys/certificate.js');
    return parseCertificates(await readNamedFile(file), file);
  }
  const { loadSigningSettings } = await import('../../settings/settings.js');
  const { agencyCertificates } = await import('../../letters/keys/agency-certificates.js');
  return agencyCertificates(loadSigningSettings());
}

function describe(result: Verification): string[] {
  if (!result.valid) {
    const hint = 'Give the agency’s certificate with --certificate, or set SPANCHECK_DATA_DIR.';
    return [`NOT VALID. ${result.reason}`, ...(result.code === 'no-certificate' ? [hint] : [])];
  }
  const { title, signer, signedAt, record } = result;
  const facts = {
    Document: title,
    Outcome: typeof record?.outcome === 'string' ? record.outcome : undefined,
    'Signed by': signer.subject,
    Issuer: signer.issuer,
    'Signed at': signedAt,
    'SHA-256': signer.fingerprint,
  };
  const lines = Object.entries(facts).flatMap(([label, value]) =>
    value ? [`${label.padEnd(11)}${value}`] : [],
  );
  const valid = ['Valid. The agency signed this file, and it has not changed since.', '', ...lines];
  if (record?.kind === 'calculation') return [...valid, '', 'It is a calculation, not a permit.'];
  if (typeof record?.verifyUrl !== 'string') return valid;
  return [...valid, '', `To see whether it is a permit in force today, open ${record.verifyUrl}`];
}

async function verify(letter: string, { certificate, json }: VerifyOptions): Promise<void> {
  const { readNamedFile } = await import('../../formats/disk.js');
  const { verifyLetter } = await import('../../letters/signature/verify-letter.js');
  const result = await verifyLetter(await readNamedFile(letter), await trustedCertificates(certificate));
  if (json) printJson(result);
  else print(...describe(result));
  if (!result.valid) process.exitCode = EXIT_INVALID;
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('Check that the agency signed a letter and that no byte of it has changed')
    .argument('<letter.pdf>', 'a permit letter, posting order or report')
    .option('--certificate <agency.pem>', 'the agency’s certificates (default: those in SPANCHECK_DATA_DIR)')
    .option('--json', 'print one JSON object')
    .addHelpText('after', '\nExit status: 0 valid, 1 not valid, 2 a file that cannot be read.')
    .action(verify);
}
