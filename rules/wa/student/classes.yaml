# What the quarter's class records say of the student.
define:
  # The digits that are on in TIME_LOC_IND, highest priority first. The tenth has the code 0.
  timesAndPlaces: '["1", "2", "9", "0", "3", "5", "7", "4", "6", "8"].filter(code, code in positionsOn(TIME_LOC_IND))'

records:
  STUDENT:
    elements:
      INSTIT_CATEGORY_INDICATOR:
        like: [indicator, category3]
        name: course category indicator
        description: The kinds of course that the student took.
        positions: [academic, developmental, vocational, basic skills, student funded]
        expected: 5 digits, each 0 or 1
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 10000
      EXCL_BS:
        like: [yesNo, category3]
        name: basic-skills-only flag
        description: Every course taken was basic skills or ESL.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
      EXCL_LL:
        like: [yesNo, category3]
        name: lifelong-learning-only flag
        description: Every course taken was lifelong learning.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
      LIM_ENGL_IND:
        like: [yesNo, category3]
        name: limited English flag
        description: The student took an ESL course this year.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
      ACAD_DISAD_IND:
        like: [yesNo, category3]
        name: academic disadvantage flag
        description: The student took a basic skills or developmental course. Always N at a PeopleSoft college.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
      eLEARNING_IND:
        like: [indicator, category3]
        name: eLearning indicator
        description: The kinds of eLearning course that the student took.
        positions: [telecourse, correspondence, online, interactive television, tele-class, other, optional, hybrid, web enhanced]
        expected: 9 digits, each 0 or 1
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 100000000
      eLEARNING_CODE:
        like: [yesNo, category3]
        name: eLearning flag
        description: The student took an eLearning course of any kind.
      TIME_LOC_IND:
        like: [indicator, category3]
        name: time and place indicator
        description: When and where the student's classes met.
        positions: ["Day, on campus", "Evening, on campus", "Day, off campus", "Evening, off campus", "Day, mixed location", "Evening, mixed location", "Day, other", "Evening, other", "Day, satellite", "Evening, satellite"]
        expected: 10 digits, each 0 or 1
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 1000000000
      TIME_LOC_PRI:
        like: [code, category3]
        name: first time and place
        description: The time and place of highest priority among the student's classes.
        codes:
          0: Evening, satellite
          1: Day, on campus
          2: Evening, on campus
          3: Day, off campus
          4: Evening, off campus
          5: Day, mixed location
          6: Evening, mixed location
          7: Day, other
          8: Evening, other
          9: Day, satellite
      RUNNING_START_STATUS:
        like: [code, category3]
        name: Running Start status
        description: Whether the student is or was in Running Start.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        codes:
          1: Current, at this college
          2: { label: "Current, at another college", until: A343 }
          3: Former
      DUAL_ENROLL:
        like: [code, category3]
        name: dual enrollment
        description: The high school dual enrollment program that the student is or was in.
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        codes:
          1: Current Running Start
          2: Current College In The High School
          3: Current Alternative High School
          6: Former Running Start
          7: Former College In The High School
          8: Former Alternative High School

    derivations:
      eLEARNING_CODE:
        rule: eLEARNING_CODE is Y when any digit of eLEARNING_IND is 1, and N otherwise.
        source: STUDENT 3.4, eLEARNING_CODE
        when: eLEARNING_IND != ""
        value: yesOrNo(eLEARNING_IND.contains("1"))
        examples:
          passes: [{ eLEARNING_IND: "000000001", eLEARNING_CODE: Y }]
          fails: [{ eLEARNING_IND: "000000001", eLEARNING_CODE: N }]
      TIME_LOC_PRI:
        rule: TIME_LOC_PRI is the first of 1, 2, 9, 0, 3, 5, 7, 4, 6 and 8 that is on in TIME_LOC_IND, where 0 is the tenth digit.
        source: STUDENT 3.4, TIME_LOC_PRI
        when: TIME_LOC_IND != ""
        value: 'size(timesAndPlaces) > 0 ? timesAndPlaces[0] : ""'
        examples:
          passes: [{ TIME_LOC_IND: "0010000001", TIME_LOC_PRI: 0, term: C121 }]
          fails: [{ TIME_LOC_IND: "0010000001", TIME_LOC_PRI: 3, term: C121 }]
      ACAD_DISAD_IND:
        rule: ACAD_DISAD_IND should be N at a PeopleSoft college.
        source: STUDENT 3.4, ACAD_DISAD_IND
        severity: warning
        when: onPeopleSoft
        value: '"N"'
        because: PeopleSoft colleges report N for every student.
        examples:
          passes: [{ ACAD_DISAD_IND: Y, term: C121 }]
          fails: [{ ACAD_DISAD_IND: Y }]
