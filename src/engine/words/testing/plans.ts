/** The plans of each language's table, by the names in its first column. */
export const PLANS: Readonly<Record<string, string>> = {
  fortnight: "every 2 weeks on Mon at 09:00 from 2027-01-04",
  weeks: "every 3 weeks on Mon,Thu at 09:00,17:30",
  days: "every 45 days at 00:00 from 2027-02-05",
  months: "every 5 months on 15,1st Mon at 06:00",
  years: "every 2 years on 03-01 at 09:00",
  elapsed: "every 80 minutes from 1970-01-01 00:00Z",
  combined:
    "once at 2027-03-05 12:00:10 then [10 * * * *] or every 80 minutes; for 100 days; at least 30 minutes apart",
  nested: "([0 9 * * *]; from 2027-01-01; at most 5 runs) then [0 9 * * 1]; until 2028-01-01",
};

const WEEKDAYS = ["Mon", "Sun,Mon,Tue", "Fri,Sat,Sun", "Mon,Tue,Wed,Thu,Fri,Sat,Sun"];
const CYCLES = [
  "days",
  ...WEEKDAYS.map((days) => `weeks on ${days}`),
  ...["1", "last", "1st Mon", "1,last Sun"].map((days) => `months on ${days}`),
  "years on 03-01",
  "years on 01-03,03-01",
];
const PARTS = [
  "[0 */2 * * *]",
  "every 2 hours",
  "every 80 minutes",
  "every 80 minutes from 2027-01-04 00:00",
  "every 2 days at 00:00",
  "every 48 hours",
  "once at 2027-01-04 01:00",
  "once at 2027-01-04 01:00Z",
];
const LIMITS = [
  "from 2027-01-04",
  "from 2027-01-04 00:00Z",
  "until 2027-01-04",
  "until 2027-01-04 00:00",
  "for 90 minutes",
  "at least 90 minutes apart",
  "at most 1 run",
  "at most 90 runs",
];
const [A, B, C] = ["once at 2027-01-01 09:00", "[0 0 9 * 1 1 2027]", "[0 0 9 2 * * 2027]"];

/** Near neighbours, no two of which say the same: they differ in a value or in their brackets. */
export const DISTINCT_PLANS = [
  ...CYCLES.flatMap((cycle) =>
    [2, 3].flatMap((every) =>
      ["09:00", "01:00,13:00:30 from 2027-01-04"].map((end) => `every ${every} ${cycle} at ${end}`),
    ),
  ),
  ...PARTS.map((part) => `${A} or ${part}`),
  ...PARTS.map((part) => `${A} then ${part}`),
  ...LIMITS.flatMap((limit) => [
    `${B} or ${C}; ${limit}`,
    `${B} or (${C}; ${limit})`,
    `(${B}; ${limit}) or ${C}`,
    `${A} then ${B} or ${C}; ${limit}`,
    `${A} then (${B} or ${C}; ${limit})`,
  ]),
  `${A} then ${B} or ${C}`,
  `(${A} then ${B}) or ${C}`,
  `${A} or (${B} then ${C})`,
  `${A} or ${B} then ${C}`,
];
