// Recipes as the files that their scheduler reads.

import { configured, getDialect } from "../dialects/index.ts";
import { type Job, hasKnownTimes, unknownTimes } from "../export/job.ts";
import { oneLine } from "../export/quote.ts";
import { DEFAULT_COMMAND, DEFAULT_NAME, TEMPLATES, optionsFor } from "../export/targets.ts";
import type { Note, SnippetFile } from "../export/template.ts";
import { lacksZoneName, zoneName } from "../export/zones.ts";
import { parse } from "../read.ts";
import { groupBy } from "../write/plain-patterns.ts";
import { findRecipes } from "./find-recipes.ts";
import type { NoRecipe, Recipe, Setting } from "./recipe.ts";

export interface WrittenRecipe extends Recipe {
  readonly files: readonly SnippetFile[];
}

/** There is a refusal just when there is no way. */
export interface Recipes {
  readonly ways: readonly WrittenRecipe[];
  readonly refusal?: NoRecipe;
}

/** So that a job's number is not cut off its resource name. */
const NAME_BEFORE_NUMBER = 40;

function withFiles(recipe: Recipe, job: Job, setting: Setting): WrittenRecipe {
  const zone = zoneName(recipe.zone)!;
  const zoneOption = setting.target.options?.find(({ type }) => type === "zone")?.name;
  const setsZone = zoneOption && (setting.options[zoneOption] || recipe.zone !== setting.zone);
  const options = { ...setting.options, ...(setsZone && { [zoneOption]: zone }) };
  const { target } = setting;
  const template = TEMPLATES[target.snippet];
  const jobs = template.takesLines
    ? groupBy(recipe.lines, ({ guard }) => guard ?? "")
    : recipe.lines.map((line) => [line]);
  const name = oneLine(job.name) || DEFAULT_NAME;
  const command = job.command.trim() || DEFAULT_COMMAND;

  const written = jobs.map((lines, index) => {
    const { expression, guard, period } = lines[0]!;
    return template.write({
      expression: lines.map((line) => line.expression).join("\n"),
      target,
      schedule: period
        ? {
            ...job.schedule,
            zone: undefined,
            timing: { kind: "period", runsAtStart: true, ...period },
          }
        : parse(expression, options).schedule!,
      options,
      zone,
      name: jobs.length > 1 ? `${name.slice(0, NAME_BEFORE_NUMBER)} ${index + 1}` : name,
      command: guard ? `${guard} ${command}` : command,
    });
  });
  const notes = [...recipe.notes, ...written.flatMap((each) => each.notes ?? [])];
  const files = written.flatMap((each) => each.files);
  return {
    ...recipe,
    files: groupBy(files, ({ title, text }) => title + text).map((same) => same[0]!),
    notes: groupBy(
      notes.filter((note): note is Note => note !== false),
      ({ message }) => message,
    ).map((same) => same[0]!),
  };
}

function refuse(refusal: NoRecipe): Recipes {
  return { ways: [], refusal };
}

/** How to get a job's runs out of a scheduler that may have no single expression for them. */
export function writeRecipes(job: Job, dialect: string, now: number): Recipes {
  const { schedule } = job;
  const zone = schedule.zone ?? job.zone;
  const options = optionsFor(schedule, getDialect(dialect), zoneName(zone) ?? zone);
  const target = configured(getDialect(dialect), options);
  if (!hasKnownTimes(schedule)) return refuse({ reason: unknownTimes(schedule)! });
  const setting = { target, options, zone, now };
  try {
    const found = findRecipes(schedule, setting);
    if (!Array.isArray(found)) return refuse(found);
    const named = found.filter((recipe) => zoneName(recipe.zone));
    if (named.length === 0) return refuse({ reason: lacksZoneName(target.name, zone) });
    return { ways: named.map((recipe) => withFiles(recipe, job, setting)) };
  } catch (error) {
    // A combined schedule can be too dense to follow.
    if (error instanceof RangeError) return refuse({ reason: error.message });
    throw error;
  }
}
