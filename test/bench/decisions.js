import { planHospital } from "../../src-main/planning/plan.ts";
import { packBrief, unpackBrief } from "../../src-shared/model/plan-brief.ts";
import { unwatched } from "../../src-shared/task.ts";
import { approve, review } from "../review/support.js";
import { onSite } from "../support/on-site.js";

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** At 2,000 set types and 500,000 timed uses. Each job gets a hospital of its own, so that none finds a warm cache. */
export async function decisionsBench() {
  const fresh = (settings) => onSite({ rooms: 250, setTypes: 2000, owns: null }).hospital(settings);
  const [planned, reviewed] = [fresh(), fresh()];
  const planning = await timed(() => planHospital(planned, {}, unwatched));
  const approval = await approve(fresh({ to: "2025-07-06" }));
  const reviewing = await timed(() => review(reviewed, approval));
  const whole = await timed(() => throughJson(planning.result));
  const brief = await timed(() => unpackBrief(throughJson(packBrief(planning.result))));
  return [
    {
      work: "A review of half a year, by the hour",
      seconds: reviewing.seconds,
      baseline: "Planning afresh",
      baselineSeconds: planning.seconds,
      target: "no slower",
      met: reviewing.seconds <= planning.seconds,
    },
    {
      work: "The brief plan, to JSON and back",
      seconds: brief.seconds,
      baseline: "The whole plan",
      baselineSeconds: whole.seconds,
      target: "no slower",
      met: brief.seconds <= whole.seconds,
    },
  ];
}
