import { Fragment, type ReactNode } from "react";
import { withShortHex } from "../../model/diagram/amounts.ts";
import "./change.css";

interface ChangeProps {
  readonly before?: string;
  readonly after: string;
}

/** `100 → 70`, or the value alone. */
export function Change({ before, after }: ChangeProps): ReactNode {
  return (
    <span className="change">
      {before && <span>{before} →</span>} <strong>{after}</strong>
    </span>
  );
}

export function PlaceName({ name }: { readonly name: string }): ReactNode {
  const short = withShortHex(name);
  return (
    <code className="place-name" title={short === name ? undefined : name}>
      <BreakableCode text={short} />
    </code>
  );
}

/** It breaks before a key, a field or arguments, and not inside a name. */
export function BreakableCode({ text }: { readonly text: string }): ReactNode {
  return text.split(/(?=[[.(])/).map((part, index) => (
    <Fragment key={index}>
      <wbr />
      {part}
    </Fragment>
  ));
}
