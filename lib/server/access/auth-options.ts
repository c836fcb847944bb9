import type { NextAuthOptions, User as AuthUser } from "next-auth";
import type { Provider } from "next-auth/providers/index";
import { cookies } from "next/headers";
import { Refusal } from "@/lib/domain/refusal";
import type { User } from "@/lib/server/database/generated/client";
import { isDatabaseOutage } from "@/lib/server/database/outage";
import { clientAddress, requestLocale } from "@/lib/server/http/request-facts";
import { describeRefusal } from "@/lib/i18n/describe-refusal";
import { isSimulation } from "@/lib/server/installation";
import { log } from "@/lib/server/log";
import { requiredSetting, settings } from "@/lib/server/settings";
import { redeemLink } from "@/lib/server/users/redeem-link";
import { sha256 } from "./secrets";
import { cookieName, readCookie, usesHttps } from "./session-cookie";
import {
  browserMarkOf,
  checkPassword,
  endSignIn,
  findDemoUser,
  findOidcUser,
  normaliseEmail,
  startSignIn,
} from "./sign-in";

type Fields = Partial<Record<string, string>>;
interface OidcProfile {
  sub: string;
  email?: string;
  email_verified?: boolean;
}

const DAY_SECONDS = 86_400;

function cookieOptions(): { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean } {
  return { httpOnly: true, sameSite: "lax", path: "/", secure: usesHttps() };
}

function markCookieName(email: string): Promise<string> {
  return cookieName(`known.${sha256(normaliseEmail(email)).slice(0, 8)}`);
}

async function signInAndMarkBrowser(user: User, method: "password" | "link"): Promise<string> {
  const id = await startSignIn(user, method);
  (await cookies()).set(await markCookieName(user.email), browserMarkOf(user), {
    ...cookieOptions(),
    maxAge: 365 * DAY_SECONDS,
  });
  return id;
}

/** next-auth hands an error's message to the browser, so it is the worded refusal and nothing else. */
function formProvider(id: string, headers: Headers, signIn: (fields: Fields) => Promise<string>): Provider {
  async function authorize(fields: Fields | undefined): Promise<AuthUser> {
    try {
      if (Object.values(fields ?? {}).some((value) => value?.includes("\0")))
        throw new Refusal("invalid_text");
      return { id: await signIn(fields ?? {}) };
    } catch (error) {
      if (!(error instanceof Refusal)) log.error({ error }, "sign-in failed");
      const refusal =
        error instanceof Refusal
          ? error
          : new Refusal(isDatabaseOutage(error) ? "unavailable" : "internal_error");
      throw new Error(describeRefusal(refusal, requestLocale(headers)), { cause: error });
    }
  }
  return { id, name: id, type: "credentials", credentials: {}, authorize };
}

function oidcProvider(issuer: string): Provider {
  return {
    id: "oidc",
    name: "OpenID Connect",
    type: "oauth",
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: settings().OIDC_CLIENT_ID,
    clientSecret: settings().OIDC_CLIENT_SECRET,
    authorization: { params: { scope: "openid email" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    // Providers that follow the specification give the address here, not in the ID token.
    userinfo: {
      request: ({ client, tokens }) => client.userinfo(tokens as Parameters<typeof client.userinfo>[0]),
    },
    async profile(profile: OidcProfile) {
      const user = await findOidcUser({
        subject: `${issuer} ${profile.sub}`,
        email: profile.email ?? "",
        verified: profile.email_verified === true,
      });
      return user ? { id: await startSignIn(user, "oidc") } : { id: "unknown" };
    },
  };
}

/** Every provider yields the ID of a sign-in row, which becomes the JWT's subject. */
export async function authOptions(headers: Headers): Promise<NextAuthOptions> {
  const { OIDC_ISSUER } = settings();
  const providers = [
    formProvider("credentials", headers, async ({ email = "", password = "" }) => {
      const browserMark = readCookie(headers, await markCookieName(email));
      return signInAndMarkBrowser(
        await checkPassword({ email, password, address: clientAddress(headers), browserMark }),
        "password",
      );
    }),
    formProvider("link", headers, async (fields) =>
      signInAndMarkBrowser(await redeemLink(fields, requestLocale(headers)), "link"),
    ),
  ];
  if (OIDC_ISSUER) providers.push(oidcProvider(OIDC_ISSUER));
  if (await isSimulation()) {
    providers.push(
      formProvider("demo", headers, async ({ email = "" }) =>
        startSignIn(await findDemoUser(email), "simulation"),
      ),
    );
  }
  return {
    providers,
    secret: requiredSetting("AUTH_SECRET"),
    session: { strategy: "jwt", maxAge: 30 * DAY_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in", signOut: "/" },
    cookies: {
      sessionToken: { name: await cookieName("session"), options: cookieOptions() },
      csrfToken: { name: await cookieName("csrf"), options: cookieOptions() },
    },
    callbacks: { signIn: ({ user }) => user.id !== "unknown", jwt: ({ token }) => ({ sub: token.sub }) },
    events: { signOut: ({ token }) => (token.sub ? endSignIn(token.sub) : undefined) },
    logger: {
      error: (code) => log.warn({ code }, "sign-in error"),
      warn: (code) => log.debug({ code }, "sign-in warning"),
    },
  };
}
