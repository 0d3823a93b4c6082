// Generators of expressions, from sloppy to broken.

import fc from "fast-check";
import { loadRecordings } from "./recordings.ts";

const PIECES = [
  ..."* * * ? , , - - / / # L W LW H + ~ ( ) .. : @ 0 1 2 5 7 12 15 24 31 32 59 60 99".split(" "),
  ..."2027 MON fri SUN Sat JAN dec MONDAY @daily @every cron( rate( TZ= UTC – “ ' \\".split(" "),
  ...[" ", " ", " ", "\t", "\n", "\u00a0", "\u200b"],
];

/** A recorded expression of the scheduler with up to three small slips. */
export function damagedText(dialect: string): fc.Arbitrary<string> {
  const texts = [...new Set(loadRecordings(dialect).map(({ expr }) => expr))];
  const slip = fc.record({
    at: fc.nat(40),
    cut: fc.nat(2),
    insert: fc.constantFrom("", ...PIECES),
  });
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(slip, { maxLength: 3 }))
    .map(([text, slips]) =>
      slips.reduce((sofar, { at, cut, insert }) => {
        const place = at % (sofar.length + 1);
        return sofar.slice(0, place) + insert + sofar.slice(place + cut);
      }, text),
    );
}

export const anyText: fc.Arbitrary<string> = fc.oneof(
  fc.string({ unit: "binary", maxLength: 30 }),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 25 }).map((pieces) => pieces.join("")),
);
