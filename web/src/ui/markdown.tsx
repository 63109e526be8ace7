// A stranger's Markdown, as React elements. No HTML string is ever made, so any HTML in it stays text.

import { Lexer, type MarkedToken, type Token } from "marked";
import { createElement, Fragment, type ReactNode, useMemo } from "react";
import { ExternalLink } from "./external-link.tsx";
import { httpsUrl } from "./sources.ts";

const DEEPEST = 8;
const TAGS: Readonly<Record<string, string>> = {
  paragraph: "p",
  heading: "h3",
  blockquote: "blockquote",
  strong: "strong",
  em: "em",
  del: "del",
  list_item: "li",
};

export function Markdown({ text }: { readonly text: string }): ReactNode {
  const content = useMemo(() => render(tokensOf(text), 0), [text]);
  return text !== "" && <div className="markdown stack">{content}</div>;
}

/** The words alone, for an excerpt. */
export function plainText(text: string): string {
  const words = (tokens: readonly Token[]): string =>
    tokens.map((token) => ("tokens" in token && token.tokens ? words(token.tokens) : token.raw)).join("");
  const first = tokensOf(text).find(({ type }) => type === "paragraph");
  return first ? words([first]) : text;
}

/** Text that is nested too deeply for the lexer is shown as it is. */
function tokensOf(text: string): Token[] {
  try {
    return Lexer.lex(text, { gfm: true, breaks: true });
  } catch {
    return [{ type: "text", raw: text, text }];
  }
}

function render(tokens: readonly Token[], depth: number): ReactNode {
  return createElement(
    Fragment,
    null,
    ...tokens.map((token) => renderToken(token as MarkedToken, depth + 1)),
  );
}

function renderToken(token: MarkedToken, depth: number): ReactNode {
  if (depth > DEEPEST) return token.raw;
  const children = "tokens" in token && token.tokens && render(token.tokens, depth);
  const tag = TAGS[token.type];
  if (tag) return createElement(tag, null, children);
  switch (token.type) {
    case "space":
    case "def":
      return null;
    case "text":
    case "escape":
      return children || token.text;
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre>{token.text}</pre>;
    case "list":
      return createElement(token.ordered ? "ol" : "ul", null, render(token.items, depth));
    // An image becomes a link, so that reading a story contacts no host.
    case "image":
    case "link":
      return <LinkWithHost href={token.href} text={token.text} />;
    default:
      return <span className="prose">{token.raw}</span>;
  }
}

/** The host is shown beside the text, because the text can name any other. */
function LinkWithHost({ href, text }: { readonly href: string; readonly text: string }): ReactNode {
  const url = httpsUrl(href);
  if (!url) return text;
  return (
    <>
      <ExternalLink href={url}>{text || url}</ExternalLink>
      {text !== url && <span className="muted"> ({new URL(url).host})</span>}
    </>
  );
}
