import { expect, test } from "vitest";
import { sourceOf } from "../ui/sources.ts";
import { formatListing, parseListing } from "./listing.ts";

const CID = `Qm${"a".repeat(44)}`;

test("what the manager's page writes is read back", () => {
  const listing = {
    description: "Blue",
    photos: ["https://a.example/1", "https://a.example/2"],
    facts: [["Seats", "5"]],
  };
  expect(parseListing(formatListing("Car", listing))).toEqual(listing);
});

test("parts that do not fit are dropped, and long lists are cut", () => {
  const attributes = [
    null,
    { trait_type: "Seats", value: 5 },
    { trait_type: "X", value: {} },
    { value: "x" },
  ];
  const images = Array.from({ length: 99 }, (_, index) => `https://a.example/${index}`);
  const { description, photos, facts } = parseListing(
    JSON.stringify({ description: 7, image: [], images, attributes }),
  );
  expect([description, photos.length, facts]).toEqual(["", 12, [["Seats", "5"]]]);
  expect(() => parseListing("<html>")).toThrow("not a JSON file");
  expect(() => parseListing("[]")).toThrow("not a JSON object");
});

test.each([
  ["https://a.example/x", {}, "https://a.example/x"],
  [`ipfs://${CID}/1.json`, {}, `https://ipfs.io/ipfs/${CID}/1.json`],
  [`ipfs://${CID}`, { ipfsGateway: "https://g.example" }, `https://g.example/ipfs/${CID}`],
  [`ipfs://${CID}/../../api`, {}, undefined],
  [`ipfs://${CID}`, { contentHosts: ["a.example"] }, undefined],
  ["https://a.example.evil.example/x", { contentHosts: ["a.example"] }, undefined],
  ["https://user:secret@a.example/", {}, undefined],
  ["http://a.example/", {}, undefined],
  ["javascript:alert(1)", {}, undefined],
  ["sample:van.svg", {}, undefined],
])("on a network, %s with %j is read from %s", (text, site, source) => {
  expect(sourceOf(text, site, false)).toBe(source);
});
