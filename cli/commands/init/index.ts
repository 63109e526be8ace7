import { type Define, examples } from "../../context.ts";

export const define: Define = (command, perform) => {
  command
    .argument("[folder]", "a new folder, or one that holds sc-meta's output (default: the current one)")
    .option("--no-install", "do not run npm install")
    .addHelpText("after", examples("init", "init my-project --chain klever"))
    .action((folder: string | undefined, flags: { install: boolean }) =>
      perform(async (context) => (await import("./run.ts")).init(context, folder ?? ".", flags.install)),
    );
};
