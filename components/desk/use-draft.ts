import { useSyncExternalStore } from "react";

/** An offer being typed. `key` is set during the review, and is the request's idempotency key. */
export interface Draft {
  quantity: string;
  price: string;
  key: string | null;
}

export const EMPTY_DRAFT: Draft = { quantity: "", price: "", key: null };
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Kept by the tab, so that a reload, such as after a new release, neither loses an offer nor doubles it. */
export function useDraft(userId: string, auctionId: string): [Draft, (draft: Draft) => void] {
  const name = `buyin.draft.${userId}.${auctionId}`;
  const stored = useSyncExternalStore(
    subscribe,
    () => sessionStorage.getItem(name),
    () => null,
  );
  const store = (draft: Draft): void => {
    if (draft.quantity || draft.price) sessionStorage.setItem(name, JSON.stringify(draft));
    else sessionStorage.removeItem(name);
    listeners.forEach((listener) => listener());
  };
  return [stored ? (JSON.parse(stored) as Draft) : EMPTY_DRAFT, store];
}
