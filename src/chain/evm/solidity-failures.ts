// Where Solidity failed, and what its `try` statements caught.
import type { Explanation } from "../../psamathe/report/flow-log.ts";
import type { CaughtFailure } from "../../psamathe/report/flow-report.ts";
import type { Site } from "../../psamathe/report/site.ts";
import { isPackageFile } from "../packages/package-paths.ts";
import type { Outcome } from "../session/types.ts";
import { allFrames, callsOf, codeAddressOf, type Frame, type Position } from "../trace/frame.ts";
import { fatalCallOf } from "./deciding-test.ts";
import type { Directory } from "./directory.ts";

export function siteAt(
  frame: Frame,
  position: Position | undefined,
  directory: Directory,
  where?: "anywhere",
): Site | undefined {
  const facts = directory.artifactAt(codeAddressOf(frame))?.solidity;
  return facts && directory.catalogue.sites.siteAt(facts, frame, position, where);
}

/**
 * `path` leads to the frame in which the failure began. The place is the innermost line of the user's
 * own, so a call stands for a callee that has no source, or that refused it at the door.
 */
export function placeOfFailure(
  path: readonly Frame[],
  isRefusal: boolean,
  directory: Directory,
): Pick<Outcome, "failedAt" | "raisedAt"> {
  const origin = path.at(-1);
  const calls = path
    .slice(0, -1)
    .map((frame, index) => siteAt(frame, path[index + 1]?.at, directory));
  const own = origin && siteAt(origin, undefined, directory);
  const caller = calls.findLast(Boolean);
  const raised =
    origin && !isRefusal ? siteAt(origin, undefined, directory, "anywhere") : undefined;
  const failedAt = (isRefusal ? (caller ?? own) : (own ?? caller)) ?? raised;
  const isInPackage = raised && isPackageFile(raised.file);
  return {
    ...(failedAt && { failedAt }),
    ...(isInPackage && { raisedAt: { ...raised, text: directory.catalogue.sites.textAt(raised) } }),
  };
}

/** A low-level call that fails is caught by no `try`, and stands only among the calls. */
export function caughtInSolidity(
  root: Frame,
  directory: Directory,
  explain: (failed: Frame) => Explanation,
): CaughtFailure[] {
  return allFrames(root).flatMap((frame) =>
    callsOf(frame).flatMap((call) => {
      const by = call.halt && call.at && siteAt(frame, call.at, directory, "anywhere");
      if (!by || !/\btry\s*$/.test(directory.catalogue.sites.textBefore(by).slice(-200))) return [];
      // No clause fitted it.
      if (fatalCallOf(frame) === call && frame.output === call.output && call.output !== "0x")
        return [];
      const { message, cause, failedAt = by } = explain(call);
      return [{ message, ...(cause && { cause }), ...failedAt, by }];
    }),
  );
}
