import type { ReactNode } from "react";
import { FaultNotice } from "../pipeline/FaultNotice.tsx";
import { ThemeToggle } from "../theme/ThemeToggle.tsx";
import { SaveNotice } from "../workspace/SaveNotice.tsx";
import { StartOver } from "../workspace/StartOver.tsx";
import { Panes } from "./Panes.tsx";
import "./shell.css";

export function App(): ReactNode {
  return (
    <div className="shell">
      <header className="masthead">
        <img src="favicon.svg" alt="" />
        <h1>Psamathe</h1>
        <p>Smart contracts in which assets flow, and are never lost</p>
        <StartOver />
        <ThemeToggle />
      </header>
      <main>
        <SaveNotice />
        <FaultNotice />
        <Panes />
      </main>
    </div>
  );
}
