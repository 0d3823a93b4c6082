import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";

const CONFIRM_MS = 2_500;

/** Safari lets a write start only during the press, so text that is not ready goes as a promise. */
async function tryToCopy(text: string | Promise<string>): Promise<boolean> {
  try {
    if (typeof text === "string") await navigator.clipboard.writeText(text);
    else await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
    return true;
  } catch {
    return false;
  }
}

interface CopyLinkProps {
  /** A function makes the hash on the press. The message of its error is shown. */
  readonly hash: string | (() => Promise<string>);
  /** Inside a popup, what it has to say takes room instead of floating. */
  readonly isInline?: boolean;
}

export function CopyLink({ hash, isInline }: CopyLinkProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const [attempt, setAttempt] = useState<{ link?: string; isCopied: boolean; refusal?: string }>();
  const isCopied =
    attempt?.isCopied &&
    (typeof hash !== "string" || attempt.link === new URL(hash, location.href).href);
  const place = isInline ? "not-empty:mt-2" : "absolute top-full right-0 z-20 mt-2";

  useEffect(() => {
    if (!attempt?.isCopied) return;
    const timer = setTimeout(() => setAttempt(undefined), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [attempt]);

  async function copy(): Promise<void> {
    const linkTo = (made: string): string => new URL(made, location.href).href;
    try {
      const pending = typeof hash === "string" ? linkTo(hash) : hash().then(linkTo);
      const [link, isCopied] = await Promise.all([pending, tryToCopy(pending)]);
      setAttempt({ link, isCopied });
    } catch (error) {
      setAttempt({ isCopied: false, refusal: (error as Error).message });
    }
  }

  return (
    <div className="relative grid justify-items-end">
      <Button
        ref={button}
        variant="primary"
        className="whitespace-nowrap"
        onClick={copy}
        onBlur={() => attempt?.refusal && setAttempt(undefined)}
      >
        <Icon name={isCopied ? "check" : "link"} className="max-sm:hidden" />
        Copy link
      </Button>
      <div role="status" className={place}>
        {attempt?.refusal && <p className="popup w-64 p-3">{attempt.refusal}</p>}
        {isCopied && (
          <p className="popup px-3 py-1.5 font-medium whitespace-nowrap text-ok">Link copied</p>
        )}
      </div>
      {attempt?.link && !attempt.isCopied && (
        <label
          className={`popup grid gap-2 p-3 ${place} ${isInline ? "" : "w-[min(26rem,100vw-2rem)]"}`}
        >
          The clipboard is not available. Copy the link from here:
          <input
            readOnly
            autoFocus
            value={attempt.link}
            className="field font-mono"
            onFocus={({ currentTarget }) => currentTarget.select()}
            onBlur={() => setAttempt(undefined)}
            onKeyDown={({ key }) => key === "Escape" && button.current?.focus()}
          />
        </label>
      )}
    </div>
  );
}
