-- The edits that reject an SB or SX record, for college 861 in term 267. The views sb, sx, cb and xb hold each
-- file's line numbers and elements. A value that fails its field check is NULL to other records' edits.

CREATE MACRO age_date() AS 20261015;
CREATE MACRO day_of(yymmdd) AS CASE WHEN regexp_full_match(yymmdd, '\d{6}')
  THEN try_strptime(CASE WHEN yymmdd >= '89' THEN '19' ELSE '20' END || yymmdd, '%Y%m%d')::DATE END;
CREATE MACRO digits(value, width) AS CASE WHEN length(value) = width AND regexp_full_match(value, '\d+') THEN value::INT END;
CREATE MACRO units(value) AS CASE WHEN value NOT IN ('8888', '9999') THEN digits(value, 4) END;
CREATE MACRO unless(passes, edit) AS CASE WHEN passes THEN NULL ELSE edit END;
CREATE MACRO given(fails, edit) AS CASE WHEN fails THEN edit END;

CREATE TEMP TABLE student AS
WITH born AS (
  SELECT *,
    CASE WHEN SB03 <> '99999999' AND regexp_full_match(SB03, '\d{8}')
      THEN try_strptime(CASE WHEN SB03 LIKE '%99' THEN SB03[1:6] || '01' ELSE SB03 END, '%Y%m%d')::DATE END AS earliest,
    SB09 IN ('50000', '6XXXX', '8XXXX', 'XXXXX') OR regexp_full_match(SB09,
      '600(\d\d|A[LKZRS]|C[OT]|D[EC]|FL|G[AU]|HI|I[DLNA]|K[SY]|LA|M[EDAINSOTP]|N[EVHJMYCD]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|U[TM]|V[TAI]|W[AVIY])'
    ) AS has_residence
  FROM sb
), aged AS (
  SELECT *,
    floor((age_date() - SB03::INT + CASE WHEN SB03 LIKE '%99' THEN 98 ELSE 0 END) / 10000) AS oldest,
    floor((age_date() - SB03::INT + CASE WHEN SB03 LIKE '%99' THEN 99 - day(last_day(earliest)) ELSE 0 END) / 10000) AS youngest
  FROM born WHERE earliest IS NOT NULL
  UNION ALL
  SELECT *, NULL, NULL FROM born WHERE earliest IS NULL
)
SELECT line, SB00, CASE WHEN has_residence THEN SB09 END AS SB09, concat_ws(' ',
  unless(overflow = '', 'length'),
  unless(GI90 = 'SB' AND GI01 = '861' AND GI03 = '267', 'GI'),
  unless(SB00 <> '', 'SB00'),
  unless(SB01 IN ('C', 'S'), 'SB01'),
  unless(SB03 = '99999999' OR earliest IS NOT NULL, 'SB03'),
  unless(SB04 IN ('F', 'M', 'X', 'B'), 'SB04'),
  unless(SB06 IN ('1', '2', '3', '4', '5', '6', 'X'), 'SB06'),
  unless(regexp_full_match(SB08, '\d{5}(\d{4}|XXXX)|X{9}'), 'SB08'),
  unless(has_residence, 'SB09'),
  unless(regexp_full_match(SB11, '[012]0000|XXXXX|[3-8](\d{4}|XXXX)'), 'SB11'),
  unless(regexp_full_match(SB12, '\d{6}|(0[1-9]|[1-4]\d|5[0-8])XXXX|[68X]XXXXX|Y{6}'), 'SB12'),
  unless(SB14 BETWEEN 'A' AND 'O' OR SB14 = 'X', 'SB14'),
  unless(SB15 IN ('1', '2', '3', '5', 'X', 'Y'), 'SB15'),
  unless(digits(SB16, 6) <= 200000, 'SB16'),
  unless(SB17 = '888888' OR digits(SB17, 6) <= 200000, 'SB17'),
  unless(digits(SB18, 6) <= 200000, 'SB18'),
  unless(SB19 = '888888' OR digits(SB19, 6) <= 200000, 'SB19'),
  unless(digits(SB20, 6) <= 500000, 'SB20'),
  unless(SB21 = '888888' OR digits(SB21, 6) <= 500000, 'SB21'),
  unless(SB22 IN ('1', '3', '4', '5', '6', '7', '8', 'X', 'Y'), 'SB22'),
  unless(SB23 IN ('0', '1', 'X', 'Y'), 'SB23'),
  unless(SB24 IN ('0', '1', 'Y'), 'SB24'),
  unless(SB26 IN ('N', 'J'), 'SB26'),
  unless(regexp_full_match(SB29, '[YNX][YN]{20}'), 'SB29'),
  unless(SB30 IN ('N', 'W'), 'SB30'),
  given(regexp_full_match(SB31, '(?i) *(X{3,}|Y{3,})?'), 'SB31'),
  given(regexp_full_match(SB32, '(?i) *(X{3,}|Y{3,})?'), 'SB32'),
  unless(regexp_full_match(SB33, '[1-7XY]{2}'), 'SB33'),
  unless(regexp_full_match(SB34, '[A-Z]{3}\d{3,4}|X{8}'), 'SB34'),
  unless(SB35 <> '', 'SB35'),
  unless(SB36 IN ('0', '1', '2', 'X'), 'SB36'),
  unless(SB37 IN ('0', '1', '2', '3', '4', '5', 'X'), 'SB37'),
  unless(strlen(SB38) = 194 AND regexp_full_match(SB38, '[YN]+'), 'SB38'),
  unless(regexp_full_match(SB39, '[0-9AX]{2}'), 'SB39'),
  given(SB01 = 'S' AND (NOT regexp_full_match(SB00, '[0-8]\d{8}') OR regexp_matches(SB00, '^(000|666|...00)|0000$')),
    'SB00-impossible-ssn'),
  given(oldest < 0 OR youngest > 115, 'SB03-age-range'),
  given(try_cast(SB11[2:5] AS INT) > 2026, 'SB11-future-year'),
  given(SB11 = '10000' AND youngest > 21, 'SB11-special-admit-age'),
  given((SB11 = '10000') <> (SB15 = 'Y'), 'SB11-special-admit-status'),
  given(SB11 = '10000' AND SB12 <> 'YYYYYY', 'SB11-special-admit-school'),
  given(SB12 = 'YYYYYY' AND SB11 <> '10000' AND oldest < 22, 'SB12-not-applicable'),
  given(SB15 = '1' AND SB11[1] IN ('7', '8'), 'SB15-first-time-with-degree')
) AS edits
FROM aged;

