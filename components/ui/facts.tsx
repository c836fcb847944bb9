import type { ReactNode } from "react";

export type Fact = readonly [label: string, value: ReactNode];

/** Key figures side by side. */
export function Figures({ items }: { items: readonly Fact[] }): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-4 gap-y-3 sm:gap-x-10">
      {items.map(([label, value]) => (
        <div key={label} className="max-w-full max-sm:min-w-[calc(50%-0.5rem)]">
          <dt className="text-xs text-muted">{label}</dt>
          <dd className="text-base font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Labels and values, one pair a line. */
export function Facts({ items }: { items: readonly Fact[] }): ReactNode {
  return (
    <dl className="divide-y divide-line">
      {items.map(([label, value]) => (
        <div key={label} className="flex justify-between gap-4 py-1.5">
          <dt className="text-muted">{label}</dt>
          <dd className="min-w-0 text-right font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A digest, token or link, selected whole by one click. */
export function Code({ children }: { children: string }): ReactNode {
  return <code className="block rounded bg-sunken px-2 py-1.5 text-xs break-all select-all">{children}</code>;
}

/** A second, quieter line in a table's cell. */
export function Note({ children }: { children: ReactNode }): ReactNode {
  return <span className="block text-xs font-normal text-muted">{children}</span>;
}
