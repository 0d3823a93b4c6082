// A scheduler's syntax, drawn from its grammar, with a whole expression to try for each sample.

import type { Dialect, Grammar } from "../../engine/dialects/dialect.ts";
import { FIELD_NAMES } from "../../engine/pattern.ts";
import type { FieldName } from "../../engine/schedule.ts";
import { type FieldForm, fieldHelp, otherForms } from "../../engine/syntax/field-help.ts";
import { readRoughly } from "../../engine/syntax/read-as.ts";
import { describe } from "../../engine/words/describe.ts";

interface Sample extends FieldForm {
  readonly expression: string;
}

export interface Section {
  readonly title: string;
  readonly field?: FieldName;
  readonly range?: string;
  readonly samples: readonly Sample[];
}

/** The sample in a schedule that shows it off: once per value, with the larger fields open. */
function around(grammar: Grammar, field: FieldName, sample: string): string {
  const row = {
    second: "0",
    minute: "0",
    hour: "9",
    day: "*",
    month: "*",
    weekday: "*",
    year: "*",
  };
  if (field === "second") row.minute = "*";
  if (field === "second" || field === "minute") row.hour = "*";
  if (field === "month" || field === "year") row.day = "1";
  if (field === "year") row.month = "1";
  if (sample.startsWith("+")) row.day = "13";
  row[field] = sample;

  if (grammar.notation === "calendar-event") {
    const date = sample.includes("~") ? sample : `${row.year}-${row.month}-${row.day}`;
    const time = [row.hour, row.minute, row.second].map((part) => part.replace(/^\d$/, "0$&"));
    return `${field === "weekday" ? `${sample} ` : ""}${date} ${time.join(":")}`;
  }
  if (grammar.days === "oneIsQuestion" && sample !== "?") {
    row[field === "weekday" ? "day" : "weekday"] = "?";
  }
  const layout = [grammar.usualLayout, ...grammar.layouts].find((each) => each?.includes(field))!;
  const text = layout.map((name) => row[name]).join(" ");
  return grammar.wrapper ? `${grammar.wrapper}(${text})` : text;
}

export function referenceOf(dialect: Dialect): Section[] {
  const { grammar } = dialect;
  const read = (text: string): ReturnType<typeof readRoughly> =>
    readRoughly(text, { dialect, options: {}, allowsCommand: false });

  const fields = FIELD_NAMES.filter((name) =>
    grammar.layouts.some((row) => row.includes(name)),
  ).map((field): Section => {
    const { range, forms } = fieldHelp(dialect, field);
    const samples = forms.map((form) => ({
      ...form,
      expression: around(grammar, field, form.sample),
    }));
    return { title: field, field, range, samples };
  });
  const forms = otherForms(dialect).map((form) => {
    // A zone or a comment is a line above a schedule.
    const needsRow = grammar.lines && read(form.sample).fields.length === 0;
    const row = around(grammar, "hour", "9");
    return { ...form, expression: needsRow ? `${form.sample}\n${row}` : form.sample };
  });
  const nicknames = Object.keys(grammar.nicknames).flatMap((sample) => {
    const { schedule } = read(sample);
    if (!schedule) return [];
    const meaning = schedule.source.lacksJobName
      ? "at a time picked from the job's name"
      : describe(schedule);
    return [{ sample, meaning: meaning[0]!.toLowerCase() + meaning.slice(1), expression: sample }];
  });
  return [
    ...fields,
    { title: "Other forms", samples: forms },
    { title: "Nicknames", samples: nicknames },
  ].filter(({ samples }) => samples.length > 0);
}
