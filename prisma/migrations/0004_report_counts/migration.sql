-- CreateTable
CREATE TABLE "PartCounts" (
    "resultId" INTEGER NOT NULL,
    "college" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "accepted" JSONB NOT NULL,
    "sent" JSONB NOT NULL,

    CONSTRAINT "PartCounts_pkey" PRIMARY KEY ("resultId","college")
);

-- AddForeignKey
ALTER TABLE "PartCounts" ADD CONSTRAINT "PartCounts_resultId_college_fkey" FOREIGN KEY ("resultId", "college") REFERENCES "ResultPart"("resultId", "college") ON DELETE CASCADE ON UPDATE CASCADE;
