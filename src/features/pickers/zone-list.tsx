import type { ReactElement } from "react";
import { offsetAt } from "../../engine/time/instants.ts";
import { type Choice, type ChoiceGroup, SearchList } from "../../ui/search-list.tsx";
import { formatOffset } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import { COMMON_ZONES, placeOfZone, searchZones } from "./zone-search.ts";

interface ZoneListProps {
  readonly zone: string;
  readonly viewerZone: string;
  readonly onPick: (zone: string) => void;
}

export function ZoneList({ zone, viewerZone, onPick }: ZoneListProps): ReactElement {
  const now = useNow(3_600_000);

  function choice(name: string): Choice {
    const detail = name === viewerZone ? "Your time zone" : placeOfZone(name);
    return { value: name, label: name, detail, aside: formatOffset(offsetAt(now, name)) };
  }

  function search(query: string): ChoiceGroup[] {
    if (query.trim()) return [{ label: "", items: searchZones(query).map(choice) }];
    const suggested = new Set([zone, viewerZone, "UTC"]);
    return [
      { label: "", items: [...suggested].map(choice) },
      { label: "Common", items: COMMON_ZONES.filter((name) => !suggested.has(name)).map(choice) },
    ];
  }

  return (
    <SearchList
      label="Search time zones"
      placeholder="City, zone name or +05:30"
      emptyText="No zone matches. Try a large city nearby, the country, or an offset such as +05:30."
      selected={zone}
      search={search}
      onPick={onPick}
    />
  );
}
