import { Fragment, type ReactNode } from "react";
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

/** A long name breaks before a key or a field, and not inside one. */
export function PlaceName({ name }: { readonly name: string }): ReactNode {
  return (
    <code className="place-name">
      {name.split(/(?=[[.])/).map((part, index) => (
        <Fragment key={index}>
          <wbr />
          {part}
        </Fragment>
      ))}
    </code>
  );
}
