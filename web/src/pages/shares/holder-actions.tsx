import type { ReactNode } from "react";
import { capitalised, releaseLabel } from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useToken } from "../../context/hooks.ts";
import { amountText } from "../../ui/values.tsx";
import type { OfPool } from "./queries.ts";
import { SomeOrAll, someOrAll } from "./shares-field.tsx";

export function Lock({ pool, rewards, inWallet }: OfPool & { readonly inWallet: bigint }): ReactNode {
  return (
    <ActionForm
      label="Lock"
      action={(signer, entries) => {
        const wanted = someOrAll(entries, inWallet, "in your wallet");
        return {
          title: `Lock ${count(wanted, "share")}`,
          facts: {
            "They earn in": pool.token,
            "Revenue is released": capitalised(releaseLabel(pool.releasePeriod)),
            "You get them back": "Whenever you unlock them",
          },
          run: async () =>
            `You locked ${count((await rewards.lock(signer, pool.asset, wanted)).shares, "share")}.`,
        };
      }}
    >
      <SomeOrAll label="Shares to lock" all={inWallet} />
    </ActionForm>
  );
}

export function Unlock({ pool, rewards, locked }: OfPool & { readonly locked: bigint }): ReactNode {
  return (
    <ActionForm
      label="Unlock"
      action={(signer, entries) => {
        const wanted = someOrAll(entries, locked, "of yours locked");
        return {
          title: `Unlock ${count(wanted, "share")}`,
          facts: {
            "You get back": `${count(wanted, "share")}, to earn no more`,
            "Earned so far": "Stays yours to claim",
          },
          run: async () =>
            `You unlocked ${count((await rewards.unlock(signer, pool.asset, wanted)).shares, "share")}.`,
        };
      }}
    >
      <SomeOrAll label="Shares to unlock" all={locked} />
    </ActionForm>
  );
}

export function Claim({ pool, rewards, claimable }: OfPool & { readonly claimable: bigint }): ReactNode {
  const token = useToken(pool.token);
  const more = pool.unreleased > 0n ? ", and what you earn meanwhile" : "";
  return (
    <ActionForm
      primary
      label="Claim"
      action={(signer) => ({
        title: "Claim your income",
        facts: { "You get": amountText(claimable, token) + more },
        run: async () =>
          `You claimed ${amountText((await rewards.claim(signer, pool.asset)).amount, token)}.`,
      })}
    />
  );
}
