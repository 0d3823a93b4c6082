import type { ComponentProps, ReactElement } from "react";

const VARIANTS = {
  primary: "border-transparent bg-ink text-page enabled:hover:bg-ink/85",
  secondary: "border-line-strong bg-surface text-ink shadow-xs enabled:hover:bg-sunken",
  ghost: "border-transparent text-muted enabled:hover:bg-ink/6 enabled:hover:text-ink",
};

const SIZES = {
  md: "min-h-9 px-3 py-1 text-sm",
  sm: "min-h-7 px-2.5 py-0.5 text-[0.8125rem]",
  icon: "size-8 shrink-0 text-sm",
};

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: keyof typeof VARIANTS;
  readonly size?: keyof typeof SIZES;
}

export function Button({
  variant = "secondary",
  size = "md",
  className = "",
  ...props
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={`inline-flex items-center justify-center gap-1.5 rounded-lg border font-medium transition-colors disabled:opacity-40 ${VARIANTS[variant]} ${SIZES[size]} ${className}`}
      {...props}
    />
  );
}
