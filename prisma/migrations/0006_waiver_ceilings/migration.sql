-- AlterEnum
ALTER TYPE "WaiverStatus" ADD VALUE 'revoked';

-- AlterTable
ALTER TABLE "Waiver" ADD COLUMN     "ceiling" DOUBLE PRECISION,
ADD COLUMN     "revokedAt" TIMESTAMPTZ(3),
ADD COLUMN     "revokerName" TEXT,
ADD COLUMN     "sealedRevocation" BYTEA;
