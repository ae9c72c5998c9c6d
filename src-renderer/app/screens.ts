import {
  IconArrowsSplit2,
  IconCalendarEvent,
  IconDatabase,
  IconHelpCircle,
  IconHistory,
  IconLayoutDashboard,
  IconListCheck,
  IconSettings,
  IconWallet,
  type Icon,
} from "@tabler/icons-react";
import type { ComponentType } from "react";
import type { Screen } from "../../src-shared/contract/bridge.ts";
import { BacktestScreen } from "../screens/backtest/index.tsx";
import { BudgetScreen } from "../screens/budget/index.tsx";
import { DataScreen } from "../screens/data/index.tsx";
import { HelpScreen } from "../screens/help/index.tsx";
import { OverviewScreen } from "../screens/overview/index.tsx";
import { RecommendationsScreen } from "../screens/recommendations/index.tsx";
import { ScenariosScreen } from "../screens/scenarios/index.tsx";
import { ScheduleScreen } from "../screens/schedule/index.tsx";
import { SettingsScreen } from "../screens/settings/index.tsx";

export const screenTable: Record<Screen, { label: string; icon: Icon; component: ComponentType }> = {
  overview: { label: "Overview", icon: IconLayoutDashboard, component: OverviewScreen },
  recommendations: { label: "Recommendations", icon: IconListCheck, component: RecommendationsScreen },
  scenarios: { label: "Scenarios", icon: IconArrowsSplit2, component: ScenariosScreen },
  budget: { label: "Budget", icon: IconWallet, component: BudgetScreen },
  schedule: { label: "Schedule", icon: IconCalendarEvent, component: ScheduleScreen },
  backtest: { label: "Backtest", icon: IconHistory, component: BacktestScreen },
  data: { label: "Data", icon: IconDatabase, component: DataScreen },
  settings: { label: "Settings", icon: IconSettings, component: SettingsScreen },
  help: { label: "Help", icon: IconHelpCircle, component: HelpScreen },
};
