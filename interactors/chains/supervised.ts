import type { Chain, Supervisor } from "./chain.ts";

/** The same chain, on which every interactor's transactions pass by `supervisor`. */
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
