ALTER TABLE "Record" ADD COLUMN "districtOnly" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Finding" ADD COLUMN "districtOnly" BOOLEAN NOT NULL DEFAULT false;

-- Marks the stored lines of districts' files that may hold another college's text. They are stored masked and
-- trimmed, so this goes by their findings, and marks more than the engine does.
CREATE TEMPORARY TABLE district_result ON COMMIT DROP AS
  SELECT r.id, o.code AS district
  FROM "Result" r JOIN "Submission" s ON s.id = r."submissionId" JOIN "Organization" o ON o.id = s."organizationId"
  WHERE o.kind = 'district';
ANALYZE district_result;

CREATE TEMPORARY TABLE damaged ON COMMIT DROP AS
  SELECT f."resultId", f.record, f.ordinal
  FROM "Finding" f JOIN district_result d ON d.id = f."resultId"
  WHERE f.ordinal IS NOT NULL AND f.severity = 'error'
  GROUP BY 1, 2, 3
  HAVING bool_or(f.kind = 'format' OR f.edit LIKE 'wrong-%') OR count(*) FILTER (WHERE f.kind = 'field') >= 3;
ANALYZE damaged;

CREATE TEMPORARY TABLE doubtful ON COMMIT DROP AS
  SELECT * FROM damaged
  UNION
  SELECT "resultId", record, ordinal FROM (
    SELECT r."resultId", r.record, r.ordinal, r.rejected,
      -- A second record opens past the first one's id, with its digits masked or not.
      substr(r.text, 18) ~ ('[A-Z]{2}(' || left(d.district, 2) || '[0-9A-Z][0-9]{3}|\*{6})') AND r.record NOT IN ('SB', 'SX') AS is_joined,
      count(*) OVER (PARTITION BY r."resultId", r.record, r.college, length(r.text)) AS as_long,
      count(*) OVER (PARTITION BY r."resultId", r.record, r.college) AS total
    FROM "Record" r JOIN district_result d ON d.id = r."resultId"
  ) line
  WHERE is_joined OR (rejected AND (as_long = 1 OR as_long * 4 < total))
  UNION
  -- A record that refers to a damaged one has its names and codes in its label and messages.
  SELECT r."resultId", r.record, r.ordinal
  FROM "Record" r
  CROSS JOIN LATERAL unnest(string_to_array(r.links, ' ')) AS link
  JOIN damaged ON damaged."resultId" = r."resultId" AND damaged.record || ':' || damaged.ordinal = link
  WHERE r."resultId" IN (SELECT "resultId" FROM damaged);
ANALYZE doubtful;

UPDATE "Record" r SET "districtOnly" = true
FROM doubtful x JOIN district_result d ON d.id = x."resultId"
WHERE (r."resultId", r.record, r.ordinal) = (x."resultId", x.record, x.ordinal) AND r.college <> d.district;

UPDATE "Finding" f SET "districtOnly" = true
FROM doubtful x JOIN district_result d ON d.id = x."resultId"
WHERE (f."resultId", f.record, f.ordinal) = (x."resultId", x.record, x.ordinal) AND f.college <> d.district;
