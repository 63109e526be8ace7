import { type ReactNode, useRef, useState } from "react";
import { findNetwork, publicNetworkOf } from "../../../interactors/chains.ts";
import { type Address, CHAIN_TITLES } from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import { useAccount, useBalance } from "../context/hooks.ts";
import { useOnce } from "../context/read.ts";
import { useSite } from "../context/site.ts";
import { useStore } from "../context/store.ts";
import { Notice, sentence } from "../ui/notice.tsx";
import { Section } from "../ui/section.tsx";
import { Account, Amount } from "../ui/values.tsx";
import { Connection } from "./connection.ts";
import { WalletPrompt } from "./wallet-prompt.tsx";

export default function WalletBar(): ReactNode {
  const app = useApp();
  const { chain } = app;
  const site = useSite();
  const connection = useOnce(["wallet"], async () => {
    const network = findNetwork(site.network?.name, chain.kind);
    return new Connection(
      app,
      { ...network, api: site.network?.api ?? network.api },
      site.walletConnectProject,
    );
  });
  const { problem, prompt } = useStore(connection.status);
  const known = publicNetworkOf(chain);
  return (
    <aside className="bar" aria-label="Wallet">
      <div className="row">
        <strong className={known?.mainnet ? "badge good" : "badge warn"}>
          {known?.mainnet ? "Real money" : "Test network"}
        </strong>
        <span>
          {CHAIN_TITLES[chain.kind]} {known ? known.name.replace("klever-", "") : `(${chain.network})`}
        </span>
      </div>
      <Controls connection={connection} />
      {prompt && <WalletPrompt prompt={prompt} />}
      {problem !== undefined && <Notice tone="bad">{sentence(problem)}</Notice>}
    </aside>
  );
}

/** One button connects, stops waiting and disconnects, so that the keyboard's focus stays on it. */
function Controls({ connection }: { readonly connection: Connection }): ReactNode {
  const account = useAccount();
  const { stop } = useStore(connection.status);
  const [choosing, setChoosing] = useState(false);
  const main = useRef<HTMLButtonElement>(null);
  const { choices } = connection;
  const only = choices.length === 1 ? choices[0] : undefined;
  const idle = !account && !stop;

  function press(): void {
    if (account) connection.disconnect();
    else if (stop) stop();
    else if (only) void connection.connect(only);
    else setChoosing(!choosing);
  }

  return (
    <div className="row">
      {stop && <span role="status">Waiting for the wallet…</span>}
      {account && (
        <span>
          Your wallet <Account address={account} />
        </span>
      )}
      {account && (
        <Section quiet>
          <Balance account={account} />
        </Section>
      )}
      <button
        ref={main}
        type="button"
        className={idle ? "small primary" : "small"}
        aria-expanded={idle && !only ? choosing : undefined}
        onClick={(event) => event.detail < 2 && press()}
      >
        {account ? "Disconnect" : stop ? "Stop waiting" : "Connect a wallet"}
      </button>
      {choosing &&
        choices.map((choice) => (
          <button
            key={choice.id}
            type="button"
            className="small"
            onClick={() => {
              setChoosing(false);
              main.current?.focus();
              void connection.connect(choice);
            }}
          >
            {choice.label}
          </button>
        ))}
    </div>
  );
}

function Balance({ account }: { readonly account: Address }): ReactNode {
  const { id } = useApp().chain.nativeToken;
  return (
    <span data-testid="balance">
      <Amount value={useBalance(account, id)} token={id} />
    </span>
  );
}
