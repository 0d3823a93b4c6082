import { expect, test } from "vitest";
import { parse } from "../../../engine/index.ts";
import { readGroup, writeGroup } from "./group.ts";

test.each([
  "30 9 * * 1-5",
  "every 80 minutes from 1970-01-01 00:00Z",
  "every 5 months on 15,last at 06:00:30",
  "once at 2027-03-05 12:00:10 then [10 * * * *] or every 80 minutes; for 100 days; at least 30 minutes apart",
  "([0 9 * * *]; from 2027-01-01; at most 5 runs) then [0 9 * * 1]; until 2028-01-01",
  "(once at 2027-01-01 09:00 then [0 9 * * 1]) or every 2 weeks on Mon,Thu at 09:00,17:30",
])("%j comes back from the Combine view unchanged", (text) => {
  expect(writeGroup(readGroup(parse(text, { dialect: "vixie" }).schedule!, text))).toBe(text);
});
