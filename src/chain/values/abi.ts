/** The part of Solidity's JSON ABI that we read. Entries keep their other properties. */
export type Abi = readonly AbiEntry[];

export interface AbiEntry {
  readonly type: "function" | "constructor" | "event" | "error" | "receive" | "fallback";
  readonly name?: string;
  readonly inputs?: readonly AbiParameter[];
  readonly outputs?: readonly AbiParameter[];
  readonly stateMutability?: "pure" | "view" | "nonpayable" | "payable";
  readonly anonymous?: boolean;
  /** The text whose hash is the selector, where that is not the signature, as in a library. */
  readonly hashed?: string;
}

export interface AbiParameter {
  readonly name?: string;
  readonly type: string;
  readonly internalType?: string;
  readonly indexed?: boolean;
  readonly components?: readonly AbiParameter[];
  /** Of a `uint8`, or of lists of them. It is no part of Solidity's JSON. */
  readonly enum?: Enumeration;
  /** Known only to the page's forms. */
  readonly declared?: DeclaredType;
  /** The member that a record without fields has in the ABI alone. Known only to the page's forms. */
  readonly isFiller?: boolean;
}

export interface Enumeration {
  readonly name: string;
  readonly cases: readonly string[];
  /** A name can be typed, but reports give the number. So it is for Solidity's. */
  readonly isPrintedAsNumber?: boolean;
  /** Known only to the page. `contract` is absent for an enum at the top of its file. */
  readonly declaredIn?: { readonly file: string; readonly contract?: string };
}

/** A type as a Psamathe program has it. */
export interface DeclaredType {
  readonly name: string;
  readonly isSet?: boolean;
  readonly element?: DeclaredType;
}

/** A value ready for ABI coding. Addresses and bytes are hex; records are arrays. */
export type AbiValue = bigint | boolean | string | readonly AbiValue[];

/** A parameter's type, taken apart. */
export type Shape =
  | { readonly kind: "number"; readonly min: bigint; readonly max: bigint }
  | { readonly kind: "bool" | "address" | "string" }
  | { readonly kind: "bytes"; readonly length?: number }
  | { readonly kind: "list"; readonly element: AbiParameter; readonly length?: number }
  | { readonly kind: "record"; readonly fields: readonly AbiParameter[] };

export function shapeOf(parameter: AbiParameter): Shape {
  const { type } = parameter;
  const [, element, count] = /^(.*)\[(\d*)\]$/.exec(type) ?? [];
  if (element) {
    const length = count ? Number(count) : undefined;
    const declared = parameter.declared?.element;
    return { kind: "list", element: { ...parameter, type: element, declared }, length };
  }
  const [, unsigned, bits] = /^(u?)int(\d+)$/.exec(type) ?? [];
  if (bits) {
    const values = 2n ** BigInt(bits);
    const min = unsigned ? 0n : -values / 2n;
    return { kind: "number", min, max: min + values - 1n };
  }
  if (type === "tuple") return { kind: "record", fields: parameter.components ?? [] };
  if (type === "bool" || type === "address" || type === "string") return { kind: type };
  // An external function is an address and a selector.
  if (type === "function") return { kind: "bytes", length: 24 };
  return { kind: "bytes", length: Number(type.slice("bytes".length)) || undefined };
}

export function isView(entry: AbiEntry): boolean {
  return entry.stateMutability === "view" || entry.stateMutability === "pure";
}

export function functionsOf(abi: Abi): AbiEntry[] {
  return abi.filter((entry) => entry.type === "function");
}

/** A contract that declares no constructor takes no arguments and no ether. */
export function constructorOf(abi: Abi): AbiEntry {
  const declared = abi.find((entry) => entry.type === "constructor");
  return declared ?? { type: "constructor", inputs: [], stateMutability: "nonpayable" };
}

/** `transfer(address,uint256)`: the text whose hash is the selector. */
export function signatureOf(entry: AbiEntry): string {
  return `${entry.name ?? ""}${typeList(entry.inputs ?? [])}`;
}

function typeList(parameters: readonly AbiParameter[]): string {
  const types = parameters.map(({ type, components = [] }) =>
    type.replace("tuple", () => typeList(components)),
  );
  return `(${types.join(",")})`;
}

/** Changes each parameter and result, and each field inside them. */
export function mapParameters(abi: Abi, change: (parameter: AbiParameter) => AbiParameter): Abi {
  const visit = (parameter: AbiParameter): AbiParameter => ({
    ...change(parameter),
    ...(parameter.components && { components: parameter.components.map(visit) }),
  });
  return abi.map((entry) => ({
    ...entry,
    ...(entry.inputs && { inputs: entry.inputs.map(visit) }),
    ...(entry.outputs && { outputs: entry.outputs.map(visit) }),
  }));
}

/** Of an indexed string, list or record, a log holds only the hash. */
export function asLogged(parameter: AbiParameter): AbiParameter {
  const isHashed = parameter.indexed && /^(string|bytes|tuple)$|\]$/.test(parameter.type);
  return isHashed ? { type: "bytes32", indexed: true } : parameter;
}
