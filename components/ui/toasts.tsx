"use client";

import { createContext, type ReactNode, use, useEffect, useState } from "react";

const SHOWN_MS = 8_000;
const ToastContext = createContext<(message: string) => void>(() => undefined);

/** Says that something was done. Refusals stay beside their form instead. */
export function useToast(): (message: string) => void {
  return use(ToastContext);
}

export function Toasts({ children }: { children: ReactNode }): ReactNode {
  const [toast, setToast] = useState<{ message: string } | null>(null);
  const [show] = useState(() => (message: string) => setToast({ message }));
  useEffect(() => {
    const timer = setTimeout(() => setToast(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <ToastContext value={show}>
      {children}
      <div
        role="status"
        className="pointer-events-none fixed inset-x-4 bottom-5 z-20 flex justify-center print:hidden"
      >
        {toast && (
          <p className="rounded-lg bg-ink px-4 py-2.5 font-medium text-surface shadow-lg">{toast.message}</p>
        )}
      </div>
    </ToastContext>
  );
}
