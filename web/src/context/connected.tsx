import { lazy, type ReactNode } from "react";
import { ActionDialog } from "../actions/action-dialog.tsx";
import { useApp } from "./app-context.ts";

const SandboxBar = lazy(() => import("./sandbox-bar.tsx"));
const WalletBar = lazy(() => import("../wallets/wallet-bar.tsx"));

/** What every page that is on a chain has above it. */
export default function Connected(): ReactNode {
  const { sandbox } = useApp();
  return (
    <>
      {sandbox ? <SandboxBar sandbox={sandbox} /> : <WalletBar />}
      <ActionDialog />
    </>
  );
}
