import { lazy, type ReactNode } from "react";
import { ActionDialog } from "../actions/action-dialog.tsx";
import { useWorld } from "./world.ts";

const PlayBar = lazy(() => import("./play-bar.tsx"));
const WalletBar = lazy(() => import("../wallets/wallet-bar.tsx"));

/** What every page that is on a chain has above it. */
export default function Connected(): ReactNode {
  const { play } = useWorld();
  return (
    <>
      {play ? <PlayBar play={play} /> : <WalletBar />}
      <ActionDialog />
    </>
  );
}
