import { type ReactElement, useState } from "react";
import { Segmented } from "../../ui/segmented.tsx";
import type { ToolProps } from "../tools/tool-props.ts";
import { ExampleList } from "./example-list.tsx";
import { SyntaxList } from "./syntax-list.tsx";

const VIEWS = [
  { value: "schedules", label: "Schedules" },
  { value: "syntax", label: "Syntax" },
] as const;

export function Examples({ state, onEdit }: ToolProps): ReactElement {
  const [view, setView] = useState<"schedules" | "syntax">("schedules");
  const [query, setQuery] = useState("");
  const List = view === "schedules" ? ExampleList : SyntaxList;
  return (
    <>
      <div className="flex items-center gap-2">
        <input
          type="search"
          aria-label="Search examples"
          placeholder="Search"
          value={query}
          className="field w-0 grow placeholder:text-muted"
          onChange={({ target }) => setQuery(target.value)}
        />
        <Segmented label="Kind of example" value={view} options={VIEWS} onChange={setView} />
      </div>
      {/* The list scrolls in the room that the card has, and never stretches it. */}
      <div className="relative -mx-4 mt-2 -mb-4 min-h-72 grow">
        <div
          key={view}
          className="absolute inset-0 overflow-y-auto rounded-b-2xl px-2 pb-2 [scrollbar-width:thin]"
        >
          <List source={state} query={query} onEdit={onEdit} />
        </div>
      </div>
    </>
  );
}
