import { data, primitive, type Constructor, type DataType, type Type } from "./types.ts";

const A: Type = { kind: "variable", name: "'A" };
const B: Type = { kind: "variable", name: "'B" };

function declare(
  name: string,
  ...parameters: string[]
): DataType & { constructors: Constructor[] } {
  return { name, parameters, constructors: [] };
}

function add(of: ReturnType<typeof declare>, name: string, ...fields: Type[]): Constructor {
  const constructor = { name, of, fields };
  of.constructors.push(constructor);
  return constructor;
}

const BOOL_TYPE = declare("Bool");
export const NAT_TYPE = declare("Nat");
const OPTION_TYPE = declare("Option", "'A");
const LIST_TYPE = declare("List", "'A");
const PAIR_TYPE = declare("Pair", "'A", "'B");

export const BUILT_IN_TYPES: readonly DataType[] = [
  BOOL_TYPE,
  NAT_TYPE,
  OPTION_TYPE,
  LIST_TYPE,
  PAIR_TYPE,
];

export const BOOL = data(BOOL_TYPE);
export const NAT = data(NAT_TYPE);
export const optionOf = (content: Type): Type => data(OPTION_TYPE, content);
export const listOf = (element: Type): Type => data(LIST_TYPE, element);
export const pairOf = (first: Type, second: Type): Type => data(PAIR_TYPE, first, second);

export const TRUE = add(BOOL_TYPE, "True");
export const FALSE = add(BOOL_TYPE, "False");
export const ZERO = add(NAT_TYPE, "Zero");
export const SUCC = add(NAT_TYPE, "Succ", NAT);
export const SOME = add(OPTION_TYPE, "Some", A);
export const NONE = add(OPTION_TYPE, "None");
export const CONS = add(LIST_TYPE, "Cons", A, listOf(A));
export const NIL = add(LIST_TYPE, "Nil");
export const PAIR = add(PAIR_TYPE, "Pair", A, B);

export const STRING = primitive("String");
export const BNUM = primitive("BNum");
export const BYSTR = primitive("ByStr");
export const UINT32 = primitive("Uint32");
export const UINT128 = primitive("Uint128");
export const bytesOf = (length: number): Type => primitive(`ByStr${length}`);
export const ANY_ADDRESS: Type = { kind: "address", of: "any", fields: new Map() };
