import NextAuth from "next-auth";
import { NextRequest } from "next/server";
import { authOptions } from "@/lib/server/access/auth-options";
import { asRefusal, problemResponse } from "@/lib/server/http/problem";
import { JSON_LIMIT_MB, readBody } from "@/lib/server/http/read-body";
import { requestLocale } from "@/lib/server/http/request-facts";

async function handle(
  request: NextRequest,
  context: { params: Promise<{ nextauth: string[] }> },
): Promise<Response> {
  const { url, method, headers } = request;
  try {
    // next-auth would read a body of any size.
    const body = method === "POST" ? new Uint8Array(await readBody(request, JSON_LIMIT_MB)) : null;
    return (await NextAuth(
      new NextRequest(url, { method, headers, body }),
      context,
      await authOptions(headers),
    )) as Response;
  } catch (error) {
    return problemResponse(asRefusal(error), requestLocale(headers));
  }
}

export { handle as GET, handle as POST };
