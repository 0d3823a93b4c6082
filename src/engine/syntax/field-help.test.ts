import { expect, test } from "vitest";
import { DIALECTS, getDialect } from "../dialects/index.ts";
import { parse } from "../index.ts";
import { fieldHelp, otherForms } from "./field-help.ts";

test.each([
  ["weekday", "_ 09:00"],
  ["year", "_-*-* 09:00"],
  ["month", "*-_-* 09:00"],
  ["day", "*-*-_ 09:00"],
  ["hour", "_:00"],
  ["minute", "09:_"],
  ["second", "09:00:_"],
])("systemd takes every sample for its %s", (field, frame) => {
  for (const { sample } of fieldHelp(getDialect("systemd"), field).forms) {
    const text = sample.includes("~") ? sample : frame.replace("_", sample);
    expect(parse(text, { dialect: "systemd" }).errors, text).toEqual([]);
  }
});

test.each(DIALECTS.filter((dialect) => otherForms(dialect).length > 0))(
  "$id takes every form that its guide shows",
  (dialect) => {
    for (const { sample } of otherForms(dialect)) {
      const text = dialect.grammar.lines ? `${sample}\n0 9 * * *` : sample;
      expect(parse(text, { dialect: dialect.id }).errors, text).toEqual([]);
    }
  },
);
