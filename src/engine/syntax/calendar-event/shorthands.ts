/** Where several words mean the same, the first is the one to write. */
export const SHORTHANDS: ReadonlyMap<string, string> = new Map([
  ["minutely", "*:*"],
  ["hourly", "*:00"],
  ["daily", "00:00"],
  ["weekly", "Mon 00:00"],
  ["monthly", "*-*-01 00:00"],
  ["quarterly", "*-01,04,07,10-01 00:00"],
  ...["yearly", "annually", "anually"].map((word) => [word, "*-01-01 00:00"] as const),
  ...["semiannually", "semi-annually", "biannually", "bi-annually"].map(
    (word) => [word, "*-01,07-01 00:00"] as const,
  ),
]);
