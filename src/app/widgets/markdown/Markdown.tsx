import { createContext, memo, use, type ComponentProps, type ReactNode } from "react";
import remarkGfm from "remark-gfm";
import { PAGE_TITLES } from "../../model/course/page-titles.ts";
import { anchorOf } from "../../model/course/sections.ts";
import { printRoute } from "../../../workspace/route.ts";
import { showManual } from "../../stores/view/manual-store.ts";
import { CodeBlock } from "./CodeBlock.tsx";
import ReactMarkdown, { type Components, type ExtraProps } from "react-markdown";
import "./markdown.css";

type Node = NonNullable<ExtraProps["node"]>["children"][number];

const PLUGINS = [remarkGfm];

const COMPONENTS: Components = {
  pre: Fence,
  a: Link,
  h2: ({ node, children }) => <h2 data-anchor={anchorOf(textOf(node))}>{children}</h2>,
  h3: ({ node, children }) => <h3 data-anchor={anchorOf(textOf(node))}>{children}</h3>,
};

const OwnPage = createContext<string | undefined>(undefined);

interface MarkdownProps {
  readonly text: string;
  /** The page of the manual that the text is from, where its `#` links lead. */
  readonly page?: string;
}

/** Heavy: import it only from a module that is `lazyComponent`. */
export const Markdown = memo(function Markdown({ text, page }: MarkdownProps): ReactNode {
  return (
    <div className="markdown">
      <OwnPage value={page}>
        <ReactMarkdown
          remarkPlugins={PLUGINS}
          components={COMPONENTS}
          disallowedElements={["img"]}
          skipHtml
        >
          {text}
        </ReactMarkdown>
      </OwnPage>
    </div>
  );
});

function textOf(node: Node | undefined): string {
  if (node?.type === "text") return node.value;
  return node?.type === "element" ? node.children.map(textOf).join("") : "";
}

function Link({ href = "", children }: ComponentProps<"a">): ReactNode {
  const ownPage = use(OwnPage);
  if (href.startsWith("https://")) {
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  }
  const [file = "", section] = href.split("#");
  const page = file === "" ? ownPage : /([\w-]+)\.md$/.exec(file)?.[1];
  if (page === undefined || !PAGE_TITLES.has(page)) {
    // The site does not serve the repository's other files. A teacher's link may mean anything.
    if (ownPage === undefined) return children;
    return (
      <>
        {children} (<code>{file.startsWith("../") ? file.slice(3) : `docs/${file}`}</code> in the
        repository)
      </>
    );
  }
  return (
    <a
      href={printRoute({ kind: "manual", page, section })}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        showManual({ page, section });
      }}
    >
      {children}
    </a>
  );
}

function Fence({ node }: ExtraProps): ReactNode {
  const code = node?.children[0];
  if (code?.type !== "element") return null;
  return (
    <CodeBlock
      text={textOf(code).trimEnd()}
      isPsamathe={String(code.properties["className"]) === "language-psamathe"}
      isWrong={code.data?.meta === "wrong"}
    />
  );
}
