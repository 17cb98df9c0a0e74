import type { Context, EarlierRecord, InForce, Memo, Row } from "@/lib/engine/rules/model";
import type { Plan } from "../set/plan";
import type { PartTally } from "../set/tally";
import type { LinkFollower } from "./link-follower";

/** What edits may ask about the current record's surroundings. */
export class EditContext implements Context {
  readonly term: string;
  readonly ageDate: string;
  earlier: readonly EarlierRecord[] = [];
  issuedNumber: number | undefined;
  part!: PartTally;

  constructor(
    private readonly plan: Plan,
    private readonly followers: readonly LinkFollower[],
  ) {
    this.term = plan.context.term;
    this.ageDate = plan.context.ageDate;
  }

  get college(): string {
    return this.part.college;
  }

  follower(name: string): LinkFollower {
    const follower = this.followers.find(({ link }) => link.name === name);
    if (!follower) throw new Error(`The record type has no link named "${name}".`);
    return follower;
  }

  // Arrow functions, so that an edit can destructure its context.
  readonly holds = (period: InForce): boolean => this.plan.context.holds(period);
  readonly ruleFailed = (rule: string, reason: string): void => this.plan.faults.add(rule, reason);
  readonly related = (link: string): readonly Row[] => this.follower(link).related();
  readonly has = (link: string): boolean => !this.follower(link).lack;
  readonly isReliable = (link: string): boolean => !this.follower(link).isUnreliable();
  readonly count = (record: string): number => this.plan.counts.get(record) ?? 0;
  readonly memo = (name: string): Memo => this.part.memo(name);
}
