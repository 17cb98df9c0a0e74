-- CreateEnum
CREATE TYPE "OrganizationKind" AS ENUM ('college', 'district', 'provider');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('staff', 'reviewer', 'admin');

-- CreateEnum
CREATE TYPE "PasswordLinkPurpose" AS ENUM ('invitation', 'reset');

-- CreateEnum
CREATE TYPE "WindowStatus" AS ENUM ('draft', 'open', 'closed');

-- CreateEnum
CREATE TYPE "WaiverStatus" AS ENUM ('requested', 'granted', 'refused');

-- CreateEnum
CREATE TYPE "Decision" AS ENUM ('approved', 'returned');

-- CreateEnum
CREATE TYPE "JobState" AS ENUM ('queued', 'running', 'done', 'failed');

-- CreateEnum
CREATE TYPE "Verdict" AS ENUM ('accepted', 'accepted_with_warnings', 'partly_accepted', 'rejected', 'incomplete');

-- CreateTable
CREATE TABLE "Organization" (
    "id" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "OrganizationKind" NOT NULL,
    "districtId" TEXT,

    CONSTRAINT "Organization_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "states" TEXT[],
    "organizationId" TEXT,
    "passwordHash" TEXT,
    "canRevealProtected" BOOLEAN NOT NULL DEFAULT false,
    "canExportConfidential" BOOLEAN NOT NULL DEFAULT false,
    "disabledAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastSignInAt" TIMESTAMPTZ(3),
    "ssoSubject" TEXT,
    "wantsEmail" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastSeenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "lastFour" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PasswordLink" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "purpose" "PasswordLinkPurpose" NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PasswordLink_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Throttle" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "Throttle_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "path" TEXT,
    "once" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "readAt" TIMESTAMPTZ(3),
    "emailedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" UUID,
    "actorEmail" TEXT,
    "via" TEXT NOT NULL,
    "address" TEXT,
    "action" TEXT NOT NULL,
    "states" TEXT[],
    "organizationId" TEXT,
    "subject" TEXT,
    "summary" TEXT NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Window" (
    "id" UUID NOT NULL,
    "state" TEXT NOT NULL,
    "collection" TEXT NOT NULL,
    "term" TEXT NOT NULL,
    "status" "WindowStatus" NOT NULL DEFAULT 'draft',
    "opensOn" DATE NOT NULL,
    "dueOn" DATE NOT NULL,
    "requiredFiles" TEXT[],
    "toleranceRecords" INTEGER NOT NULL DEFAULT 0,
    "tolerancePercent" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "ageDate" DATE,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "rulesChangedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Window_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Reporting" (
    "windowId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "required" BOOLEAN NOT NULL DEFAULT false,
    "extendedTo" DATE,
    "latestSubmissionId" UUID,
    "acceptedResultId" INTEGER,

    CONSTRAINT "Reporting_pkey" PRIMARY KEY ("windowId","organizationId")
);

-- CreateTable
CREATE TABLE "EditOverride" (
    "windowId" UUID NOT NULL,
    "edit" TEXT NOT NULL,
    "severity" TEXT,
    "limit" DOUBLE PRECISION,
    "reason" TEXT NOT NULL,

    CONSTRAINT "EditOverride_pkey" PRIMARY KEY ("windowId","edit")
);

-- CreateTable
CREATE TABLE "Waiver" (
    "id" UUID NOT NULL,
    "windowId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "edit" TEXT NOT NULL,
    "measure" JSONB NOT NULL,
    "sealedReason" BYTEA NOT NULL,
    "requesterName" TEXT NOT NULL,
    "requestedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "status" "WaiverStatus" NOT NULL DEFAULT 'requested',
    "sealedAnswer" BYTEA,
    "deciderName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Waiver_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Certification" (
    "id" UUID NOT NULL,
    "number" SERIAL NOT NULL,
    "submissionId" UUID NOT NULL,
    "resultId" INTEGER NOT NULL,
    "rulesVersion" TEXT,
    "signerId" UUID NOT NULL,
    "signerName" TEXT NOT NULL,
    "signerEmail" TEXT NOT NULL,
    "certifiedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "files" JSONB NOT NULL,

    CONSTRAINT "Certification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CertifiedPart" (
    "certificationId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "records" JSONB NOT NULL,
    "warnings" INTEGER NOT NULL,
    "waivedEdits" TEXT[],
    "dueOn" DATE NOT NULL,
    "late" BOOLEAN NOT NULL,
    "decision" "Decision",
    "deciderName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "CertifiedPart_pkey" PRIMARY KEY ("certificationId","organizationId")
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "authorId" UUID NOT NULL,
    "sealedText" BYTEA NOT NULL,
    "decision" "Decision",
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "keyFingerprint" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PartCounts" (
    "resultId" INTEGER NOT NULL,
    "college" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "accepted" JSONB NOT NULL,
    "sent" JSONB NOT NULL,

    CONSTRAINT "PartCounts_pkey" PRIMARY KEY ("resultId","college")
);

-- CreateTable
CREATE TABLE "Result" (
    "id" SERIAL NOT NULL,
    "submissionId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "state" "JobState" NOT NULL DEFAULT 'queued',
    "jobId" UUID,
    "stage" TEXT,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "recordCount" INTEGER NOT NULL DEFAULT 0,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failure" TEXT,
    "verdict" "Verdict",
    "reasons" TEXT[],
    "rulesVersion" TEXT,
    "settings" JSONB,
    "files" JSONB,
    "notRun" JSONB,
    "findingsOmitted" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Result_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ResultPart" (
    "resultId" INTEGER NOT NULL,
    "organizationId" TEXT NOT NULL,
    "college" TEXT NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "reasons" TEXT[],
    "recordsRead" INTEGER NOT NULL,
    "recordsRejected" INTEGER NOT NULL,
    "errors" INTEGER NOT NULL,
    "warnings" INTEGER NOT NULL,
    "facts" JSONB NOT NULL,
    "files" JSONB NOT NULL,

    CONSTRAINT "ResultPart_pkey" PRIMARY KEY ("resultId","college")
);

-- CreateTable
CREATE TABLE "FindingGroup" (
    "id" SERIAL NOT NULL,
    "resultId" INTEGER NOT NULL,
    "college" TEXT NOT NULL,
    "edit" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "severity" TEXT NOT NULL,
    "fileIndex" INTEGER,
    "record" TEXT,
    "elements" TEXT[],
    "count" INTEGER NOT NULL,
    "clears" INTEGER NOT NULL,
    "bucket" INTEGER NOT NULL,

    CONSTRAINT "FindingGroup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Record" (
    "resultId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "firstFinding" INTEGER,
    "findingCount" INTEGER NOT NULL,
    "fileIndex" INTEGER NOT NULL,
    "rejected" BOOLEAN NOT NULL,
    "person" UUID,
    "record" TEXT NOT NULL,
    "college" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "links" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "details" JSONB,

    CONSTRAINT "Record_pkey" PRIMARY KEY ("resultId","record","ordinal")
);

-- CreateTable
CREATE TABLE "Finding" (
    "resultId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "bucket" INTEGER NOT NULL,
    "fileIndex" INTEGER,
    "line" INTEGER,
    "ordinal" INTEGER,
    "person" UUID,
    "record" TEXT,
    "key" TEXT NOT NULL,
    "college" TEXT NOT NULL,
    "edit" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "severity" TEXT NOT NULL,
    "elements" TEXT[],
    "label" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "fix" TEXT,

    CONSTRAINT "Finding_pkey" PRIMARY KEY ("resultId","position")
);

-- CreateTable
CREATE TABLE "Block" (
    "resultId" INTEGER NOT NULL,
    "list" TEXT NOT NULL,
    "first" INTEGER NOT NULL,
    "tags" TEXT[],
    "signature" BYTEA,

    CONSTRAINT "Block_pkey" PRIMARY KEY ("resultId","list","first")
);

-- CreateTable
CREATE TABLE "IssuedNumber" (
    "person" UUID NOT NULL,
    "number" SERIAL NOT NULL,

    CONSTRAINT "IssuedNumber_pkey" PRIMARY KEY ("person")
);

-- CreateTable
CREATE TABLE "Original" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "chunkSize" INTEGER NOT NULL,
    "sha256" TEXT,
    "storedBytes" INTEGER NOT NULL DEFAULT 0,
    "uploaderId" UUID NOT NULL,
    "resumeKey" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "completedAt" TIMESTAMPTZ(3),
    "prunedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Original_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OriginalChunk" (
    "originalId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "OriginalChunk_pkey" PRIMARY KEY ("originalId","position")
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" UUID NOT NULL,
    "windowId" UUID NOT NULL,
    "organizationId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "submitterId" UUID NOT NULL,
    "requestKey" TEXT NOT NULL,
    "nothingToReport" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "prunedAt" TIMESTAMPTZ(3),
    "currentResultId" INTEGER,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SubmissionFile" (
    "submissionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "originalId" UUID NOT NULL,
    "generation" INTEGER NOT NULL,

    CONSTRAINT "SubmissionFile_pkey" PRIMARY KEY ("submissionId","position")
);

-- CreateTable
CREATE TABLE "ReferenceTable" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "originalId" UUID NOT NULL,
    "uploadedBy" TEXT NOT NULL,
    "state" "JobState" NOT NULL DEFAULT 'queued',
    "rowCount" INTEGER NOT NULL DEFAULT 0,
    "preview" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "activatedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ReferenceTable_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReferenceSection" (
    "tableId" UUID NOT NULL,
    "college" TEXT NOT NULL,
    "rowCount" INTEGER NOT NULL,
    "rows" JSON NOT NULL,

    CONSTRAINT "ReferenceSection_pkey" PRIMARY KEY ("tableId","college")
);

-- CreateTable
CREATE TABLE "Retention" (
    "state" TEXT NOT NULL,
    "keepDays" INTEGER NOT NULL,

    CONSTRAINT "Retention_pkey" PRIMARY KEY ("state")
);

-- CreateIndex
CREATE UNIQUE INDEX "Organization_state_code_key" ON "Organization"("state", "code");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken"("hash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_idx" ON "ApiToken"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "PasswordLink_userId_key" ON "PasswordLink"("userId");

-- CreateIndex
CREATE INDEX "Notice_userId_createdAt_idx" ON "Notice"("userId", "createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_userId_once_key" ON "Notice"("userId", "once");

-- CreateIndex
CREATE INDEX "AuditEntry_at_idx" ON "AuditEntry"("at");

-- CreateIndex
CREATE INDEX "AuditEntry_action_id_idx" ON "AuditEntry"("action", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Window_collection_term_key" ON "Window"("collection", "term");

-- CreateIndex
CREATE INDEX "Reporting_organizationId_idx" ON "Reporting"("organizationId");

-- CreateIndex
CREATE INDEX "Reporting_latestSubmissionId_idx" ON "Reporting"("latestSubmissionId");

-- CreateIndex
CREATE INDEX "Waiver_windowId_organizationId_idx" ON "Waiver"("windowId", "organizationId");

-- CreateIndex
CREATE UNIQUE INDEX "Certification_number_key" ON "Certification"("number");

-- CreateIndex
CREATE INDEX "Certification_submissionId_idx" ON "Certification"("submissionId");

-- CreateIndex
CREATE INDEX "CertifiedPart_organizationId_idx" ON "CertifiedPart"("organizationId");

-- CreateIndex
CREATE INDEX "Comment_submissionId_idx" ON "Comment"("submissionId");

-- CreateIndex
CREATE INDEX "Comment_organizationId_idx" ON "Comment"("organizationId");

-- CreateIndex
CREATE INDEX "Result_state_idx" ON "Result"("state");

-- CreateIndex
CREATE UNIQUE INDEX "Result_submissionId_number_key" ON "Result"("submissionId", "number");

-- CreateIndex
CREATE INDEX "ResultPart_organizationId_idx" ON "ResultPart"("organizationId");

-- CreateIndex
CREATE INDEX "FindingGroup_resultId_idx" ON "FindingGroup"("resultId");

-- CreateIndex
CREATE INDEX "Record_resultId_person_idx" ON "Record"("resultId", "person") WHERE ("person" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "IssuedNumber_number_key" ON "IssuedNumber"("number");

-- CreateIndex
CREATE INDEX "Original_uploaderId_createdAt_idx" ON "Original"("uploaderId", "createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_currentResultId_key" ON "Submission"("currentResultId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_windowId_organizationId_version_key" ON "Submission"("windowId", "organizationId", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_submitterId_requestKey_key" ON "Submission"("submitterId", "requestKey");

-- CreateIndex
CREATE INDEX "SubmissionFile_originalId_idx" ON "SubmissionFile"("originalId");

-- CreateIndex
CREATE INDEX "ReferenceTable_code_createdAt_idx" ON "ReferenceTable"("code", "createdAt");

-- AddForeignKey
ALTER TABLE "Organization" ADD CONSTRAINT "Organization_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "Organization"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PasswordLink" ADD CONSTRAINT "PasswordLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reporting" ADD CONSTRAINT "Reporting_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reporting" ADD CONSTRAINT "Reporting_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reporting" ADD CONSTRAINT "Reporting_latestSubmissionId_fkey" FOREIGN KEY ("latestSubmissionId") REFERENCES "Submission"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EditOverride" ADD CONSTRAINT "EditOverride_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Waiver" ADD CONSTRAINT "Waiver_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Waiver" ADD CONSTRAINT "Waiver_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certification" ADD CONSTRAINT "Certification_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certification" ADD CONSTRAINT "Certification_signerId_fkey" FOREIGN KEY ("signerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CertifiedPart" ADD CONSTRAINT "CertifiedPart_certificationId_fkey" FOREIGN KEY ("certificationId") REFERENCES "Certification"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CertifiedPart" ADD CONSTRAINT "CertifiedPart_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartCounts" ADD CONSTRAINT "PartCounts_resultId_college_fkey" FOREIGN KEY ("resultId", "college") REFERENCES "ResultPart"("resultId", "college") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultPart" ADD CONSTRAINT "ResultPart_resultId_fkey" FOREIGN KEY ("resultId") REFERENCES "Result"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultPart" ADD CONSTRAINT "ResultPart_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FindingGroup" ADD CONSTRAINT "FindingGroup_resultId_fkey" FOREIGN KEY ("resultId") REFERENCES "Result"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OriginalChunk" ADD CONSTRAINT "OriginalChunk_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "Original"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_windowId_fkey" FOREIGN KEY ("windowId") REFERENCES "Window"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_currentResultId_fkey" FOREIGN KEY ("currentResultId") REFERENCES "Result"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SubmissionFile" ADD CONSTRAINT "SubmissionFile_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SubmissionFile" ADD CONSTRAINT "SubmissionFile_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "Original"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReferenceSection" ADD CONSTRAINT "ReferenceSection_tableId_fkey" FOREIGN KEY ("tableId") REFERENCES "ReferenceTable"("id") ON DELETE CASCADE ON UPDATE CASCADE;
