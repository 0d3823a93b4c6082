import { type ReactElement, useMemo, useState } from "react";
import { getDialect } from "../../engine/dialects/index.ts";
import { type Recipes, writeRecipes } from "../../engine/recipes/write-recipes.ts";
import type { ParseOptions, Schedule, Timing } from "../../engine/schedule.ts";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { useNow } from "../../ui/use-now.ts";
import { NoteLine } from "../export/note-line.tsx";
import { RecipeView } from "./recipe-view.tsx";
import { nameOf } from "./recipe-words.ts";

export interface RecipeOfferProps {
  /** What is wanted. It need not be in the document. Keep it the same object between renders. */
  readonly timing: Timing;
  readonly zone: string;
  readonly dialect: string;
  readonly options: ParseOptions;
  /** Always shows, and may unfold to why there is no recipe. It does no work until then. */
  readonly explainsNone?: boolean;
}

const MINUTE_MS = 60_000;

export function RecipeDisclosure({
  timing,
  zone,
  dialect,
  options,
  explainsNone,
}: RecipeOfferProps): ReactElement | null {
  const [isOpen, setIsOpen] = useState(false);
  const now = useNow(MINUTE_MS);
  const isWanted = isOpen || !explainsNone;
  const { ways, refusal } = useMemo((): Recipes => {
    if (!isWanted) return { ways: [] };
    const source = { text: "", options, fields: [], notes: [], lacksJobName: false };
    const schedule: Schedule = { dialect, zone: undefined, timing, windows: [], source };
    return writeRecipes({ schedule, zone, name: "", command: "" }, dialect, now);
  }, [timing, zone, dialect, options, now, isWanted]);
  if (refusal && !explainsNone) return null;
  const { name } = getDialect(dialect);

  return (
    <div className="grid w-full grid-cols-1 gap-2">
      <Button
        size="sm"
        aria-expanded={isOpen}
        className="justify-self-start"
        onClick={() => setIsOpen(!isOpen)}
      >
        {explainsNone ? `How to run it on ${name}` : `Run it on ${name} with ${nameOf(ways[0]!)}`}
        <Icon name="down" className={isOpen ? "rotate-180" : ""} />
      </Button>
      {isOpen &&
        (refusal ? (
          <NoteLine severity="info" message={refusal.reason} />
        ) : (
          <RecipeView ways={ways} dialect={dialect} />
        ))}
    </div>
  );
}
