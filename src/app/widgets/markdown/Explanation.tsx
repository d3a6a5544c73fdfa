import type { ReactNode } from "react";
import { explanationOf } from "../../model/course/explanations.ts";
import { Markdown } from "./Markdown.tsx";

export function Explanation({ code }: { readonly code: string }): ReactNode {
  return (
    <Markdown
      page="errors"
      text={explanationOf(code) ?? "The manual has no entry for this code."}
    />
  );
}
