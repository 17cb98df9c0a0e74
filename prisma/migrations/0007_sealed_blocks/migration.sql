-- "Record" and "Finding" stay for now. Encrypting their rows needs the key, so Termgate does it as it starts, and then
-- drops them. A worker of the earlier release that is still running fails for want of "Block", and so adds no more.
DROP TABLE "Block";

CREATE TABLE "SealedBlock" (
    "resultId" INTEGER NOT NULL,
    "list" TEXT NOT NULL,
    "first" INTEGER NOT NULL,
    "tags" TEXT[],
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "SealedBlock_pkey" PRIMARY KEY ("resultId","list","first")
);

-- What is encrypted cannot be compressed.
ALTER TABLE "SealedBlock" ALTER COLUMN "sealed" SET STORAGE EXTERNAL;

CREATE TABLE "ViewPart" (
    "id" SERIAL NOT NULL,
    "windowId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "resultId" INTEGER NOT NULL,
    "places" JSONB NOT NULL,

    CONSTRAINT "ViewPart_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "ViewPart_windowId_organizationId_key" ON "ViewPart"("windowId", "organizationId");

CREATE TABLE "ViewRow" (
    "partId" INTEGER NOT NULL,
    "person" UUID,
    "record" TEXT NOT NULL,
    "values" TEXT NOT NULL
);

CREATE INDEX "ViewRow_partId_record_idx" ON "ViewRow"("partId", "record");
