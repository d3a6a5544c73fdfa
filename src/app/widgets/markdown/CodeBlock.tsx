import { Suspense, use, type ReactNode } from "react";
import { highlightsIn } from "../../../text/highlight.ts";
import { languageOf } from "../../../editor/languages.ts";
import "../../../editor/syntax.css";

interface CodeBlockProps {
  readonly text: string;
  readonly isPsamathe: boolean;
  /** It shows a mistake. */
  readonly isWrong: boolean;
}

export function CodeBlock({ text, isPsamathe, isWrong }: CodeBlockProps): ReactNode {
  return (
    <figure data-wrong={isWrong}>
      {isWrong && <figcaption>With the mistake</figcaption>}
      <pre>
        <code>
          <Suspense fallback={text}>{isPsamathe ? <Coloured text={text} /> : text}</Suspense>
        </code>
      </pre>
    </figure>
  );
}

function Coloured({ text }: { readonly text: string }): ReactNode {
  const { parser } = use(languageOf(".flow"));
  if (!parser) return text;
  const highlights = highlightsIn(parser.parse(text), { from: 0, to: text.length });
  return [
    ...highlights.flatMap(({ from, to, className }, index) => [
      text.slice(highlights[index - 1]?.to ?? 0, from),
      <span key={from} className={className}>
        {text.slice(from, to)}
      </span>,
    ]),
    text.slice(highlights.at(-1)?.to ?? 0),
  ];
}
