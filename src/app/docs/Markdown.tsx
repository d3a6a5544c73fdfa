import type { ReactNode } from "react";
import ReactMarkdown, { type Components, type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";
import { CodeBlock } from "./CodeBlock.tsx";
import "./markdown.css";

const PLUGINS = [remarkGfm];

const COMPONENTS: Components = {
  pre: Fence,
  // The site does not serve the manual's files, so a link to one of them would lead nowhere.
  a: ({ href = "", children }) =>
    href.startsWith("https://") ? (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
};

/** Heavy: import it only from a module that is `deferred`. */
export function Markdown({ text }: { readonly text: string }): ReactNode {
  return (
    <div className="markdown">
      <ReactMarkdown
        remarkPlugins={PLUGINS}
        components={COMPONENTS}
        disallowedElements={["img"]}
        skipHtml
      >
        {text}
      </ReactMarkdown>
    </div>
  );
}

function Fence({ node }: ExtraProps): ReactNode {
  const code = node?.children[0];
  if (code?.type !== "element") return null;
  const text = code.children.map((child) => (child.type === "text" ? child.value : "")).join("");
  return (
    <CodeBlock
      text={text.trimEnd()}
      isPsamathe={String(code.properties["className"]) === "language-psamathe"}
      isWrong={code.data?.meta === "wrong"}
    />
  );
}
