import type { Chain, SendOptions, Supervisor } from "./chain.ts";

/** The same chain, on which every interactor's transactions pass by `supervisor`. */
export function supervised<On extends Chain>(chain: On, supervisor: Supervisor): On {
  return withSendOptions(chain, (options) => ({ supervisor, ...options }));
}

/** The same chain, which sends with the options that `amend` makes of those given. */
export function withSendOptions<On extends Chain>(chain: On, amend: (given: SendOptions) => SendOptions): On {
  const send: Chain["send"] = (signer, request, options = {}) => chain.send(signer, request, amend(options));
  return new Proxy(chain, {
    get(target, name): unknown {
      const member: unknown = name === "send" ? send : Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
