import type { ReactElement } from "react";
import { DIALECTS } from "../../engine/dialects/index.ts";
import { type ChoiceGroup, SearchList } from "../../ui/search-list.tsx";
import { matchesWords, searchWords } from "../../ui/search-words.ts";

const AUTO = {
  value: "auto",
  label: "Auto",
  detail: "The most common scheduler that reads the text",
};

interface SchedulerListProps {
  readonly dialect: string | undefined;
  readonly onPick: (dialect: string | undefined) => void;
}

export function SchedulerList({ dialect, onPick }: SchedulerListProps): ReactElement {
  return (
    <SearchList
      label="Search schedulers"
      placeholder="Search schedulers"
      emptyText="No scheduler matches. Auto picks the likeliest one for your text."
      selected={dialect ?? AUTO.value}
      search={searchSchedulers}
      onPick={(value) => onPick(value === AUTO.value ? undefined : value)}
    />
  );
}

function searchSchedulers(query: string): ChoiceGroup[] {
  const matches = (text: string): boolean => matchesWords(searchWords(text), searchWords(query));
  const byName = DIALECTS.filter(({ id, label }) => matches(`${id} ${label}`));
  const byKeyword = DIALECTS.filter(({ label, group, keywords }) =>
    matches(`${label} ${group} ${keywords}`),
  );
  const found = [...new Set([...byName, ...byKeyword])];
  const groups = [...new Set(found.map(({ group }) => group))].map((name) => ({
    label: name,
    items: found
      .filter(({ group }) => group === name)
      .map(({ id, label, knownFrom }) => ({ value: id, label, detail: knownFrom })),
  }));
  return [{ label: "", items: matches(AUTO.label) ? [AUTO] : [] }, ...groups];
}
