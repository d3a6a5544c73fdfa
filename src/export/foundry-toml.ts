import { version as solcVersion } from "solc/package.json";
import { OPTIMISER_RUNS, type Pipeline } from "../chain/build/run-solc.ts";
import type { CompiledWorkspace } from "../chain/build/types.ts";
import { EVM_VERSION } from "../chain/ethereum.ts";
import { REMAPPINGS, type Sources } from "./sources.ts";

/** Each other pipeline as a profile, and the restriction that makes forge choose it for a file. */
const PROFILES: Record<Exclude<Pipeline, "optimised">, { profile: string; restriction: string }> = {
  viaIR: { profile: 'name = "via-ir", via_ir = true', restriction: "via_ir = true" },
  unoptimised: {
    profile: 'name = "unoptimised", optimizer = false, optimizer_runs = 0',
    restriction: "max_optimizer_runs = 0",
  },
};

/** The start of solc's metadata in CBOR: an IPFS hash, and then the key `solc`. */
const METADATA = /a264697066735822[\da-f]{68}64736f6c63/;

export function foundryToml({ contracts, scripts }: CompiledWorkspace, sources: Sources): string {
  const artifacts = [...contracts, ...scripts];
  const hasMetadata = artifacts.some(({ bytecode }) => METADATA.test(bytecode.plain));
  const others = artifacts.flatMap((artifact) => {
    const { path } = sources.locate(artifact);
    // A package's file is compiled as the file that imports it is.
    if (artifact.pipeline === "optimised" || !path.startsWith("src/")) return [];
    return [{ path, ...PROFILES[artifact.pipeline] }];
  });
  const remappings = REMAPPINGS.filter(([, to]) =>
    [...sources.files.keys()].some((path) => path.startsWith(to)),
  );
  return [
    "[profile.default]",
    "# The playground's compiler and settings.",
    `solc = "${solcVersion}"`,
    `evm_version = "${EVM_VERSION}"`,
    "optimizer = true",
    `optimizer_runs = ${OPTIMISER_RUNS}`,
    ...(hasMetadata ? [] : ['bytecode_hash = "none"', "cbor_metadata = false"]),
    ...array(
      "additional_compiler_profiles",
      others.map(({ profile }) => `{ ${profile} }`),
    ),
    ...array(
      "compilation_restrictions",
      others.map(({ path, restriction }) => `{ paths = "${path}", ${restriction} }`),
    ),
    ...array(
      "remappings",
      remappings.map(([from, to]) => `"${from}=${to}"`),
    ),
    "",
    "# Each call from a test is a transaction of its own.",
    "isolate = true",
    "# A whole scenario is one test, so that has no limits. Each step has Ethereum's limit of gas.",
    'gas_limit = "max"',
    "memory_limit = 1073741824",
    "code_size_limit = 1073741824",
    "# Forge would take a contract's own functions `test…` and `invariant…` for tests.",
    'no_match_path = "{src,lib}/**"',
    "",
    "[lint]",
    "lint_on_build = false",
    "",
  ].join("\n");
}

function array(key: string, items: readonly string[]): string[] {
  const lines = [...new Set(items)].map((item) => `    ${item},`);
  return lines.length > 0 ? [`${key} = [`, ...lines, "]"] : [];
}
