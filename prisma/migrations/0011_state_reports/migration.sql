-- CreateTable
CREATE TABLE "StateReport" (
    "id" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "originalId" UUID,
    "uploaderName" TEXT NOT NULL,
    "sealedGaps" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StateReport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "StateReport_submissionId_key" ON "StateReport"("submissionId");

-- CreateIndex
CREATE INDEX "StateReport_originalId_idx" ON "StateReport"("originalId");

-- AddForeignKey
ALTER TABLE "StateReport" ADD CONSTRAINT "StateReport_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StateReport" ADD CONSTRAINT "StateReport_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "Original"("id") ON DELETE SET NULL ON UPDATE CASCADE;
