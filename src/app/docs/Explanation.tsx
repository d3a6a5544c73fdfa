import type { ReactNode } from "react";
import { explanationOf } from "./explanations.ts";
import { Markdown } from "./Markdown.tsx";
import { ERRORS } from "./pages.ts";

export function Explanation({ code }: { readonly code: string }): ReactNode {
  return (
    <Markdown
      page={ERRORS.name}
      text={explanationOf(code) ?? "The manual has no entry for this code."}
    />
  );
}
