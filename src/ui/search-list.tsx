import { Autocomplete } from "@base-ui/react/autocomplete";
import { type ReactElement, useMemo, useState } from "react";
import { Icon } from "./icon.tsx";

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** A second line. */
  readonly detail?: string;
  /** A short note at the end of the row. */
  readonly aside?: string;
}

export interface ChoiceGroup {
  readonly label: string;
  readonly items: readonly Choice[];
}

interface SearchListProps {
  readonly label: string;
  readonly placeholder: string;
  readonly emptyText: string;
  readonly selected: string;
  readonly search: (query: string) => readonly ChoiceGroup[];
  readonly onPick: (value: string) => void;
}

export function SearchList({
  label,
  placeholder,
  emptyText,
  selected,
  search,
  onPick,
}: SearchListProps): ReactElement {
  const [query, setQuery] = useState("");
  const groups = useMemo(
    () => search(query).filter(({ items }) => items.length > 0),
    [search, query],
  );

  return (
    <Autocomplete.Root
      inline
      open
      mode="none"
      autoHighlight="always"
      keepHighlight
      items={groups}
      value={query}
      onValueChange={(value, { reason }) => reason !== "item-press" && setQuery(value)}
    >
      <div className="flex shrink-0 items-center gap-2 border-b border-line px-3">
        <Icon name="search" className="text-muted" />
        <Autocomplete.Input
          aria-label={label}
          placeholder={placeholder}
          className="h-11 min-w-0 grow text-base outline-hidden placeholder:text-muted sm:text-sm"
        />
      </div>
      <Autocomplete.Empty className="text-muted not-empty:p-4">{emptyText}</Autocomplete.Empty>
      <Autocomplete.List
        aria-label={label}
        className="scroll-py-8 overflow-y-auto overscroll-contain not-empty:p-1"
      >
        {(group: ChoiceGroup) => (
          <Autocomplete.Group key={group.label} items={group.items}>
            {group.label && (
              <Autocomplete.GroupLabel className="px-2 pt-2 pb-1 text-xs font-medium text-muted">
                {group.label}
              </Autocomplete.GroupLabel>
            )}
            <Autocomplete.Collection>
              {(choice: Choice) => (
                <Autocomplete.Item
                  key={choice.value}
                  value={choice}
                  aria-current={choice.value === selected}
                  onClick={() => onPick(choice.value)}
                  className="flex cursor-pointer items-center gap-2 rounded-lg px-2 py-1.5 data-highlighted:bg-accent-soft data-highlighted:outline-hidden"
                >
                  <span className="min-w-0 grow">
                    <span className="block font-medium">{choice.label}</span>
                    {choice.detail && (
                      <span className="block text-xs text-muted">{choice.detail}</span>
                    )}
                  </span>
                  <span className="text-xs whitespace-nowrap text-muted tabular-nums">
                    {choice.aside}
                  </span>
                  <Icon
                    name="check"
                    className={choice.value === selected ? "text-accent" : "invisible"}
                  />
                </Autocomplete.Item>
              )}
            </Autocomplete.Collection>
          </Autocomplete.Group>
        )}
      </Autocomplete.List>
    </Autocomplete.Root>
  );
}
