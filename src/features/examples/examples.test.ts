import { describe, expect, test } from "vitest";
import { DIALECTS, getDialect } from "../../engine/dialects/index.ts";
import { equivalent, parse } from "../../engine/index.ts";
import { EXAMPLES, matchesQuery, writeExample } from "./catalogue.ts";
import { referenceOf } from "./reference.ts";

describe.each(DIALECTS)("on $name", (dialect) => {
  test("every example on offer parses and has the runs of the original", () => {
    const offered = EXAMPLES.filter((example) => writeExample(example, dialect).text !== null);
    expect(offered.length).toBeGreaterThan(40);
    for (const example of offered) {
      const { schedule, errors } = parse(writeExample(example, dialect).text!, {
        dialect: dialect.id,
      });
      expect(errors, example.title).toEqual([]);
      const original = parse(example.text, { dialect: example.dialect }).schedule!;
      expect(equivalent(schedule!, original), example.title).toBe(true);
    }
  });

  test("every sample of the syntax reference loads as valid text", () => {
    for (const { sample, expression } of referenceOf(dialect).flatMap(({ samples }) => samples)) {
      expect(expression).toContain(sample);
      expect(parse(expression, { dialect: dialect.id }).errors, expression).toEqual([]);
    }
  });
});

test.each([
  ["Weekdays at 09:30", "vixie", "30 9 * * 1-5"],
  ["Second Tuesday of the month", "quartz", "0 0 9 ? * TUE#2"],
  ["Last Friday of the month", "aws", "cron(0 18 ? * 6L *)"],
  ["Friday the 13th", "systemd", "Fri *-*-13 09:00:00"],
  ["Friday the 13th", "quartz", null],
  ["Every other Monday", "aws", "every 2 weeks on Mon at 09:00"],
  ["Every 10 seconds", "vixie", null],
])("%s on %s is %s", (title, id, text) => {
  const example = EXAMPLES.find((each) => each.title === title)!;
  expect(writeExample(example, getDialect(id)).text).toBe(text);
});

test.each([
  ["3pm", "Every day at 15:00"],
  ["patch tuesday", "Second Tuesday of the month"],
  ["fortnightly", "Every other Monday"],
  ["five min", "Every 5 minutes"],
])("searching for %s finds only %s", (query, title) => {
  const found = EXAMPLES.filter((example) => matchesQuery(example, query));
  expect(found.map((example) => example.title)).toEqual([title]);
});
