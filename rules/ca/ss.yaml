records:
  SS:
    name: Student success
    description: One record for each student, with the orientation, counseling and planning that they received.
    about: [student, partlyKnown]
    length: 80
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SS01:
        name: informed educational goal
        codes:
          M: Undecided
          D: { label: Code D, warning: The state is known to have rejected this code. }
          X: { label: Unknown, warning: The state is known to have rejected this code. }
        unlisted: allowed
        examples: { passes: [A, M], warns: [D, X], fails: [m] }
      SS02: { name: course of study, width: 6 }
      SS03: { name: orientation exemption, width: 2 }
      SS04: { name: assessment exemption, width: 2 }
      SS05: { name: education plan exemption, width: 2 }
      SS06: { name: orientation services, width: 1 }
      SS07: { name: assessment and placement services, width: 4 }
      SS08: { name: counseling services, width: 1 }
      SS09:
        name: education plan
        codes: { C: Comprehensive plan }
        unlisted: allowed
        example: ""
        examples: { passes: [C, A], fails: [c] }
      SS10: { name: probation services, width: 1 }
      SS11: { name: other services, width: 4 }
      SS12: { name: noncredit course of study, width: 6 }
      SS13: { name: noncredit orientation exemption, width: 2 }
      SS14: { name: noncredit assessment exemption, width: 2 }
      SS15: { name: noncredit education plan exemption, width: 2 }
      SS16: { name: noncredit orientation services, width: 1 }
      SS17: { name: noncredit assessment and placement services, width: 4 }
      SS18: { name: noncredit counseling services, width: 1 }
      SS19: { name: noncredit education plan, width: 1 }
      SS20: { name: other noncredit services, width: 3 }

    edits:
      SS09-plan-needs-major:
        rule: A comprehensive education plan should come with a declared course of study.
        source: A college's log of the state's errors
        note: A warning, because the state does not publish which values it counts as undeclared.
        severity: warning
        when: SS09 == "C"
        require: '!SS02.matches("^(0*|X+|Y+)$")'
        message: The student has a comprehensive plan, but the course of study is {SS02}.
        fix: Enter the TOP code of the major that the plan leads to.
        examples:
          passes: [{ SS09: C, SS02: "150100" }, { SS09: A }]
          fails: [{ SS09: C }, { SS09: C, SS02: "000000" }]

      SS01-undecided-share:
        like: ofCreditStudents
        rule: At most {limit}% of credit students should have an undecided goal.
        source: A college's log of the state's errors
        note: >-
          A warning, because the state does not publish which students and codes it counts. M is taken to mean
          undecided, as in SB14.
        severity: warning
        share:
          where: SS01 == "M"
          over: 25
          population: credit students in the SS file
          trait: have an undecided goal
        fix: Update goals from the students' counseling records and education plans.
        examples:
          passes: [{ SS: [{ SS01: M, times: 1 }, { SS01: A, times: 3 }] }]
          fails: [{ SS: [{ SS01: M, times: 2 }, { SS01: A, times: 5 }] }]
