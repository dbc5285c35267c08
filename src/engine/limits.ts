/** The largest inputs that are accepted. Each is well above real use, and catches a wrong unit. */
export const LIMITS = {
  axles: 100,
  axleKip: 200,
  leastAxleKip: 0.1,
  axleSpacingFt: 300,
  leastAxleSpacingFt: 0.5,
  spans: 50,
  spanFt: 2000,
  leastSpanFt: 1,
  units: 200,
  sections: 2000,
  lanes: 30,
  adtt: 200_000,
  routeBridges: 2000,
  idLength: 100,
  nameLength: 200,
  noteLength: 2000,
} as const;
