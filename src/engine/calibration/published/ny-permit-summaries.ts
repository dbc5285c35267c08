// As printed in Ghosn, Sivakumar and Miao 2011, at γL = 1.10. The columns are the permit trucks NYP-1 to NYP-10.

/** Table 3.17: case II, unconditional, averaged over the reference bridges. */
export const NY_TWO_PERMITS_MEAN = [4.43, 4.44, 4.44, 4.41, 4.43, 4.41, 4.42, 4.39, 4.39, 4.39];

/** Table 3.21: case III at an ADTT of 5000. */
export const NY_BESIDE_HEAVIEST = {
  mean: [3.21, 2.97, 3.02, 2.67, 3.08, 2.39, 2.59, 2.11, 1.89, 1.98],
  min: [3.01, 2.25, 2.47, 2.53, 2.87, 2.01, 2.35, 1.98, 1.45, 1.61],
  max: [3.38, 3.31, 3.4, 2.85, 3.26, 2.59, 2.72, 2.29, 2.42, 2.28],
};

/** Table 3.25: the mean of case IV times the chance of a truck alongside, by that chance. */
export const NY_BESIDE_ONE_TRUCK_MEAN: [probability: number, betas: number[]][] = [
  [0.02, [3.56, 3.51, 3.52, 3.47, 3.54, 3.42, 3.46, 3.38, 3.34, 3.36]],
  [0.0125, [3.68, 3.63, 3.64, 3.6, 3.66, 3.55, 3.58, 3.51, 3.47, 3.48]],
  [0.005, [3.91, 3.86, 3.87, 3.83, 3.89, 3.78, 3.81, 3.74, 3.71, 3.72]],
];
