import { lazy, type ReactNode, useState } from "react";
import { Section } from "./section.tsx";

const QrCode = lazy(() => import("./qr-code.tsx"));

/** The page's link, as text and as a QR code. */
export function Share(): ReactNode {
  const [url, setUrl] = useState<string>();
  const [result, setResult] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(location.href);
      setResult("Copied.");
    } catch {
      setResult("This browser does not allow it, so copy the link by hand.");
    }
  };
  return (
    <>
      <button type="button" popoverTarget="share">
        Share
      </button>
      <div
        id="share"
        popover="auto"
        onToggle={({ newState }) => {
          setUrl(newState === "open" ? location.href : undefined);
          setResult("");
        }}
      >
        {url && (
          <div className="stack">
            <Section quiet>
              <QrCode text={url} label="QR code of this page's link" />
            </Section>
            <code>{url}</code>
            <div className="row">
              <button type="button" onClick={copy}>
                Copy link
              </button>
              {"share" in navigator && (
                <button
                  type="button"
                  onClick={() => navigator.share({ url, title: document.title }).catch(() => {})}
                >
                  Send it
                </button>
              )}
              <span className="muted small" role="status">
                {result}
              </span>
            </div>
          </div>
        )}
      </div>
    </>
  );
}
