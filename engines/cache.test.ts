import { expect, test } from "vitest";
import { cacheFolder } from "./cache.ts";

test.for([
  [{ COMMONWHEEL_CACHE: "/chosen", XDG_CACHE_HOME: "/xdg" }, "/chosen"],
  [{ COMMONWHEEL_CACHE: "", XDG_CACHE_HOME: "/xdg" }, "/xdg/commonwheel"],
  [{ XDG_CACHE_HOME: "relative" }, "/home/a/.cache/commonwheel"],
  [{}, "/home/a/.cache/commonwheel"],
])("with %j the cache is %s", ([environment, folder]) => {
  expect(cacheFolder({ HOME: "/home/a", ...environment })).toBe(folder);
});
