import { type ReactElement, type ReactNode, Suspense, lazy, useState } from "react";
import { Button } from "./button.tsx";
import { Icon } from "./icon.tsx";
import { PanelBoundary } from "./panel-boundary.tsx";

const loadPopup = (): Promise<typeof import("./popup.tsx")> => import("./popup.tsx");
const Popup = lazy(async () => ({ default: (await loadPopup()).Popup }));

const ARROW = "-my-1 ml-2 size-6! rounded-full! align-middle";

interface PopupButtonProps {
  /** Names the popup. */
  readonly name: string;
  /** Without one, the button is a small arrow that fits in a line of text. */
  readonly label?: ReactNode;
  readonly variant?: "secondary" | "ghost";
  /** Fetches the content's code as soon as a press looks likely. */
  readonly preload?: () => Promise<unknown>;
  readonly children: (close: () => void) => ReactNode;
}

/** A button whose popup, and the library behind it, load on demand. */
export function PopupButton({
  name,
  label,
  variant,
  preload,
  children,
}: PopupButtonProps): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);
  // A failure here comes up again, and is shown, when the popup opens.
  const warmUp = (): void => void Promise.allSettled([loadPopup(), preload?.()]);

  return (
    <>
      <Button
        variant={variant}
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        {...(label
          ? { className: "max-w-full pr-2" }
          : { size: "icon", title: name, "aria-label": name, className: ARROW })}
        onPointerEnter={warmUp}
        onFocus={warmUp}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
      >
        {label && <span className="truncate">{label}</span>}
        <Icon name="down" className="text-muted" />
      </Button>
      {anchor && (
        <PanelBoundary name={name}>
          <Suspense>
            <Popup name={name} anchor={anchor} onClose={close}>
              {children(close)}
            </Popup>
          </Suspense>
        </PanelBoundary>
      )}
    </>
  );
}
