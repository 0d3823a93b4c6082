import { type ReactElement, Suspense, lazy, useMemo } from "react";
import type { Job } from "../../engine/export/job.ts";
import { writeSnippet } from "../../engine/export/snippet.ts";
import { warning } from "../../engine/export/template.ts";
import { isPlan } from "../../engine/plan.ts";
import { writeRecipes } from "../../engine/recipes/write-recipes.ts";
import { Button } from "../../ui/button.tsx";
import { useNow } from "../../ui/use-now.ts";
import { useSettled } from "../../ui/use-settled.ts";
import type { Edit } from "../document/document.ts";
import { FilesAndNotes } from "./files-and-notes.tsx";

const RecipeView = lazy(async () => ({
  default: (await import("../recipes/recipe-view.tsx")).RecipeView,
}));

const MINUTE_MS = 60_000;

interface SnippetViewProps {
  readonly job: Job;
  readonly dialect: string;
  readonly onEdit: Edit;
}

/** The snippet, or in its place a recipe when the scheduler has no single expression. */
export function SnippetView({ job, dialect, onEdit }: SnippetViewProps): ReactElement {
  const now = useNow(MINUTE_MS);
  const { schedule, zone, name, command } = job;
  const snippet = useMemo(
    () => (isPlan(job.schedule.timing) ? undefined : writeSnippet(job, dialect, now)),
    [job, dialect, now],
  );
  // A recipe takes a search to find, so it waits for a pause in the typing.
  const typed = useMemo(() => ({ name, command }), [name, command]);
  const settled = useSettled(typed) ?? typed;
  const needsRecipe = !snippet?.files;
  const recipes = useMemo(
    () => (needsRecipe ? writeRecipes({ schedule, zone, ...settled }, dialect, now) : undefined),
    [needsRecipe, schedule, zone, settled, dialect, now],
  );
  if (snippet?.files) return <FilesAndNotes {...snippet} />;

  const { ways, refusal } = recipes!;
  if (!refusal) {
    return (
      // Nothing can be copied with an earlier name or command.
      <div inert={settled !== typed}>
        <Suspense>
          <RecipeView ways={ways} dialect={dialect} />
        </Suspense>
      </div>
    );
  }
  const { reason, needsUtc } = snippet ?? refusal;
  return (
    <FilesAndNotes files={[]} notes={[warning(reason)]}>
      {needsUtc && !job.schedule.zone && (
        <Button size="sm" className="justify-self-start" onClick={() => onEdit({ zone: "UTC" })}>
          Change the zone to UTC
        </Button>
      )}
    </FilesAndNotes>
  );
}
