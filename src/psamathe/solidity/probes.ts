import type { SourceLocation } from "../../text/span.ts";
import type { Probe } from "../report/probe.ts";
import { Arguments } from "./arguments.ts";
import type { Reported } from "./arguments.ts";
import type { Body } from "./contract-unit.ts";
import { PROBE_ADDRESS } from "./output.ts";
import { mapData } from "./sites.ts";
import { call, READS, sol, stable, withEffect } from "./tree/code.ts";
import type { Code } from "./tree/code.ts";

/** Adds a probe site, and gives its number and arguments. */
function register(body: Body, probe: Probe<Reported>): Code[] {
  const { file } = body;
  const args = new Arguments();
  const described = mapData(probe, args.add);
  const number =
    file.probes.push({ probe: described, argumentTypes: args.values.map(({ type }) => type) }) - 1;
  return [stable(`${number}`), ...args.codes(body)];
}

export function sendProbe(outer: Body, args: readonly Code[]): void {
  outer.line(
    outer.unit.helper("probe", [call("abi.encode", args)], () => ({
      name: "_probe",
      parameters: { data: "bytes memory" },
      write: (body, { data }) => {
        const delivered = body.declare("delivered", "bool");
        body.line(
          withEffect(
            sol`(${delivered}, ) = address(${`${BigInt(PROBE_ADDRESS)}`}).staticcall(${data})`,
            READS,
          ),
        );
      },
    })),
  );
}

/** Reports to whoever runs a traced build. In a plain build this is nothing. */
export function probe(body: Body, describe: () => Probe<Reported>): void {
  if (body.file.isTraced) sendProbe(body, register(body, describe()));
}

/** The extra argument by which a shared helper of a traced build says where it failed. */
export function markArgument(body: Body, span: SourceLocation): Code[] {
  return body.file.isTraced ? register(body, { kind: "mark", span }) : [];
}
