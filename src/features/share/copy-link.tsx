import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";

const CONFIRM_MS = 2_500;

export function CopyLink({ hash }: { readonly hash: string }): ReactElement {
  const link = new URL(hash, location.href).href;
  const button = useRef<HTMLButtonElement>(null);
  const [attempt, setAttempt] = useState<{ link: string; isCopied: boolean }>();
  const isCopied = attempt?.link === link && attempt.isCopied;

  useEffect(() => {
    if (!attempt?.isCopied) return;
    const timer = setTimeout(() => setAttempt(undefined), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [attempt]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setAttempt({ link, isCopied: true });
    } catch {
      setAttempt({ link, isCopied: false });
    }
  }

  return (
    <div className="relative">
      <Button ref={button} variant="primary" className="whitespace-nowrap" onClick={copy}>
        <Icon name={isCopied ? "check" : "link"} className="max-sm:hidden" />
        Copy link
      </Button>
      <div role="status" className="absolute top-full right-0 z-20 mt-2">
        {isCopied && (
          <p className="popup px-3 py-1.5 font-medium whitespace-nowrap text-ok">Link copied</p>
        )}
      </div>
      {attempt?.isCopied === false && (
        <label className="popup absolute top-full right-0 z-20 mt-2 grid w-[min(26rem,100vw-2rem)] gap-2 p-3">
          The clipboard is not available. Copy the link from here:
          <input
            readOnly
            autoFocus
            value={link}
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
