import type { ReactNode } from "react";
import type { ContractState, RunReport } from "../../../chain/index.ts";
import { assetColour } from "../../widgets/results/asset-colours.ts";
import { AssetBar } from "./AssetBar.tsx";
import { changesIn } from "./changes.ts";
import { Places } from "./Places.tsx";

interface ContractCardProps {
  readonly contract: ContractState;
  /** Absent if the step deployed it. */
  readonly before?: ContractState;
  readonly report: RunReport;
}

const CAPTIONS: Record<ContractState["shows"], string> = {
  fields: "",
  someFields: "the rest is too large to read",
  variables: "Solidity",
  someVariables: "Solidity, and the rest is too large to read",
  noCode: "its code is gone",
};

export function ContractCard({ contract, before, report }: ContractCardProps): ReactNode {
  const { name, shows, fields, logic, isDoubtful } = contract;
  // Its mappings may have entries whose keys could not be worked out.
  const isSolidity = shows === "variables" || shows === "someVariables";
  const gone = (before?.assets ?? []).filter(
    ({ type }) => !contract.assets.some((asset) => asset.type === type),
  );
  const assets = [
    ...contract.assets,
    ...gone.map(({ type }) => ({ type, total: "0", holders: [] })),
  ];
  return (
    <section className="state-card" aria-label={name}>
      <h3>
        {name}{" "}
        <small>
          {CAPTIONS[shows]}
          {logic !== undefined && `, with the variables of ${logic}`}
        </small>
      </h3>
      {isDoubtful && (
        <p className="state-doubt" role="note">
          This may be wrong. Fields are read from the build that reports flows, and in this step or
          an earlier one that did not do what the real build did. The contract's views are right.
        </p>
      )}
      {shows === "fields" &&
        assets.map((asset) => (
          <AssetBar
            key={asset.type}
            asset={asset}
            holder={name}
            before={before?.assets.find(({ type }) => type === asset.type)?.total}
            colour={assetColour(report, asset.type)}
          />
        ))}
      {fields.map((field) => {
        const places = changesIn(
          field,
          before?.fields.find((each) => each.name === field.name),
        );
        return (
          <div key={field.name} className="state-field">
            <code className="state-declaration">
              {field.name} <span>: {field.type}</span>
            </code>
            {places.length > 0 ? (
              <Places places={places} />
            ) : (
              <p className="state-none">{isSolidity ? "no entry seen" : "nothing yet"}</p>
            )}
          </div>
        );
      })}
      {fields.length === 0 && (shows === "fields" || shows === "variables") && (
        <p className="state-none">It has no {shows}.</p>
      )}
    </section>
  );
}
