import { Logger } from '@nestjs/common';

/** A bridge whose rating fails must stay within reach, so that an engineer can correct, post or close it. */
export function tryRating<Rating>(
  rate: () => Rating,
): { rated: Rating; failure?: undefined } | { rated?: undefined; failure: string } {
  try {
    return { rated: rate() };
  } catch (error) {
    new Logger('Ratings').error(error);
    return { failure: `The bridge could not be rated. ${(error as Error).message}` };
  }
}
