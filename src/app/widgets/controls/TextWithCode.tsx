import type { ReactNode } from "react";

/** A message in which source text stands in backticks. */
export function TextWithCode({ text }: { readonly text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
