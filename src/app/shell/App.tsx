import type { ReactNode } from "react";
import { FaultNotice } from "../pipeline/FaultNotice.tsx";
import { ProblemAnnouncer } from "../problems/ProblemAnnouncer.tsx";
import { ThemeToggle } from "../theme/ThemeToggle.tsx";
import { SaveNotice } from "../workspace/SaveNotice.tsx";
import { StartOver } from "../workspace/StartOver.tsx";
import { Guarded } from "./Guarded.tsx";
import { Panes } from "./Panes.tsx";
import "./shell.css";
import { SkipLink } from "./SkipLink.tsx";

export function App(): ReactNode {
  return (
    <div className="shell">
      <header className="masthead">
        <SkipLink />
        <img src="favicon.svg" alt="" />
        <h1>Psamathe</h1>
        <p>Smart contracts in which assets flow, and are never lost</p>
        <StartOver />
        <ThemeToggle />
      </header>
      <main>
        <SaveNotice />
        <FaultNotice />
        <Guarded>
          <Panes />
        </Guarded>
        <ProblemAnnouncer />
      </main>
    </div>
  );
}
