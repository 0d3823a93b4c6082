import { Tabs as Base } from "@base-ui/react/tabs";
import { type ReactElement, type ReactNode, Suspense } from "react";

interface TabsProps {
  /** Names the tab list for screen readers. */
  readonly label: string;
  /** Only the open tab's content is mounted, so it may be lazy. */
  readonly tabs: readonly { readonly label: string; readonly content: ReactNode }[];
}

export function Tabs({ label, tabs }: TabsProps): ReactElement {
  return (
    <Base.Root defaultValue={tabs[0]?.label} className="flex min-h-0 grow flex-col">
      <Base.List aria-label={label} activateOnFocus className="flex gap-4 border-b border-line">
        {tabs.map((tab) => (
          <Base.Tab
            key={tab.label}
            value={tab.label}
            className="-mb-px h-8 cursor-pointer border-b-2 border-transparent pb-1.5 text-sm font-medium text-muted hover:text-ink data-active:border-ink data-active:text-ink"
          >
            {tab.label}
          </Base.Tab>
        ))}
      </Base.List>
      {tabs.map((tab) => (
        <Base.Panel
          key={tab.label}
          value={tab.label}
          tabIndex={-1}
          className="flex min-h-0 grow flex-col pt-3 outline-none"
        >
          <Suspense>{tab.content}</Suspense>
        </Base.Panel>
      ))}
    </Base.Root>
  );
}
