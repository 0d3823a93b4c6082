import { type ReactElement, useState } from "react";
import { getDialect } from "../../engine/dialects/index.ts";
import type { WrittenRecipe } from "../../engine/recipes/write-recipes.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { FilesAndNotes } from "../export/files-and-notes.tsx";
import { nameOf, summaryOf } from "./recipe-words.ts";

interface RecipeViewProps {
  /** At least one, best first. */
  readonly ways: readonly WrittenRecipe[];
  readonly dialect: string;
}

export function RecipeView({ ways, dialect }: RecipeViewProps): ReactElement {
  const [kind, setKind] = useState<WrittenRecipe["kind"]>();
  const way = ways.find((each) => each.kind === kind) ?? ways[0]!;
  const options = ways.map((each) => ({ value: each.kind, label: `With ${nameOf(each)}` }));
  return (
    <div role="group" aria-label="Recipe" className="grid grid-cols-1 gap-2 text-[0.8125rem]">
      {ways.length > 1 && (
        <Segmented label="Way to run it" value={way.kind} options={options} onChange={setKind} />
      )}
      <p>{summaryOf(way, getDialect(dialect).name)}</p>
      <FilesAndNotes files={way.files} notes={way.notes} />
    </div>
  );
}
