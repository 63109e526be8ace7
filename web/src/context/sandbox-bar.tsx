import { type ReactNode, useState } from "react";
import { type Address, DAY, HOUR } from "../../../interactors/values.ts";
import { Notice, sentence } from "../ui/notice.tsx";
import { Section } from "../ui/section.tsx";
import { Amount, Time } from "../ui/values.tsx";
import { useAccount, useBalance, useNow } from "./hooks.ts";
import { type PageSandbox, SAMPLE_ACCOUNTS } from "./page-sandbox.ts";

const STEPS = { "+1 hour": HOUR, "+1 day": DAY, "+7 days": 7n * DAY, "+30 days": 30n * DAY };

export default function SandboxBar({ sandbox }: { readonly sandbox: PageSandbox }): ReactNode {
  const account = useAccount() ?? sandbox.chain.accounts.alice.address;
  const [problem, setProblem] = useState<unknown>();
  const reset = (): void => {
    if (confirm("Erase all that was done in this sandbox, and start again?"))
      sandbox.reset().catch(setProblem);
  };
  return (
    <aside className="bar play" aria-label="Sandbox">
      <div className="row">
        <strong className="badge warn">Play money</strong>
        <label className="row">
          You are
          <select value={sandbox.nameOf(account)} onChange={(event) => sandbox.become(event.target.value)}>
            {Object.entries(SAMPLE_ACCOUNTS).map(([name, part]) => (
              <optgroup key={name} label={part}>
                <option>{name}</option>
              </optgroup>
            ))}
          </select>
        </label>
        <Section quiet>
          <Funds account={account} token={sandbox.chain.testToken} />
        </Section>
      </div>
      <div className="row">
        <Time value={useNow()} />
        {Object.entries(STEPS).map(([label, step]) => (
          <button
            key={label}
            type="button"
            className="small"
            onClick={() => sandbox.advance(step).catch(setProblem)}
          >
            {label}
          </button>
        ))}
        {sandbox.canReset && (
          <button type="button" className="small" onClick={reset}>
            Reset
          </button>
        )}
      </div>
      {problem !== undefined && <Notice tone="bad">{sentence(problem)}</Notice>}
    </aside>
  );
}

function Funds({ account, token }: { readonly account: Address; readonly token: string }): ReactNode {
  return (
    <span data-testid="funds">
      <Amount value={useBalance(account, token)} token={token} />
    </span>
  );
}
