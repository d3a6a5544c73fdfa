import type { ReactNode } from "react";
import type { Deployment } from "../../../chain/index.ts";
import { useForms } from "./form-store.ts";
import { shortEther } from "./short-ether.ts";

interface DeploymentPickerProps {
  readonly deployments: readonly Deployment[];
  readonly selected: Deployment;
  /** In wei. */
  readonly balance: string;
}

export function DeploymentPicker({
  deployments,
  selected,
  balance,
}: DeploymentPickerProps): ReactNode {
  const { name, contract, address } = selected;
  return (
    <div className="deployment">
      {deployments.length === 1 ? (
        <h2>{name}</h2>
      ) : (
        <select
          className="input"
          aria-label="Contract to call"
          value={name}
          onChange={(event) => useForms.setState({ target: event.target.value })}
        >
          {deployments.map((deployment) => (
            <option key={deployment.name}>{deployment.name}</option>
          ))}
        </select>
      )}
      <span title={address}>
        {contract} at {address.slice(0, 6)}…{address.slice(-4)}
        {balance !== "0" && `, holding ${shortEther(BigInt(balance))}`}
      </span>
    </div>
  );
}
