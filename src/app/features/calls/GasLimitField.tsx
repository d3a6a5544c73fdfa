import type { ReactNode } from "react";
import { parseGasLimit } from "../../../chain/values/index.ts";
import { GAS_FIELD } from "../../model/steps/fields.ts";
import { TextField } from "../../widgets/forms/TextField.tsx";
import { useForms } from "./form-store.ts";

export function GasLimitField(): ReactNode {
  const text = useForms(({ gasLimit }) => gasLimit);
  const gas = text.trim() === "" ? undefined : parseGasLimit(text);
  return (
    <TextField
      label={GAS_FIELD.label}
      placeholder="max"
      title="The most gas that a transaction or deployment may use. Empty means Ethereum's cap."
      value={text}
      mistake={gas?.ok === false ? gas.message : undefined}
      onChange={(gasLimit) => useForms.setState({ gasLimit })}
    />
  );
}
