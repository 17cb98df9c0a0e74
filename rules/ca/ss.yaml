records:
  SS:
    name: Student success
    description: One record for each student, with the orientation, counseling and planning that they received.
    about: student
    length: 80
    coverage: >-
      Checked for its student, refused goals, required services, a plan's major, and the share undecided. The code
      lists are partial or not at hand.
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SS01:
        like: code
        name: informed educational goal
        required: warning
        codes: { M: Undecided }
        unlisted: allowed
        example: A
        examples: { passes: [A, M], warns: ["", "?"], fails: [m] }
      SS02: { like: quantity, name: course of study, width: 6, required: warning, example: "150100" }
      SS03: { like: code, name: orientation exemption, width: 2 }
      SS04: { like: code, name: assessment exemption, width: 2 }
      SS05: { like: code, name: education plan exemption, width: 2 }
      SS06: { like: code, name: orientation services, width: 1 }
      SS07: { like: code, name: assessment and placement services, width: 4 }
      SS08: { like: code, name: counseling services, width: 1 }
      SS09:
        like: code
        name: education plan
        required: true
        codes: { C: Comprehensive plan }
        unlisted: allowed
        source: A college's log of the state's errors
        example: N
        examples: { passes: [C, A], fails: [c, ""] }
      SS10: { like: code, name: probation services, width: 1 }
      SS11:
        like: code
        name: other services
        width: 4
        required: true
        pattern: "[^ ]{4}"
        expected: four characters with no blank among them
        source: A college's log of the state's errors
        example: "0000"
        examples: { passes: ["0010"], warns: ["00?0"], fails: ["", "00 0", " 000", "000"] }
      SS12: { like: quantity, name: noncredit course of study, width: 6 }
      SS13: { like: code, name: noncredit orientation exemption, width: 2 }
      SS14: { like: code, name: noncredit assessment exemption, width: 2 }
      SS15: { like: code, name: noncredit education plan exemption, width: 2 }
      SS16: { like: code, name: noncredit orientation services, width: 1 }
      SS17: { like: code, name: noncredit assessment and placement services, width: 4 }
      SS18: { like: code, name: noncredit counseling services, width: 1 }
      SS19: { like: code, name: noncredit education plan, width: 1 }
      SS20: { like: code, name: other noncredit services, width: 3 }

    edits:
      SS01-refused-code:
        like: refusedCode
        rule: The informed educational goal cannot be D or X.
        require: '!(SS01 in ["D", "X"])'
        message: The informed educational goal is {SS01}, which the state refuses.
        examples: { passes: [{ SS01: C }, { SS01: M }], fails: [{ SS01: D }, { SS01: X }] }

      SS09-plan-needs-major:
        rule: A comprehensive education plan needs a declared course of study.
        source: A college's log of the state's errors
        severity: error
        when: SS09 == "C"
        require: SS02 != "000000"
        message: The student has a comprehensive plan, but the course of study is 000000 (undeclared).
        fix: Enter the TOP code of the major that the plan leads to.
        examples: { passes: [{ SS09: C }, { SS09: A, SS02: "000000" }], fails: [{ SS09: C, SS02: "000000" }] }

      SS09-plan-without-major:
        rule: A comprehensive education plan should not have an exempt or unknown course of study.
        source: A college's log of the state's errors
        note: A warning, because the state is only known to have refused 000000.
        severity: warning
        when: SS09 == "C"
        require: '!(SS02 in ["XXXXXX", "YYYYYY"])'
        message: The student has a comprehensive plan, but the course of study is {SS02}.
        fix: Enter the TOP code of the major that the plan leads to.
        examples: { passes: [{ SS09: C }, { SS02: YYYYYY }], fails: [{ SS09: C, SS02: YYYYYY }] }

      SS01-undecided-share:
        like: ofCreditStudents
        rule: At most {limit}% of credit students may have an undecided goal.
        source: A college's log of the state's errors
        note: M is taken to mean undecided, as in SB14. The students counted are those in the SS file.
        severity: error
        share:
          where: SS01 == "M"
          over: 25
          population: credit students in the SS file
          trait: have an undecided goal
        fix: Update goals from the students' counseling records and education plans.
        examples:
          passes: [{ SS: [{ SS01: M, times: 1 }, { SS01: A, times: 3 }] }]
          fails: [{ SS: [{ SS01: M, times: 2 }, { SS01: A, times: 5 }] }]
