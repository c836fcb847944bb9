import { type Endpoint, endpoint } from "@/lib/server/http/endpoint";
import { openApiDocument } from "@/lib/server/http/openapi";
import { accountEndpoints } from "./account";
import { auctionEndpoints } from "./auctions";
import { memberEndpoints } from "./members";
import { offerEndpoints } from "./offers";
import { oversightEndpoints } from "./oversight";
import { resultEndpoints } from "./results";
import { ruleEndpoints } from "./rules";
import { simulationEndpoints } from "./simulation";
import { userEndpoints } from "./users";

export const ENDPOINTS: readonly Endpoint[] = [
  ...auctionEndpoints,
  ...offerEndpoints,
  ...resultEndpoints,
  ...memberEndpoints,
  ...userEndpoints,
  ...accountEndpoints,
  ...ruleEndpoints,
  ...oversightEndpoints,
  ...simulationEndpoints,
  endpoint({
    method: "GET",
    path: "/openapi.json",
    summary: "This document",
    access: "anyone",
    answer: ["application/json"],
    run: (): Response => Response.json(openApiDocument(ENDPOINTS)),
  }),
];
