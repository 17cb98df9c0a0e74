-- AlterTable
ALTER TABLE "Organization" ADD COLUMN     "postTestHours" DOUBLE PRECISION,
ADD COLUMN     "termLengthMultiplier" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Window" ADD COLUMN     "dollarsPerFtes" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "PartHours" (
    "resultId" INTEGER NOT NULL,
    "college" TEXT NOT NULL,
    "method" INTEGER NOT NULL,
    "tally" JSONB NOT NULL,

    CONSTRAINT "PartHours_pkey" PRIMARY KEY ("resultId","college")
);

-- AddForeignKey
ALTER TABLE "PartHours" ADD CONSTRAINT "PartHours_resultId_college_fkey" FOREIGN KEY ("resultId", "college") REFERENCES "ResultPart"("resultId", "college") ON DELETE CASCADE ON UPDATE CASCADE;
