import { type ReactElement, useMemo, useState } from "react";
import { dialectOf } from "../../engine/dialects/index.ts";
import { writeRecipes } from "../../engine/recipes/write-recipes.ts";
import type { Result } from "../document/snapshot.ts";
import { RecipeView } from "../recipes/recipe-view.tsx";

export function PlanRecipes({
  result,
  command,
}: {
  readonly result: Result;
  readonly command: string;
}): ReactElement {
  const { schedule, zone } = result;
  const [now] = useState(() => Date.now());
  const { ways, refusal } = useMemo(
    () => writeRecipes({ schedule, zone, name: "", command }, schedule.dialect, now),
    [schedule, zone, command, now],
  );
  return (
    <div tabIndex={0} className="grid grid-cols-1 gap-2 p-3 text-sm rounded-xl -outline-offset-2">
      <h2 className="font-semibold">How to run it on {dialectOf(schedule).name}</h2>
      {refusal ? <p>{refusal.reason}</p> : <RecipeView ways={ways} dialect={schedule.dialect} />}
    </div>
  );
}
