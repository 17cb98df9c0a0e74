-- Each value becomes JSON behind a zero byte, which sealClearValues encrypts as soon as the migrations are done.

ALTER TABLE "Original" RENAME COLUMN "name" TO "sealedName";
ALTER TABLE "Original" ALTER COLUMN "sealedName" TYPE BYTEA
  USING '\x00'::bytea || convert_to(to_json("sealedName")::text, 'UTF8');

ALTER TABLE "Result" RENAME COLUMN "files" TO "sealedFiles";
ALTER TABLE "Result" ALTER COLUMN "sealedFiles" TYPE BYTEA
  USING '\x00'::bytea || convert_to("sealedFiles"::text, 'UTF8');

ALTER TABLE "Certification" RENAME COLUMN "files" TO "sealedFiles";
ALTER TABLE "Certification" ALTER COLUMN "sealedFiles" TYPE BYTEA
  USING '\x00'::bytea || convert_to("sealedFiles"::text, 'UTF8');

ALTER TABLE "ReferenceTable" RENAME COLUMN "fileName" TO "sealedFileName";
ALTER TABLE "ReferenceTable" ALTER COLUMN "sealedFileName" TYPE BYTEA
  USING '\x00'::bytea || convert_to(to_json("sealedFileName")::text, 'UTF8');

ALTER TABLE "ReferenceTable" RENAME COLUMN "preview" TO "sealedPreview";
ALTER TABLE "ReferenceTable" ALTER COLUMN "sealedPreview" TYPE BYTEA
  USING '\x00'::bytea || convert_to("sealedPreview"::text, 'UTF8');

ALTER TABLE "ReferenceSection" RENAME COLUMN "rows" TO "sealedRows";
ALTER TABLE "ReferenceSection" ALTER COLUMN "sealedRows" TYPE BYTEA
  USING '\x00'::bytea || convert_to("sealedRows"::text, 'UTF8');

UPDATE "Original" SET "resumeKey" = encode(sha256(convert_to("resumeKey", 'UTF8')), 'hex') WHERE "resumeKey" IS NOT NULL;
