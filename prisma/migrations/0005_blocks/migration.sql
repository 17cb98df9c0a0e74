-- DropIndex
DROP INDEX "Finding_resultId_bucket_position_idx";

-- DropIndex
DROP INDEX "Record_resultId_person_idx";

-- CreateTable
CREATE TABLE "Block" (
    "resultId" INTEGER NOT NULL,
    "list" TEXT NOT NULL,
    "first" INTEGER NOT NULL,
    "tags" TEXT[],
    "signature" BYTEA,

    CONSTRAINT "Block_pkey" PRIMARY KEY ("resultId","list","first")
);

-- CreateIndex
CREATE INDEX "Record_resultId_person_idx" ON "Record"("resultId", "person") WHERE ("person" IS NOT NULL);

-- Results that are already stored get blocks that may hold any words.
INSERT INTO "Block" ("resultId", list, first, tags)
SELECT "resultId", '', position >> 8 << 8, array_agg(DISTINCT bucket::text) FROM "Finding" GROUP BY 1, 3;

INSERT INTO "Block" ("resultId", list, first, tags)
SELECT "resultId", record, ordinal >> 8 << 8, array_agg(DISTINCT college) || '{accepted,rejected}'
FROM "Record" GROUP BY 1, 2, 3;
