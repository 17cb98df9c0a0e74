define:
  # In thousandths. A blank part counts as 0, so this is the least that the total can be.
  ftesOverParts: >-
    round(1000.0 * (number(FTES_TOTAL) - orZero(FTES_STATE) - orZero(FTES_CONTRACT) - orZero(FTES_STUDENT)))

records:
  STUDENT:
    elements:
      CREDITS_STATE:
        like: [decimal4_1, category3, fromClasses]
        name: state-funded credits
        description: The state-funded credits that the student took in the quarter's reportable courses.
      CREDITS_CONTRACT:
        like: [decimal4_1, category3, fromClasses]
        name: contract-funded credits
        description: The contract-funded credits that the student took in the quarter's reportable courses.
      CREDITS_STUDENT:
        like: [decimal4_1, category3, fromClasses]
        name: student-funded credits
        description: The student-funded credits that the student took in the quarter's reportable courses.
      CREDITS_TOTAL:
        like: [decimal4_1, category3, fromClasses]
        name: total credits
        description: The total credits that the student took in the quarter's reportable courses.
      FULL_PART_TIME_IND:
        like: [letterCode, category3]
        name: full-time or part-time status
        description: Full time is 12 credits or more; before summer 2005 it was 10.
        width: 2
        codes: { F: Full-Time, P: Part-Time }
      FTES_STATE:
        like: [decimal6_3, category3, fromClasses]
        name: state-funded FTES
        description: The student's state-funded load as a share of one full-time equivalent student.
      FTES_CONTRACT:
        like: [decimal6_3, category3, fromClasses]
        name: contract-funded FTES
        description: The student's contract-funded load as a share of one full-time equivalent student.
      FTES_STUDENT:
        like: [decimal6_3, category3, fromClasses]
        name: student-funded FTES
        description: The student's student-funded load as a share of one full-time equivalent student.
      FTES_TOTAL:
        like: [decimal6_3, category3, fromClasses]
        name: total FTES
        description: The student's total load as a share of one full-time equivalent student.
      CREDIT_LEVEL:
        like: [code, category3, fromClasses]
        name: credit level
        description: "How much college credit the student had earned before the quarter. Use with caution: grades may not all be in when it is taken."
        codes: { 0: "First time, first year", 1: Other first year, 2: Other college level }
      CUM_CLVL_CR_EARNED:
        like: [decimal4_1, category3, fromClasses]
        name: college-level credits earned
        description: "Credits earned so far at this college in courses numbered 100 and up. Use with caution: grades may not all be in when it is taken."
      CUM_CREDITS_EARNED:
        like: [decimal4_1, category3, fromClasses]
        name: credits earned
        description: "All credits earned so far at this college. Use with caution: grades may not all be in when it is taken."
      CUM_HOURS_EARNED:
        like: [decimal6_1, category3, fromClasses]
        name: hours earned
        description: "All hours earned so far at a technical college. Use with caution: grades may not all be in when it is taken."
      GPA:
        like: [decimal3_2, category3, fromClasses]
        name: quarter GPA
        description: "The quarter's unofficial grade point average. Use with caution: grades may not all be in when it is taken."
      GPA_CLVL:
        like: [decimal3_2, category3, fromClasses]
        name: college-level GPA
        description: "The unofficial average so far in courses numbered 100 and up. Use with caution: grades may not all be in when it is taken."
      GPA_CUM:
        like: [decimal3_2, category3, fromClasses]
        name: cumulative GPA
        description: "The unofficial average so far in all courses at this college. Use with caution: grades may not all be in when it is taken."
      GPA_QTR_CR:
        like: [decimal3_1, category3, fromClasses]
        name: GPA credits
        description: "The quarter's credits that count toward the average. Use with caution: grades may not all be in when it is taken."
      GPA_QTR_HR:
        like: [decimal3_0, category3, fromClasses]
        name: GPA hours
        description: "The quarter's clock hours that count toward the average. Use with caution: grades may not all be in when it is taken."
      HOURS_STATE:
        like: [decimal5_1, category3]
        name: state-funded contact hours
        description: A technical college student's state-funded contact hours. Retired in 1999-2000.
        until: 9901
      HOURS_CONTRACT:
        like: [decimal5_1, category3]
        name: contract-funded contact hours
        description: A technical college student's contract-funded contact hours. Retired in 1999-2000.
        until: 9901
      HOURS_STUDENT:
        like: [decimal5_1, category3]
        name: student-funded contact hours
        description: A technical college student's student-funded contact hours. Retired in 1999-2000.
        until: 9901
      HOURS_TOTAL:
        like: [decimal5_1, category3]
        name: total contact hours
        description: A technical college student's total contact hours. Retired in 1999-2000.
        until: 9901

    derivations:
      FULL_PART_TIME_IND:
        rule: FULL_PART_TIME_IND is F at 12 or more total credits (10 before summer 2005), and P below that.
        source: STUDENT 3.4, FULL_PART_TIME_IND
        when: CREDITS_TOTAL != ""
        value: 'number(CREDITS_TOTAL) >= (since("A561") ? 12 : 10) ? "F" : "P"'
        examples:
          passes: [{ FULL_PART_TIME_IND: F, CREDITS_TOTAL: 12 }]
          fails: [{ FULL_PART_TIME_IND: F, CREDITS_TOTAL: 11.9 }]

    edits:
      STUDENT-credits-add-up:
        rule: In legacy records, state, contract and student-funded credits should add up to the total.
        source: STUDENT 3.4, CREDITS_TOTAL
        note: The dictionary says that they need not add up at a PeopleSoft college.
        severity: warning
        when: "!onPeopleSoft"
        require: abs(number(CREDITS_TOTAL) - number(CREDITS_STATE) - number(CREDITS_CONTRACT) - number(CREDITS_STUDENT)) <= 0.05
        message: Total credits are {CREDITS_TOTAL}, but the parts are {CREDITS_STATE} state, {CREDITS_CONTRACT} contract and {CREDITS_STUDENT} student-funded.
        fix: Check the four credit columns against the student's enrollments.
        examples:
          passes: [{ CREDITS_STATE: 5, CREDITS_CONTRACT: 0.1, CREDITS_STUDENT: 0.2, CREDITS_TOTAL: 5.3, term: C121 }]
          fails: [{ CREDITS_STATE: 5, CREDITS_CONTRACT: 0.1, CREDITS_STUDENT: 0.2, CREDITS_TOTAL: 5.4, term: C121 }]
      STUDENT-ftes-add-up:
        rule: FTES_TOTAL should be within 0.002 of the sum of state, contract and student-funded FTES.
        source: STUDENT 3.4, FTES_TOTAL
        note: With a part blank, any total that is at least the other parts passes.
        severity: warning
        when: FTES_TOTAL != ""
        require: ftesOverParts >= -2 && (ftesOverParts <= 2 || "" in [FTES_STATE, FTES_CONTRACT, FTES_STUDENT])
        message: >-
          FTES_TOTAL is {FTES_TOTAL}, but its parts are
          {(given("FTES_STATE", FTES_STATE) + given("FTES_CONTRACT", FTES_CONTRACT) + given("FTES_STUDENT", FTES_STUDENT)).join(", ")}.
        fix: Check the four FTES columns against the student's enrollments.
        examples:
          passes:
            - { FTES_STATE: 0.5, FTES_CONTRACT: 0.2, FTES_STUDENT: 0, FTES_TOTAL: 0.702 }
            - { FTES_STATE: 0.5, FTES_TOTAL: 1 }
          fails:
            - { FTES_STATE: 0.5, FTES_CONTRACT: 0.2, FTES_STUDENT: 0, FTES_TOTAL: 0.703 }
            - { FTES_STATE: 0.5, FTES_TOTAL: 0.497 }
