-- AlterTable
ALTER TABLE "Session" ADD COLUMN     "passwordOnly" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "rights" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "Authenticator" (
    "userId" UUID NOT NULL,
    "sealedSecret" BYTEA NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3),
    "lastStep" INTEGER NOT NULL DEFAULT 0,
    "recoveryHashes" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Authenticator_pkey" PRIMARY KEY ("userId")
);

-- AddForeignKey
ALTER TABLE "Authenticator" ADD CONSTRAINT "Authenticator_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Staff keep all that they could do before.
UPDATE "User" SET rights = '{read,upload,certify,reveal}' WHERE role = 'staff';
UPDATE "Session" SET "passwordOnly" = true WHERE "userId" IN (SELECT id FROM "User" WHERE "passwordHash" IS NOT NULL);
