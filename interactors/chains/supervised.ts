import type { Chain, Supervisor } from "./chain.ts";

/** Wraps a chain that is already connected, so that `supervisor` sees every transaction sent through the wrapper. */
export function supervised<On extends Chain>(chain: On, supervisor: Supervisor): On {
  const send: Chain["send"] = (signer, request, options) =>
    chain.send(signer, request, { supervisor, ...options });
  return new Proxy(chain, {
    get(target, name): unknown {
      const member: unknown = name === "send" ? send : Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
