import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "../../engine/dialects/index.ts";
import { readLink, writeLink } from "./link.ts";
import { takeSnapshot } from "./snapshot.ts";

const VIEWER = "Europe/Berlin";
const documentOf = (parts) => ({ dialect: undefined, zone: VIEWER, options: {}, ...parts });
const linkOf = (parts) => takeSnapshot(documentOf(parts), Date.parse("2027-03-05T12:00:42Z")).hash;

// People have saved links like these. Add rows; never change one.
test.each([
  [
    "#v=1&e=30+2+*+*+0&d=kubernetes&z=America/New_York",
    { text: "30 2 * * 0", dialect: "kubernetes", zone: "America/New_York" },
  ],
  [
    "#v=1&e=30+2+%2A+%2A+0&d=vixie&z=America/New%5FYork",
    { text: "30 2 * * 0", dialect: "vixie", zone: "America/New_York" },
  ],
  [
    "#v=1&e=0+0+12+%3F+%2A+6%232&d=quartz&z=%2B05:30",
    { text: "0 0 12 ? * 6#2", dialect: "quartz", zone: "+05:30" },
  ],
  [
    "#v=1&e=0+0+0+13+%2A+6&d=croner-rs&z=UTC&seconds=required&domAndDow=true&quartzWeekdays=true",
    {
      text: "0 0 0 13 * 6",
      dialect: "croner-rs",
      zone: "UTC",
      options: { seconds: "required", domAndDow: true, quartzWeekdays: true },
    },
  ],
  [
    "#v=1&e=%40every+90m&d=kubernetes&z=UTC&start=1804248000000",
    {
      text: "@every 90m",
      dialect: "kubernetes",
      zone: "UTC",
      options: { start: Date.parse("2027-03-05T12:00Z") },
    },
  ],
  [
    "#v=1&e=once+at+2027-03-05+12:00:10+then+%5B10+%2A+%2A+%2A+%2A%5D+or+every+80+minutes%3B+for+100+days&d=vixie&z=UTC",
    {
      text: "once at 2027-03-05 12:00:10 then [10 * * * *] or every 80 minutes; for 100 days",
      dialect: "vixie",
      zone: "UTC",
    },
  ],
  ["#v=1&e=0+9+*+*+1&z=+05:30&utm_source=chat", { text: "0 9 * * 1", zone: "+05:30" }],
  ["#5_4_*_*_*", { text: "5 4 * * *" }],
  ["#*/5_0-20/2_1,15_*_sun", { text: "*/5 0-20/2 1,15 * sun" }],
  ["#@weekly", { text: "@weekly" }],
])("the frozen link %s opens", (hash, parts) => {
  expect(readLink(hash, VIEWER)).toEqual({ document: documentOf(parts), damage: [] });
});

test.each([
  ["#v=1&e=0+9+*+*+1&d=nope&z=UTC", "“nope”", { text: "0 9 * * 1", zone: "UTC" }],
  ["#v=1&e=0+9+*+*+1&d=vixie&z=America/New", "“America/New”", { dialect: "vixie", zone: VIEWER }],
  ["#v=1&e=0+9+%2A+%2", "cut off", { text: "0 9 * %2" }],
  ["#v=7&e=0+9+*+*+1", "“7”", { text: "0 9 * * 1" }],
  ["#v=1&z=UTC", "no schedule", { zone: "UTC" }],
  ["#v=1&e=&d=croner-rs&seconds=maybe&domAndDow=1", "“maybe”", { options: { domAndDow: true } }],
  ["#v=1&e=@every+1h&start=99999999999999999", "start", { text: "@every 1h" }],
  ["#about", "no schedule", { zone: VIEWER }],
])("the damaged link %s names %s and keeps the rest", (hash, cause, kept) => {
  const { document, damage } = readLink(hash, VIEWER);
  expect(damage).toEqual([expect.stringContaining(cause)]);
  expect(document).toMatchObject(kept);
});

test("a link over the limit is refused by name", () => {
  expect(readLink(`#e=${"1".repeat(1_000_001)}`, VIEWER).damage[0]).toContain("1 MB");
});

test("any text survives a link, which Markdown and chat leave whole", () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: "grapheme" }));
  fc.assert(
    fc.property(texts, fc.constantFrom("America/New_York", "+05:30", "-03:00"), (text, zone) => {
      const document = documentOf({ text, dialect: "vixie", zone });
      const hash = writeLink(document);
      expect(readLink(hash, VIEWER)).toEqual({ document, damage: [] });
      expect(writeLink({ ...document, options: { jobName: text || "a" } })).toMatch(
        /^#[^*_()[\]<>~`'"\s]*[a-z\d]$/i,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe("the link to a document", () => {
  test("pins the detected scheduler and drops options that are not in use", () => {
    expect(linkOf({ text: "0 9 1 1 1", options: { domAndDow: true, start: 0 } })).toBe(
      "#v=1&e=0+9+1+1+1&d=vixie&z=Europe/Berlin",
    );
  });

  test("gives a period its start", () => {
    expect(linkOf({ text: "@every 90m", dialect: "kubernetes" })).toContain("&start=1804248000000");
  });

  test.each([
    "0 9 * * 1 backup --token hunter2",
    "0 99 * * 1 backup --token hunter2",
    "0 9 * /bin/backup hunter2",
    "@daily backup hunter2",
    "0 9 * * 1 a\n0 8 * * 1 backup hunter2",
    "0 9 * * 1 backup hunter2\n0 8 * * 1 b",
    "cron(0 9 * * ? *) backup hunter2",
    "TOKEN=hunter2\n0 9 * * 1 backup",
    "# hunter2\n0 9 * * 1 backup",
    `0 9 * * 1 hunter2 ${"x".repeat(2000)}`,
  ])("leaves out the command, case %#", (text) => {
    for (const dialect of [undefined, ...DIALECTS.map(({ id }) => id)]) {
      expect(linkOf({ text, dialect })).not.toContain("hunter2");
    }
  });
});

test.each([
  ["every 2 weeks on Mon at 09:00 /opt/backup --key hunter2", "every 2 weeks on Mon at 09:00"],
  ["[0 9 * * *] or [0 18 * * 1] backup hunter2", "[0 9 * * *] or [0 18 * * 1]"],
  ["[0 99 * * *] or [0 18 * * 1] ./backup hunter2", "[0 99 * * *] or [0 18 * * 1]"],
  ["[0 9 * * * backup hunter2]", "[0 9 * * *"],
])("the command in the plan %j stays out of its link", (text, shared) => {
  expect(new URLSearchParams(linkOf({ text, dialect: "vixie" }).slice(1)).get("e")).toBe(shared);
});
