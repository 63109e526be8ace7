export default function WalletBar(): null {
  return null;
}
