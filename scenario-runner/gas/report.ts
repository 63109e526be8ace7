import type { GasUse } from "../result.ts";

export interface EndpointGas {
  readonly endpoint: string;
  calls: number;
  least: bigint;
  most: bigint;
}

export interface CodeGas {
  /** The code's name or, if the code is not known, the contract's. */
  readonly code: string;
  readonly bytes: number | undefined;
  readonly schedule: string;
  readonly endpoints: EndpointGas[];
}

/** Gas per code, endpoint and gas schedule. Failed calls are excluded, because they use their whole gas limit. */
export function gasReport(uses: readonly GasUse[]): CodeGas[] {
  const groups = new Map<string, CodeGas>();
  for (const { code, receiver, schedule, function: endpoint, used, succeeded } of uses) {
    if (!succeeded) continue;
    const name = code?.name ?? receiver;
    const key = `${name}\0${schedule}`;
    const group = groups.get(key) ?? { code: name, bytes: code?.bytes, schedule, endpoints: [] };
    groups.set(key, group);
    const row = group.endpoints.find((known) => known.endpoint === endpoint);
    if (row) {
      row.calls++;
      if (used < row.least) row.least = used;
      if (used > row.most) row.most = used;
    } else group.endpoints.push({ endpoint, calls: 1, least: used, most: used });
  }
  for (const { endpoints } of groups.values()) endpoints.sort((a, b) => (a.endpoint < b.endpoint ? -1 : 1));
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}
