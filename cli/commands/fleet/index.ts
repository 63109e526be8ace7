import { type Define, examples } from "../../context.ts";
import { deploy } from "./deploy.ts";
import { status } from "./status.ts";

export const define: Define = (group, perform) => {
  group.addHelpText(
    "after",
    examples("fleet deploy --token TEST --ticker CAR --verifier owner", "fleet status"),
  );
  for (const add of [deploy, status]) add(group, perform);
};
