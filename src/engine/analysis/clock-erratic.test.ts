import fc from "fast-check";
import { expect, test } from "vitest";
import { next, parse } from "../index.ts";
import { offsetAt } from "../time/instants.ts";
import { clockChanges } from "./clock-changes.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Kubernetes' field-by-field search, which is what goes astray at awkward changes. */
function kubernetesNext({ minutes, hours, weekdays, months }, zone, from) {
  const offset = (instant) => offsetAt(instant, zone) * 1000;
  const place = (wall) => wall - offset(wall - offset(wall));
  let time = from + 1000;
  let hasMoved = false;
  const shown = () => new Date(time + offset(time));
  const rewind = (wall) => {
    if (!hasMoved) time = place(wall);
    hasMoved = true;
  };
  const nextMinute = () => (Math.floor(time / MINUTE) + 1) * MINUTE;

  search: for (;;) {
    while (!months.includes(shown().getUTCMonth() + 1)) {
      rewind(Date.UTC(shown().getUTCFullYear(), shown().getUTCMonth()));
      time = place(shown().setUTCMonth(shown().getUTCMonth() + 1));
      if (shown().getUTCMonth() === 0) continue search;
    }
    while (!weekdays.includes(shown().getUTCDay())) {
      rewind(shown().setUTCHours(0, 0, 0));
      time = place(shown().getTime() + DAY);
      const hour = shown().getUTCHours();
      time += (hour > 12 ? 24 - hour : -hour) * HOUR;
      if (shown().getUTCDate() === 1) continue search;
    }
    while (!hours.includes(shown().getUTCHours())) {
      rewind(shown().setUTCMinutes(0, 0));
      time += HOUR;
      if (shown().getUTCHours() === 0) continue search;
    }
    while (!minutes.includes(shown().getUTCMinutes())) {
      hasMoved = true;
      time = nextMinute();
      if (shown().getUTCMinutes() === 0) continue search;
    }
    if (time % MINUTE === 0) return time;
    hasMoved = true;
    time = nextMinute();
  }
}

const CHANGES = [
  ["America/Santiago", "2024-09-08T04:00Z"],
  ["America/Santiago", "2024-04-07T03:00Z"],
  ["America/Havana", "2025-03-09T05:00Z"],
  ["America/Havana", "2024-11-03T05:00Z"],
  ["America/Asuncion", "2023-10-01T04:00Z"],
  ["America/Nuuk", "2025-03-30T01:00Z"],
  ["Atlantic/Azores", "2025-03-30T01:00Z"],
  ["Asia/Beirut", "2024-03-30T22:00Z"],
  ["Africa/Cairo", "2024-04-25T22:00Z"],
  ["Africa/Cairo", "2024-10-31T21:00Z"],
  ["Australia/Lord_Howe", "2024-10-05T15:30Z"],
  ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
  ["Pacific/Chatham", "2024-09-28T14:00Z"],
  ["Pacific/Chatham", "2024-04-06T14:00Z"],
];

test("Kubernetes' own search agrees with our runs wherever it is not called unreliable", () => {
  const some = (values) => fc.subarray(values, { minLength: 1 });
  const allMonths = Array.from({ length: 12 }, (_, index) => index + 1);
  const fields = fc.record({
    minutes: some([0, 20, 47]),
    hours: some([0, 1, 2, 3, 12, 23]),
    weekdays: some([0, 1, 4, 5, 6]),
    months: fc.oneof(fc.constant(allMonths), some([3, 4, 9, 10, 11])),
  });
  let compared = 0;
  const property = fc.property(fc.constantFrom(...CHANGES), fields, ([zone, at], fields) => {
    const { minutes, hours, weekdays, months } = fields;
    const text = `${minutes} ${hours} * ${months} ${weekdays}`;
    const { schedule } = parse(text, { dialect: "kubernetes" });
    const period = { from: Date.parse(at) - 3 * DAY, until: Date.parse(at) + 9 * DAY, zone };
    if (clockChanges(schedule, period).some(({ effect }) => effect === "unreliable")) return;

    const searched = [];
    let run = period.from;
    while ((run = kubernetesNext(fields, zone, run)) <= period.until && searched.length < 500) {
      searched.push(run);
    }
    expect(next(schedule, { ...period, count: 500 })).toEqual(searched);
    compared++;
  });
  fc.assert(property, { seed: 2027, numRuns: 800 });
  expect(compared).toBeGreaterThan(400);
});

// In 2027 Lord Howe skips 02:00–02:30, and Chatham repeats 02:45–03:45.
test.each([
  ["besideOddGap", "systemd", "02:45", "Australia/Lord_Howe", ["2027-10-02"]],
  ["besideOddGap", "quartz", "0 15 1 * * ?", "Australia/Lord_Howe", ["2027-10-02"]],
  ["besideOddGap", "systemd", "12:00", "Australia/Lord_Howe", []],
  ["besideOddGap", "systemd", "03:15", "America/New_York", []],
  ["repeatAcrossHour", "cron-rs", "0 0 3 * * *", "Pacific/Chatham", ["2027-04-03"]],
  ["repeatAcrossHour", "cron-rs", "0 0 12 * * *", "Pacific/Chatham", []],
  ["repeatAcrossHour", "cron-rs", "0 45 1 * * *", "Australia/Lord_Howe", []],
  ["beforeGap", "croner-rs", "30 1 * * *", "America/New_York", ["2027-03-14"]],
  ["beforeGap", "croner-rs", "30 2 * * *", "America/New_York", []],
  ["beforeGap", "croner-rs", "0 12 * * *", "America/New_York", []],
  ["beforeGap", "croner-rs", "0 12 * * *", "America/Havana", ["2027-03-14"]],
])("%s: on %s, %s in %s is unreliable at %j", (_kind, dialect, text, zone, dates) => {
  const year = { from: Date.UTC(2027, 0), until: Date.UTC(2028, 0), zone };
  const changes = clockChanges(parse(text, { dialect }).schedule, year);
  const unreliable = changes.filter(({ effect }) => effect === "unreliable");
  expect(unreliable.map(({ at }) => new Date(at).toISOString().slice(0, 10))).toEqual(dates);
});
