import type { Sandbox } from "../../../sandbox/index.ts";
import type { Routes } from "../http.ts";
import { accountRoutes } from "./account-routes.ts";
import { networkRoutes } from "./network-routes.ts";
import { MultiversXNode } from "./node.ts";
import { queryRoutes } from "./query-routes.ts";
import { transactionRoutes } from "./transaction-routes.ts";

/** A gateway's routes, and the API's `/events`, for a network of one shard. */
export function gatewayRoutes(sandbox: Sandbox): Routes {
  return {
    ...networkRoutes(sandbox.world),
    ...accountRoutes(sandbox.world),
    ...queryRoutes(sandbox),
    ...transactionRoutes(new MultiversXNode(sandbox)),
  };
}
