// Generators of expressions, from sloppy to broken.

import fc from "fast-check";
import { parse } from "../read.ts";
import type { Schedule } from "../schedule.ts";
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

/** A recorded schedule of the scheduler, or a valid cross of the fields of two. */
export function validSchedule(dialect: string): fc.Arbitrary<Schedule> {
  const accepted = loadRecordings(dialect).filter(({ rejected }) => !rejected);
  const recording = fc.constantFrom(...accepted);
  return fc
    .tuple(recording, recording, fc.nat(127))
    .map(([a, b, choices]) => {
      const donor = b.expr.split(" ");
      const words = a.expr
        .split(" ")
        .map((word, index) => ((choices >> index) & 1 ? (donor[index] ?? word) : word));
      const options = { dialect, ...a.options };
      return parse(words.join(" "), options).schedule ?? parse(a.expr, options).schedule;
    })
    .filter((schedule) => schedule !== null);
}
