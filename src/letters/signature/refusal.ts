/** Why a letter is invalid, by the code that programs see. */
export const REFUSALS = {
  'not-a-pdf': 'The file is not a PDF.',
  unsigned: 'The file has no signature.',
  appended: 'Something was added to the file after it was signed.',
  altered: 'The file was changed after it was signed.',
  'other-signer': 'The file was not signed with this agency’s key.',
  'several-signatures': 'The file has more than one signature.',
  'no-certificate': 'There is no agency certificate to check the signature against.',
} as const;

export type RefusalCode = keyof typeof REFUSALS;

export class Refusal extends Error {
  constructor(readonly code: RefusalCode) {
    super(REFUSALS[code]);
  }
}
