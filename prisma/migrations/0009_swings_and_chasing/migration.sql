-- AlterTable
ALTER TABLE "CertifiedPart" ADD COLUMN     "swings" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "windowId" UUID,
ALTER COLUMN "submissionId" DROP NOT NULL;
UPDATE "Comment" SET "windowId" = s."windowId" FROM "Submission" s WHERE s.id = "submissionId";
ALTER TABLE "Comment" ALTER COLUMN "windowId" SET NOT NULL;

-- AlterTable
ALTER TABLE "Reporting" ADD COLUMN     "askedInId" UUID,
ADD COLUMN     "askedUntil" DATE,
ADD COLUMN     "remindedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Window" ADD COLUMN     "explainSwings" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "SwingExplanation" (
    "id" UUID NOT NULL,
    "windowId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "swing" TEXT NOT NULL,
    "figures" JSONB NOT NULL,
    "sealedText" BYTEA NOT NULL,
    "authorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SwingExplanation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "SwingExplanation_windowId_organizationId_idx" ON "SwingExplanation"("windowId", "organizationId");

-- CreateIndex
CREATE UNIQUE INDEX "Reporting_askedInId_key" ON "Reporting"("askedInId");

-- AddForeignKey
ALTER TABLE "Reporting" ADD CONSTRAINT "Reporting_askedInId_fkey" FOREIGN KEY ("askedInId") REFERENCES "Comment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SwingExplanation" ADD CONSTRAINT "SwingExplanation_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SwingExplanation" ADD CONSTRAINT "SwingExplanation_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;