CREATE TEMP TABLE first_student AS SELECT SB00, min(line) AS line, arg_min_null(SB09, line) AS SB09 FROM student GROUP BY SB00;

CREATE TEMP TABLE enrollment AS
WITH course AS (
  SELECT CB00, arg_min_null(CASE WHEN CB04 IN ('C', 'D', 'N') THEN CB04 END, line) AS CB04 FROM cb GROUP BY CB00
), section AS (
  SELECT CB00, XB00, XB01, day_of(XB02) AS census, units(XB05) AS most, units(XB06) AS least
  FROM xb QUALIFY row_number() OVER (PARTITION BY CB00, XB00 ORDER BY line) = 1
), linked AS (
  SELECT sx.*, SB09, CB04, XB01, census, most, least,
    first_student.SB00 IS NOT NULL AS has_student, course.CB00 IS NOT NULL AS has_course,
    section.CB00 IS NOT NULL AS has_section,
    day_of(SX01) AS enrolled, CASE WHEN SX02 <> '888888' THEN day_of(SX02) END AS dropped,
    digits(SX03, 4) AS earned, digits(SX05, 5) AS hours, CB04 IN ('C', 'D') AS is_credit,
    CASE
      WHEN SX04 IN ('A+', 'A', 'A-', 'B+', 'B', 'B-', 'C+', 'C', 'D+', 'D', 'D-', 'P') THEN 'passing'
      WHEN SX04 IN ('F', 'FW', 'NP') THEN 'failing'
      WHEN SX04 IN ('DR', 'MW', 'EW', 'W') THEN 'dropped'
      WHEN SX04 IN ('SP', 'UG', 'UD') THEN 'ungraded'
      WHEN regexp_full_match(SX04, 'I([ABD][+-]?|C\+?|F|PP|NP|P)|RD') THEN 'pending'
    END AS grade
  FROM sx
  LEFT JOIN first_student ON first_student.SB00 = sx.SB00
  LEFT JOIN course ON course.CB00 = sx.CB00
  LEFT JOIN section ON section.CB00 = sx.CB00 AND section.XB00 = sx.XB00
)
SELECT line, SB00, CB00, CB01, XB00, concat_ws(' ',
  unless(overflow = '', 'length'),
  unless(GI90 = 'SX' AND GI01 = '861' AND GI03 = '267', 'GI'),
  unless(SB00 <> '' AND CB01 <> '' AND XB00 <> '', 'key'),
  unless(regexp_full_match(CB00, 'CCC\d{9}'), 'CB00'),
  unless(enrolled IS NOT NULL, 'SX01'),
  unless(SX02 = '888888' OR dropped IS NOT NULL, 'SX02'),
  unless(earned <= 7500 OR earned IN (8888, 9999), 'SX03'),
  unless(grade IS NOT NULL, 'SX04'),
  unless(hours <= 20000 OR hours IN (88888, 99999), 'SX05'),
  unless(SX06 IN ('0', '1', '2'), 'SX06'),
  unless(SX07 IN ('0', '1', ''), 'SX07'),
  unless(has_student, 'SX-student-missing'),
  unless(has_course, 'SX-course-missing'),
  given(has_course AND NOT has_section, 'SX-section-missing'),
  given(dropped < enrolled, 'SX02-before-enrollment'),
  given(dropped = enrolled, 'SX02-same-day'),
  given((grade = 'dropped') = (SX02 = '888888'), 'SX02-matches-grade'),
  given(XB01 IN ('W', 'D') AND dropped < census, 'SX02-before-census'),
  given(grade IN ('dropped', 'ungraded') AND earned <> 8888, 'SX03-grade-without-units'),
  given(grade = 'passing' AND is_credit AND (earned > 7500 OR earned < least OR earned > most), 'SX03-section-range'),
  given(grade = 'passing' AND CB04 = 'N' AND earned <> 8888, 'SX03-noncredit'),
  given(grade = 'failing' AND is_credit AND earned <> 0, 'SX03-failing-grade'),
  given(grade = 'pending' AND is_credit AND earned <> 9999, 'SX03-pending-grade'),
  given(SX04 IN ('UG', 'SP') AND is_credit, 'SX04-noncredit-grade'),
  given(XB01 IN ('W', 'D', 'I', 'L') AND hours <> 88888, 'SX05-census-section'),
  given(XB01 IN ('P', 'E') AND hours > 20000, 'SX05-positive-attendance'),
  given(SX04 = 'DR' AND SX06 = '1', 'SX06-dropped'),
  given(SX06 = '2', 'SX06-extension-college'),
  given(XB01 = 'O' AND SX06 <> '0', 'SX06-unfunded-section'),
  given(SX06 = '1' AND SB09 <> '50000', 'SX06-nonresident')
) AS edits
FROM linked;

CREATE TEMP TABLE finding AS
SELECT 'SB' AS record, line, edits FROM student WHERE edits <> ''
UNION ALL
SELECT 'SB', student.line, 'duplicate' FROM student JOIN first_student USING (SB00) WHERE student.line > first_student.line
UNION ALL
SELECT 'SX', line, edits FROM enrollment WHERE edits <> ''
UNION ALL
SELECT 'SX', line, 'duplicate' FROM enrollment JOIN (
  SELECT SB00, CB00, CB01, XB00, min(line) AS first_line FROM enrollment GROUP BY ALL HAVING count(*) > 1
) USING (SB00, CB00, CB01, XB00) WHERE line > first_line;
