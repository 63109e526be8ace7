// Sets the app's index.html up for one site.

import { findNetwork } from "../../../interactors/chains.ts";
import { type Site, WALLETCONNECT_RELAY } from "../../../interactors/formats.ts";
import type { Branding } from "./settings.ts";

const DESCRIPTION = "Raise money together, own and rent out what it bought, and share the income.";
/** WalletConnect uses this frame to tell the wallet which site is asking. */
const VERIFY_FRAME = "frame-src https://verify.walletconnect.org";

/** Its content security policy lets it reach the site's network and its content hosts, and nothing else. */
export function sitePage(
  built: string,
  site: Site,
  { description = DESCRIPTION, icon, url }: Branding,
): string {
  const title = escaped(site.title ?? "Commonwheel");
  const content = site.contentHosts?.map((host) => `https://${host}`) ?? ["https:"];
  const connections = [
    ...networkOrigins(site),
    ...content,
    ...(site.walletConnectProject ? [WALLETCONNECT_RELAY] : []),
  ];
  const tags = [
    `<title>${title}</title>`,
    `<meta name="description" content="${escaped(description)}" />`,
    '<meta property="og:type" content="website" />',
    `<meta property="og:title" content="${title}" />`,
    `<meta property="og:description" content="${escaped(description)}" />`,
    `<meta property="og:image" content="${escaped(url ?? ".")}/preview.png" />`,
    ...(url ? [`<meta property="og:url" content="${escaped(url)}/" />`] : []),
    '<meta name="twitter:card" content="summary_large_image" />',
  ];
  return built
    .replace("connect-src 'self'", (own) => [own, ...connections].join(" "))
    .replace("img-src 'self'", (own) => [own, ...content].join(" "))
    .replace("default-src 'none'", (own) => (site.walletConnectProject ? `${own}; ${VERIFY_FRAME}` : own))
    .replace('rel="icon" href="./wheel.svg"', (own) => (icon ? `rel="icon" href="./${icon.name}"` : own))
    .replace("<title>Commonwheel</title>", () => tags.join("\n    "));
}

function networkOrigins({ network }: Site): string[] {
  if (!network) return [];
  const { url, api } = findNetwork(network.name, network.chain);
  return [
    ...new Set([url, network.api ?? api].flatMap((address) => (address ? [new URL(address).origin] : []))),
  ];
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
