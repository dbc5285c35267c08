export const POUNDS_PER_KIP = 1000;
export const INCHES_PER_FT = 12;
export const FT_PER_M = 1 / 0.3048;

/** Unit weights in kip/ft³ (AASHTO LRFD Table 3.5.1-1). */
export const STEEL_KCF = 0.49;
export const PLAIN_CONCRETE_KCF = 0.145;
/** With its reinforcement. */
export const CONCRETE_KCF = 0.15;
export const WEARING_SURFACE_KCF = 0.14;
