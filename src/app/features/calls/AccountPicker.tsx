import { RadioGroup } from "radix-ui";
import type { ReactNode } from "react";
import type { ChainState } from "../../../chain/index.ts";
import { printEther } from "../../../text/ether.ts";
import { useForms } from "./form-store.ts";
import { shortEther } from "./short-ether.ts";

export function AccountPicker({ accounts }: Pick<ChainState, "accounts">): ReactNode {
  const sender = useForms((forms) => forms.sender);
  return (
    <RadioGroup.Root
      className="accounts"
      aria-label="Send as"
      value={sender}
      onValueChange={(name) => useForms.setState({ sender: name })}
    >
      <span aria-hidden>Send as</span>
      {accounts.map(({ name, address, balance }) => (
        <RadioGroup.Item
          key={name}
          value={name}
          title={`${address}\n${printEther(BigInt(balance))}`}
        >
          <b>{name}</b> <small>{shortEther(BigInt(balance))}</small>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
