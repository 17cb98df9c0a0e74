records:
  STUDENT:
    elements:
      CREDITS_STATE:
        like: [decimal, category3]
        name: state-funded credits
        description: The state-funded credits that the student took in the quarter's reportable courses.
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CREDITS_CONTRACT:
        like: [decimal, category3]
        name: contract-funded credits
        description: The contract-funded credits that the student took in the quarter's reportable courses.
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CREDITS_STUDENT:
        like: [decimal, category3]
        name: student-funded credits
        description: The student-funded credits that the student took in the quarter's reportable courses.
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CREDITS_TOTAL:
        like: [decimal, category3]
        name: total credits
        description: The total credits that the student took in the quarter's reportable courses.
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      FULL_PART_TIME_IND:
        like: [letterCode, category3]
        name: full-time or part-time status
        description: Full time is 12 credits or more; before summer 2005 it was 10.
        width: 2
        codes: { F: Full-Time, P: Part-Time }
      FTES_STATE:
        like: [decimal, category3]
        name: state-funded FTES
        description: The student's state-funded load as a share of one full-time equivalent student.
        width: 7
        picture: Decimal(6,3)
        number: { min: 0, max: 999.999, decimals: 3 }
        expected: a number from 0 to 999.999, with at most 3 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      FTES_CONTRACT:
        like: [decimal, category3]
        name: contract-funded FTES
        description: The student's contract-funded load as a share of one full-time equivalent student.
        width: 7
        picture: Decimal(6,3)
        number: { min: 0, max: 999.999, decimals: 3 }
        expected: a number from 0 to 999.999, with at most 3 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      FTES_STUDENT:
        like: [decimal, category3]
        name: student-funded FTES
        description: The student's student-funded load as a share of one full-time equivalent student.
        width: 7
        picture: Decimal(6,3)
        number: { min: 0, max: 999.999, decimals: 3 }
        expected: a number from 0 to 999.999, with at most 3 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      FTES_TOTAL:
        like: [decimal, category3]
        name: total FTES
        description: The student's total load as a share of one full-time equivalent student.
        width: 7
        picture: Decimal(6,3)
        number: { min: 0, max: 999.999, decimals: 3 }
        expected: a number from 0 to 999.999, with at most 3 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CREDIT_LEVEL:
        like: [code, category3]
        name: credit level
        description: "How much college credit the student had earned before the quarter. Use with caution: grades may not all be in when it is taken."
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        codes: { 0: "First time, first year", 1: Other first year, 2: Other college level }
      CUM_CLVL_CR_EARNED:
        like: [decimal, category3]
        name: college-level credits earned
        description: "Credits earned so far at this college in courses numbered 100 and up. Use with caution: grades may not all be in when it is taken."
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CUM_CREDITS_EARNED:
        like: [decimal, category3]
        name: credits earned
        description: "All credits earned so far at this college. Use with caution: grades may not all be in when it is taken."
        width: 5
        picture: Decimal(4,1)
        number: { min: 0, max: 999.9, decimals: 1 }
        expected: a number from 0 to 999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      CUM_HOURS_EARNED:
        like: [decimal, category3]
        name: hours earned
        description: "All hours earned so far at a technical college. Use with caution: grades may not all be in when it is taken."
        width: 7
        picture: Decimal(6,1)
        number: { min: 0, max: 99999.9, decimals: 1 }
        expected: a number from 0 to 99999.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      GPA:
        like: [decimal, category3]
        name: quarter GPA
        description: "The quarter's unofficial grade point average. Use with caution: grades may not all be in when it is taken."
        width: 4
        picture: Decimal(3,2)
        number: { min: 0, max: 9.99, decimals: 2 }
        expected: a number from 0 to 9.99, with at most 2 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      GPA_CLVL:
        like: [decimal, category3]
        name: college-level GPA
        description: "The unofficial average so far in courses numbered 100 and up. Use with caution: grades may not all be in when it is taken."
        width: 4
        picture: Decimal(3,2)
        number: { min: 0, max: 9.99, decimals: 2 }
        expected: a number from 0 to 9.99, with at most 2 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      GPA_CUM:
        like: [decimal, category3]
        name: cumulative GPA
        description: "The unofficial average so far in all courses at this college. Use with caution: grades may not all be in when it is taken."
        width: 4
        picture: Decimal(3,2)
        number: { min: 0, max: 9.99, decimals: 2 }
        expected: a number from 0 to 9.99, with at most 2 decimal places
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      GPA_QTR_CR:
        like: [decimal, category3]
        name: GPA credits
        description: "The quarter's credits that count toward the average. Use with caution: grades may not all be in when it is taken."
        width: 4
        picture: Decimal(3,1)
        number: { min: 0, max: 99.9, decimals: 1 }
        expected: a number from 0 to 99.9, with at most one decimal place
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      GPA_QTR_HR:
        like: [decimal, category3]
        name: GPA hours
        description: "The quarter's clock hours that count toward the average. Use with caution: grades may not all be in when it is taken."
        width: 3
        picture: Decimal(3,0)
        number: { min: 0, max: 999, decimals: 0 }
        expected: a whole number from 0 to 999
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 3
      HOURS_STATE:
        like: [decimal, category3]
        name: state-funded contact hours
        description: A technical college student's state-funded contact hours. Retired in 1999-2000.
        width: 6
        picture: Decimal(5,1)
        until: 9901
        number: { min: 0, max: 9999.9, decimals: 1 }
        expected: a number from 0 to 9999.9, with at most one decimal place
        example: 3
      HOURS_CONTRACT:
        like: [decimal, category3]
        name: contract-funded contact hours
        description: A technical college student's contract-funded contact hours. Retired in 1999-2000.
        width: 6
        picture: Decimal(5,1)
        until: 9901
        number: { min: 0, max: 9999.9, decimals: 1 }
        expected: a number from 0 to 9999.9, with at most one decimal place
        example: 3
      HOURS_STUDENT:
        like: [decimal, category3]
        name: student-funded contact hours
        description: A technical college student's student-funded contact hours. Retired in 1999-2000.
        width: 6
        picture: Decimal(5,1)
        until: 9901
        number: { min: 0, max: 9999.9, decimals: 1 }
        expected: a number from 0 to 9999.9, with at most one decimal place
        example: 3
      HOURS_TOTAL:
        like: [decimal, category3]
        name: total contact hours
        description: A technical college student's total contact hours. Retired in 1999-2000.
        width: 6
        picture: Decimal(5,1)
        until: 9901
        number: { min: 0, max: 9999.9, decimals: 1 }
        expected: a number from 0 to 9999.9, with at most one decimal place
        example: 3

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
