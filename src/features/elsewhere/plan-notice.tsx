import { type ReactElement, lazy } from "react";
import { PopupButton } from "../../ui/popup-button.tsx";
import type { Result } from "../document/snapshot.ts";

const loadRecipes = (): Promise<typeof import("./plan-recipes.tsx")> =>
  import("./plan-recipes.tsx");
const PlanRecipes = lazy(async () => ({ default: (await loadRecipes()).PlanRecipes }));

/** No scheduler takes a plan's text, so this stands where the other schedulers' readings would. */
export function PlanNotice({
  result,
  command,
}: {
  readonly result: Result;
  readonly command: string;
}): ReactElement {
  return (
    <p className="flex min-w-0 items-center gap-1 text-[0.8125rem]/4 sm:shrink-0">
      Cronglass’s notation, not the scheduler’s.
      <span className="shrink-0">
        <PopupButton
          name="How to run it"
          label="How to run it"
          variant="ghost"
          preload={loadRecipes}
        >
          {() => <PlanRecipes result={result} command={command} />}
        </PopupButton>
      </span>
    </p>
  );
}
