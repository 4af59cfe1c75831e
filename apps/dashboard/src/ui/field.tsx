import { ChevronDown } from "lucide-react";
import { type ComponentProps, createContext, type ReactNode, use, useId } from "react";
import { classNames } from "./class-names.ts";

const CONTROL = classNames(
  "h-8 w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 text-ink shadow-xs",
  "placeholder:text-faint focus-visible:-outline-offset-1 disabled:opacity-60 aria-invalid:border-red-solid",
  // Phones zoom in on any control whose text is smaller than 16px.
  "pointer-coarse:h-10 pointer-coarse:text-[16px]",
);

interface ControlProps {
  id?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: boolean;
}

export const FieldContext = createContext<ControlProps>({});

interface FieldProps {
  label: ReactNode;
  /** Leaves the label to screen readers, as for a search box. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | null;
  className?: string;
  children: ReactNode;
}

/** Labels the one control inside it, and ties its hint or error to it. */
export function Field({ label, hideLabel, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error || hint;
  const control = { id, "aria-describedby": note ? `${id}-note` : undefined, "aria-invalid": Boolean(error) };
  return (
    <div className={classNames("flex min-w-0 flex-col gap-1.5", className)}>
      <label id={`${id}-label`} htmlFor={id} className={hideLabel ? "sr-only" : "font-medium text-xs"}>
        {label}
      </label>
      <FieldContext value={control}>{children}</FieldContext>
      {note && (
        <p
          id={`${id}-note`}
          role={error ? "alert" : undefined}
          className={classNames("text-xs", error ? "text-red" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input {...use(FieldContext)} className={classNames(CONTROL, className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  const classes = classNames(CONTROL, "h-auto py-1.5 pointer-coarse:h-auto", className);
  return <textarea {...use(FieldContext)} rows={3} className={classes} {...props} />;
}

/** The browser's own select, since that is the best on a phone. For a long list, use `Combobox`. */
export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <span className={classNames("relative block min-w-0", className)}>
      <select
        {...use(FieldContext)}
        className={classNames(CONTROL, "appearance-none truncate pr-7")}
        {...props}
      />
      <ChevronDown size={14} className="pointer-events-none absolute inset-y-0 right-2 my-auto text-muted" />
    </span>
  );
}

export function Checkbox({
  label,
  hint,
  className,
  ...props
}: ComponentProps<"input"> & { label: ReactNode; hint?: ReactNode }): ReactNode {
  return (
    <label className={classNames("flex min-h-6 items-start gap-2 py-0.5", className)}>
      <input type="checkbox" className="mt-0.5 size-4 shrink-0 accent-accent-solid" {...props} />
      <span className="min-w-0">
        {label}
        {hint && <span className="block text-muted text-xs">{hint}</span>}
      </span>
    </label>
  );
}
