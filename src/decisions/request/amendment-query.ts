import { ChoiceField } from '../../http/fields';

export class AmendmentQuery {
  @ChoiceField(['true', 'false'], {
    optional: true,
    description:
      'Answers 409, and leaves the permit as it is, if the amendment would be denied or need review.',
  })
  onlyIfApproved?: string;
}
