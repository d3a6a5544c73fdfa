import type { ReactNode } from "react";
import { headOf, pathOf, type Route } from "../../model/diagram/routes.ts";

export function Shaft({ route }: { readonly route: Route }): ReactNode {
  return (
    <>
      <path className="diagram-shaft" d={pathOf(route, "shaft")} />
      <polygon className="diagram-head" points={headOf(route)} />
    </>
  );
}
