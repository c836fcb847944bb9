import { ApiError } from "@/components/ui/api";
import type { Values } from "@/components/ui/form";
import type { Problem } from "@/lib/domain/problem";

// next-auth's own client would add its weight to every page for these two requests.

async function readAnswer<Answer extends object>(request: Promise<Response>): Promise<Answer> {
  const answer = await request
    .then((response) => response.json() as Promise<Answer | Problem>)
    .catch(() => null);
  if (!answer || "detail" in answer) throw new ApiError(answer as Problem | null);
  return answer;
}

async function post(action: string, fields: Values = {}): Promise<URL> {
  const { csrfToken } = await readAnswer<{ csrfToken: string }>(fetch("/api/auth/csrf"));
  const body = new URLSearchParams({ ...(fields as Record<string, string>), csrfToken, json: "true" });
  const url = new URL(
    (await readAnswer<{ url: string }>(fetch(`/api/auth/${action}`, { method: "POST", body }))).url,
  );
  if (url.searchParams.has("csrf")) throw new ApiError(null);
  return url;
}

/** `next` must be a path of this site; see `localPath`. */
export async function signIn(
  provider: "credentials" | "link" | "demo",
  fields: Values,
  next: string,
): Promise<void> {
  const detail = (await post(`callback/${provider}`, fields)).searchParams.get("error");
  if (detail) throw new ApiError({ detail });
  location.assign(next);
}

export async function signInWithProvider(next: string): Promise<void> {
  location.assign(await post("signin/oidc", { callbackUrl: next }));
}

export async function signOut(): Promise<void> {
  await post("signout");
  location.assign("/sign-in");
}
