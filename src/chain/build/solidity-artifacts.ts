import { bareCode } from "../../text/bare-code.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { Span } from "../../text/span.ts";
import type { ContractInterface } from "../session/engine.ts";
import { functionsOf } from "../values/abi.ts";
import { immutablesOf } from "./immutables.ts";
import { callableLibraryAbi, linkAddressOf } from "./libraries.ts";
import { ABI_AND_CODE, type Compilation, type SolcRequest } from "./run-solc.ts";
import type { SolidityUnit } from "./solidity-units.ts";
import type { Artifact } from "./types.ts";

const OUTPUTS = [
  ...ABI_AND_CODE,
  "evm.bytecode.sourceMap",
  "evm.deployedBytecode.sourceMap",
  "evm.deployedBytecode.immutableReferences",
  "storageLayout",
];

/** A syntax tree is large, so it is asked for only where it may name an immutable. */
export function outputsFor(units: readonly SolidityUnit[], wanted = units): SolcRequest["outputs"] {
  return Object.fromEntries(
    units.map((unit) => [
      unit.name,
      {
        "*": wanted.includes(unit) ? OUTPUTS : [],
        "": /\bimmutable\b/.test(bareCode(unit.content)) ? ["ast"] : [],
      },
    ]),
  );
}

export interface Declared {
  readonly contracts: readonly Artifact[];
  /** Interfaces and abstract contracts, which have no code. */
  readonly interfaces: readonly ContractInterface[];
}

export function declaredIn(
  { name: unit, file, isOwn }: SolidityUnit,
  compilation: Compilation,
  units: readonly SolidityUnit[],
): Declared {
  const [contracts, interfaces]: [Artifact[], ContractInterface[]] = [[], []];
  if (!file) return { contracts, interfaces };
  for (const [name, compiled] of Object.entries(compilation.contracts[unit] ?? {})) {
    const { abi, evm, storageLayout } = compiled;
    if (!evm?.bytecode.object) {
      interfaces.push({ name, file: file.name, abi });
      continue;
    }
    const isLibrary = headOf(name, file)?.[1] === "library";
    // Most of a package's libraries are only ever copied into the contracts that use them.
    if (!isOwn && isLibrary && functionsOf(abi).length === 0 && !isLinked(unit, name, compilation))
      continue;
    const code = `0x${evm.bytecode.object}` as const;
    contracts.push({
      name,
      file: file.name,
      abi: isLibrary ? callableLibraryAbi(abi) : abi,
      bytecode: { plain: code, traced: code },
      runtimeBytes: evm.deployedBytecode.object.length / 2,
      pipeline: compilation.pipeline,
      solidity: {
        ...(isLibrary && { library: { address: linkAddressOf(unit, name), abi } }),
        sourceMaps: {
          creation: evm.bytecode.sourceMap ?? "",
          runtime: evm.deployedBytecode.sourceMap ?? "",
        },
        filesById: filesById(compilation, units),
        storage: storageLayout ?? { storage: [], types: null },
        immutables: immutablesOf(compiled, compilation),
      },
    });
  }
  return { contracts, interfaces };
}

function isLinked(unit: string, name: string, { contracts }: Compilation): boolean {
  const hash = linkAddressOf(unit, name).slice(2, 36);
  return Object.values(contracts)
    .flatMap((inUnit) => Object.values(inUnit))
    .some(({ evm }) => evm?.bytecode.object.includes(hash));
}

function filesById(
  { sources }: Compilation,
  units: readonly SolidityUnit[],
): Record<number, string> {
  return Object.fromEntries(
    units.flatMap(({ name, file }) =>
      file && sources[name] ? [[sources[name].id, file.name]] : [],
    ),
  );
}

const heads = new WeakMap<SourceFile, readonly RegExpExecArray[]>();

function headOf(name: string, file: SourceFile): RegExpExecArray | undefined {
  const all = heads.get(file) ?? [
    ...bareCode(file.text).matchAll(/\b(contract|library)\s+([\w$]+)/g),
  ];
  heads.set(file, all);
  return all.find((match) => match[2] === name);
}

/** `contract Name`. */
export function declarationOf(name: string, file: SourceFile): Span {
  const head = headOf(name, file);
  return head ? { from: head.index, to: head.index + head[0].length } : { from: 0, to: 0 };
}
