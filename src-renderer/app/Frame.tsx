import { Button } from "@mantine/core";
import { useRef } from "react";
import { useStatus } from "../data/index.ts";
import { SetTypeScreen } from "../screens/set-type/index.tsx";
import { RestoreBanner, SampleBanner } from "./Banners.tsx";
import { DropTarget } from "./DropTarget.tsx";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import classes from "./Frame.module.css";
import { Navigation } from "./Navigation.tsx";
import { screenTable } from "./screens.ts";
import { useMenu } from "./useMenu.ts";
import { useRoute } from "./useRoute.ts";

export function Frame() {
  const { screen, name } = useRoute();
  const { workspace } = useStatus();
  const main = useRef<HTMLElement>(null);
  useMenu();
  const Screen = screen === "set" ? SetTypeScreen : screenTable[screen].component;

  return (
    <div className={classes.frame}>
      <Button className={classes.skip} onClick={() => main.current?.focus()}>
        Skip to the screen
      </Button>
      <Navigation current={screen === "set" ? "recommendations" : screen} />
      <div className={classes.column}>
        {workspace === "own" ? <RestoreBanner /> : <SampleBanner />}
        {/* The key starts each screen afresh: at the top, and with nothing of another set type or workspace. */}
        <main key={`${workspace}/${screen}/${name}`} ref={main} className={classes.main} tabIndex={-1}>
          <ErrorBoundary>
            <Screen />
          </ErrorBoundary>
        </main>
      </div>
      <DropTarget />
    </div>
  );
}
