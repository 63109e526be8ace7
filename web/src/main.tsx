import "./globals.ts";
import "./styles/index.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { queries } from "./context/read.ts";
import { Section } from "./ui/section.tsx";

const root = document.getElementById("app");
if (!root) throw new Error("index.html has no #app");

createRoot(root).render(
  <QueryClientProvider client={queries}>
    <Section>
      <App />
    </Section>
  </QueryClientProvider>,
);
