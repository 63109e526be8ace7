/** A typed event has its name in `event`, so a field of that name gets another. */
export function eventFieldName(name: string): string {
  return name === "event" ? "eventData" : name;
}
