import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { classNames } from "./class-names.ts";

const VARIANTS = {
  primary: "border-transparent bg-accent-solid text-on-accent shadow-xs hover:brightness-95",
  secondary: "border-line-strong bg-raised text-ink shadow-xs hover:bg-subtle",
  ghost: "border-transparent text-muted hover:bg-subtle hover:text-ink",
  danger: "border-red/30 bg-red-soft text-red hover:border-red",
};
const SIZES = {
  small: "h-7 gap-1.5 px-2.5 text-xs pointer-coarse:h-9",
  medium: "h-8 gap-1.5 px-3 pointer-coarse:h-10",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
  className?: string;
}

function buttonClasses({ variant = "secondary", size = "medium", className }: Look): string {
  return classNames(
    "inline-flex shrink-0 items-center justify-center whitespace-nowrap rounded-md border font-medium",
    "disabled:pointer-events-none disabled:opacity-50 print:hidden",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = Look & ComponentProps<"button"> & { busy?: boolean };

/** While `busy` it ignores clicks but is not disabled, which would drop the keyboard's focus. */
export function Button({
  variant,
  size,
  icon: Icon,
  className,
  busy = false,
  onClick,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={buttonClasses({ variant, size, className })}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {busy ? <LoaderCircle size={14} className="animate-spin" /> : Icon && <Icon size={14} />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...props
}: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  return (
    <Button
      variant="ghost"
      aria-label={label}
      title={label}
      className={classNames("aspect-square px-0", className)}
      {...props}
    />
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: Look & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link className={buttonClasses({ variant, size, className })} {...props}>
      {Icon && <Icon size={14} />}
      {children}
    </Link>
  );
}
