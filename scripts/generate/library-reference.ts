import type { Documented, Library } from "../surface/library.ts";
import { code, page } from "./markdown.ts";

/** The library's reference page, from the doc comments of its exports. */
export function libraryReference(exports: Library["exports"]): string {
  const current = exports.filter(({ tags }) => !tags.some(({ name }) => name === "deprecated"));
  const sections = [...new Set(current.map(({ entry }) => entry))].flatMap((entry) => [
    `## ${code(entry)}`,
    ...current
      .filter((each) => each.entry === entry)
      .sort((one, other) => one.name.localeCompare(other.name, "en"))
      .flatMap((each) => [
        `### ${each.name}`,
        describe(each, each.parameters !== undefined),
        each.members.map((member) => `- ${describe(member, true).replaceAll("\n", "\n  ")}`).join("\n"),
      ]),
  ]);
  return page([
    "# The library",
    "[The guide](../library.md) shows how to use it. Your editor shows the types.",
    ...sections,
  ]);
}

function describe({ name, parameters = "", comment, tags }: Documented, withName: boolean): string {
  const text = [withName && code(name + parameters), comment.replaceAll("\n", " ")]
    .filter(Boolean)
    .join(": ");
  const examples = tags
    .filter((tag) => tag.name === "example")
    .map((tag) => `\`\`\`js not-run="an excerpt"\n${tag.text}\n\`\`\``);
  return [text, ...examples].join("\n");
}
