import { expect, test } from "vitest";
import { searchZones } from "./zone-search.ts";

test.each([
  ["new york", "America/New_York"],
  ["america/new_york", "America/New_York"],
  ["São Paulo", "America/Sao_Paulo"],
  ["mumbai", "Asia/Kolkata"],
  ["india", "Asia/Kolkata"],
  ["Asia/Calcutta", "Asia/Calcutta"],
  ["us/pacific", "US/Pacific"],
  ["PDT", "America/Los_Angeles"],
  ["utc", "UTC"],
  ["Etc/GMT+5", "Etc/GMT+5"],
  ["+05:30", "+05:30"],
  ["UTC -3", "-03:00"],
  ["gmt+0545", "+05:45"],
  ["+25:00", undefined],
  ["Mars/Olympus", undefined],
])("%s finds %s first", (query, zone) => {
  expect(searchZones(query)[0]).toBe(zone);
});
