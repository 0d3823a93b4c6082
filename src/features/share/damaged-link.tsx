import type { ReactElement } from "react";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Icon } from "../../ui/icon.tsx";

interface DamagedLinkProps {
  readonly damage: readonly string[];
  readonly onDismiss: () => void;
}

export function DamagedLink({ damage, onDismiss }: DamagedLinkProps): ReactElement {
  return (
    <Card role="alert" tone="warning" className="flex items-start gap-2 text-sm">
      <Icon name="warning" className="mt-0.5 text-warning" />
      <p className="grow wrap-anywhere">
        <strong className="font-semibold">This link is damaged.</strong> {damage.join(" ")}
      </p>
      <Button
        variant="ghost"
        size="icon"
        aria-label="Dismiss"
        className="-m-1.5"
        onClick={onDismiss}
      >
        <Icon name="close" />
      </Button>
    </Card>
  );
}
