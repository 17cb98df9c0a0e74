-- AlterTable
ALTER TABLE "Window" ADD COLUMN     "rulesVersion" TEXT;

-- CreateTable
CREATE TABLE "StoredRuleSet" (
    "version" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "document" TEXT NOT NULL,
    "source" TEXT,
    "baseVersion" TEXT,
    "publisherName" TEXT,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StoredRuleSet_pkey" PRIMARY KEY ("version")
);

-- CreateTable
CREATE TABLE "StateRules" (
    "state" TEXT NOT NULL,
    "currentVersion" TEXT NOT NULL,
    "shippedVersion" TEXT NOT NULL,

    CONSTRAINT "StateRules_pkey" PRIMARY KEY ("state")
);

-- CreateTable
CREATE TABLE "RuleDraft" (
    "id" UUID NOT NULL,
    "state" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "startedFrom" TEXT NOT NULL,
    "authorName" TEXT,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RuleDraft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RuleTrial" (
    "id" UUID NOT NULL,
    "draftId" UUID NOT NULL,
    "windowId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "state" "JobState" NOT NULL DEFAULT 'queued',
    "submissionIds" UUID[],
    "tried" INTEGER NOT NULL DEFAULT 0,
    "outcomes" JSONB NOT NULL DEFAULT '[]',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RuleTrial_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RuleFault" (
    "rulesVersion" TEXT NOT NULL,
    "edit" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "submissionId" UUID NOT NULL,
    "count" INTEGER NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RuleFault_pkey" PRIMARY KEY ("rulesVersion","edit")
);

-- CreateIndex
CREATE UNIQUE INDEX "RuleTrial_draftId_windowId_key" ON "RuleTrial"("draftId", "windowId");

-- AddForeignKey
ALTER TABLE "Window" ADD CONSTRAINT "Window_rulesVersion_fkey" FOREIGN KEY ("rulesVersion") REFERENCES "StoredRuleSet"("version") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleTrial" ADD CONSTRAINT "RuleTrial_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "RuleDraft"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleTrial" ADD CONSTRAINT "RuleTrial_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleFault" ADD CONSTRAINT "RuleFault_rulesVersion_fkey" FOREIGN KEY ("rulesVersion") REFERENCES "StoredRuleSet"("version") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE FUNCTION refuse_rule_set_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A published rule set never changes.';
END
$$;

CREATE TRIGGER "StoredRuleSet_never_changes" BEFORE UPDATE OR DELETE ON "StoredRuleSet"
  FOR EACH ROW EXECUTE FUNCTION refuse_rule_set_change();
