# What the quarter's class records say of the student.
define:
  # The digits that are on in TIME_LOC_IND, highest priority first. The tenth has the code 0.
  timesAndPlaces: '["1", "2", "9", "0", "3", "5", "7", "4", "6", "8"].filter(code, code in positionsOn(TIME_LOC_IND))'

records:
  STUDENT:
    elements:
      INSTIT_CATEGORY_INDICATOR:
        like: [indicator, category3, fromClasses]
        name: course category indicator
        description: The kinds of course that the student took.
        positions: [academic, developmental, vocational, basic skills, student funded]
        expected: 5 digits, each 0 or 1
        example: 10000
      EXCL_BS:
        like: [yesNo, category3, fromClasses]
        name: basic-skills-only flag
        description: Every course taken was basic skills or ESL.
      EXCL_LL:
        like: [yesNo, category3, fromClasses]
        name: lifelong-learning-only flag
        description: Every course taken was lifelong learning.
      LIM_ENGL_IND:
        like: [yesNo, category3, fromClasses]
        name: limited English flag
        description: The student took an ESL course this year.
      ACAD_DISAD_IND:
        like: [yesNo, category3, fromClasses]
        name: academic disadvantage flag
        description: The student took a basic skills or developmental course. Always N at a PeopleSoft college.
      eLEARNING_IND:
        like: [indicator, category3, fromClasses]
        name: eLearning indicator
        description: The kinds of eLearning course that the student took.
        positions:
          [
            telecourse,
            correspondence,
            online,
            interactive television,
            tele-class,
            other,
            optional,
            hybrid,
            web enhanced,
          ]
        expected: 9 digits, each 0 or 1
        example: 100000000
      eLEARNING_CODE:
        like: [yesNo, category3]
        name: eLearning flag
        description: The student took an eLearning course of any kind.
      TIME_LOC_IND:
        like: [indicator, category3, fromClasses]
        name: time and place indicator
        description: When and where the student's classes met.
        positions:
          [
            "Day, on campus",
            "Evening, on campus",
            "Day, off campus",
            "Evening, off campus",
            "Day, mixed location",
            "Evening, mixed location",
            "Day, other",
            "Evening, other",
            "Day, satellite",
            "Evening, satellite",
          ]
        expected: 10 digits, each 0 or 1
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
        like: [code, category3, fromClasses]
        name: Running Start status
        description: Whether the student is or was in Running Start.
        codes:
          1: Current, at this college
          2: { label: "Current, at another college", until: A343 }
          3: Former
      DUAL_ENROLL:
        like: [code, category3, fromClasses]
        name: dual enrollment
        description: The high school dual enrollment program that the student is or was in.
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
        rule: TIME_LOC_PRI is one of the digits that are on in TIME_LOC_IND, where 0 is the tenth.
        source: STUDENT 3.4, TIME_LOC_PRI
        note: It comes from primary courses only, so any digit that is on passes. A blank is filled in only when one is.
        when: TIME_LOC_IND != ""
        value: 'size(timesAndPlaces) > 0 ? oneOf(TIME_LOC_PRI, timesAndPlaces) : ""'
        because: TIME_LOC_IND is {TIME_LOC_IND}, which allows {either(timesAndPlaces.join(" or "), "no code")}.
        examples:
          passes:
            - { TIME_LOC_IND: "0010000001", TIME_LOC_PRI: 0, term: C121 }
            - { TIME_LOC_IND: "0010000001", TIME_LOC_PRI: 3, term: C121 }
          fails: [{ TIME_LOC_IND: "0010000001", TIME_LOC_PRI: 1, term: C121 }]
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

    edits:
      STUDENT-running-start-agrees:
        rule: DUAL_ENROLL and RUNNING_START_STATUS should agree on whether Running Start is current or former.
        source: STUDENT 3.4, DUAL_ENROLL
        severity: warning
        when: DUAL_ENROLL in ["1", "6"] && RUNNING_START_STATUS != ""
        require: (DUAL_ENROLL == "6") == (RUNNING_START_STATUS == "3")
        message: DUAL_ENROLL is {DUAL_ENROLL} ({label(DUAL_ENROLL)}), but RUNNING_START_STATUS is {RUNNING_START_STATUS} ({label(RUNNING_START_STATUS)}).
        fix: Check both columns against the student's enrollments.
        examples:
          passes: [{ DUAL_ENROLL: 6, RUNNING_START_STATUS: 3 }, { DUAL_ENROLL: 7, RUNNING_START_STATUS: 1 }]
          fails: [{ DUAL_ENROLL: 6, RUNNING_START_STATUS: 1 }, { DUAL_ENROLL: 1, RUNNING_START_STATUS: 3 }]
