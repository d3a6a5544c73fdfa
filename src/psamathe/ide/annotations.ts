import { fixesOf } from "../../text/diagnostic.ts";
import type { Fix } from "../../text/diagnostic.ts";
import type { InlayHint } from "../../text/language-service.ts";
import type { Span } from "../../text/span.ts";
import { isAsset } from "../core/type-facts.ts";
import type { Analysis } from "./analysis.ts";

export function hints({ flows }: Analysis): InlayHint[] {
  return flows
    .map(({ span, changes }) => ({
      offset: span.to,
      label: changes.map(({ place, before, after }) => `${place}: ${before} → ${after}`).join(", "),
    }))
    .toSorted((a, b) => a.offset - b.offset);
}

export function assets({ occurrences }: Analysis): Span[] {
  return occurrences.flatMap(({ span, entity: { type } }) => (type && isAsset(type) ? [span] : []));
}

export function fixes({ diagnostics }: Analysis, { from, to }: Span): Fix[] {
  return diagnostics.filter(({ span }) => span.from <= to && from <= span.to).flatMap(fixesOf);
}
