import type { ReactNode } from "react";
import {
  type CampaignProgress,
  capitalised,
  describeMilestone,
  releaseWarning,
} from "../../../../interactors/contracts.ts";
import { formatBasisPoints } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Card, Fold } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { DueTime, timeText } from "../../ui/values.tsx";
import type { OpenedCampaign } from "./overview.ts";
import { PostForm } from "./post-form.tsx";

export function Timeline({ progress }: { readonly progress: CampaignProgress | undefined }): ReactNode {
  if (!progress?.milestones.length) return null;
  const { stage, milestone, milestones, upfrontBps } = progress;
  const stateOf = (number: bigint): string =>
    stage === "Completed" || number < milestone
      ? "passed"
      : number === milestone && number > 0n
        ? "current"
        : "ahead";
  const steps = milestones.map(({ title }, index) => ({ title, number: BigInt(index + 1), index }));
  return (
    <Card title="Milestones">
      <ol className="timeline">
        <li className={stateOf(0n)}>
          <strong>The campaign succeeds</strong>
          <p className="muted small">{formatBasisPoints(upfrontBps)} is released at once</p>
        </li>
        {steps.map(({ title, number, index }) => (
          <li
            key={number}
            className={stateOf(number)}
            aria-current={number === milestone ? "step" : undefined}
          >
            <strong className="prose">{title}</strong>
            <p className="muted small">{capitalised(describeMilestone(progress, index, timeText))}</p>
          </li>
        ))}
      </ol>
      {stage !== "Completed" && stage !== "Stopped" && (
        <p className="muted small">{releaseWarning(progress)}</p>
      )}
    </Card>
  );
}

/** The creator's form for the milestone that is awaited. */
export function Report({ hub, campaign }: OpenedCampaign): ReactNode {
  const { id, slug, progress } = campaign;
  if (progress?.stage !== "AwaitingReport") return null;
  return (
    <Card title={`Report on milestone ${progress.milestone}`}>
      <Notice tone="warn">
        Report by <DueTime value={progress.stageEndsAt} />, or the campaign stops.
      </Notice>
      <PostForm
        kind="report"
        campaignId={id}
        primary
        label="Submit the report"
        action={(signer, report) => ({
          title: "Submit the report",
          facts: {
            Campaign: slug,
            Afterwards: "Backers have 7 days to read it, and can leave meanwhile. It can never be edited.",
          },
          run: () => hub.submit(signer, id, report),
          done: "Your report is public, and its review has begun.",
        })}
      />
      <Fold summary="Give up">
        <ActionForm
          label="Stop the campaign"
          action={(signer) => ({
            title: "Stop the campaign",
            facts: {
              Campaign: slug,
              Afterwards: "Backers can take back all that is not yet released. This cannot be undone.",
            },
            run: () => hub.giveUp(signer, id),
            done: "The campaign has stopped, and its refunds are open.",
          })}
        />
      </Fold>
    </Card>
  );
}
