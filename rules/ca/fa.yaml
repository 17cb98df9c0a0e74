records:
  FA:
    name: Financial aid award
    description: One record for each kind of award that a student received in each term of the year.
    about: annualStudent
    length: 50
    office: financial aid
    coverage: >-
      Checked for its student, amount, application and term. The list of award types is partial.
    key: [SB00, GI03-AWARD, SF21]
    label: "{studentName}, award {SF21} in {GI03_AWARD}"

    elements:
      GI03-AWARD:
        name: term of the award
        required: warning
        width: 3
        pattern: '\d{3}'
        expected: two digits for the year and one for the term type
        decode: termName(value)
        example: "257"
        examples: { passes: ["257"], fails: [F25] }
      SB00: {}
      SF21:
        like: code
        name: award type
        required: warning
        codes:
          BA: Promise Grant (fee waiver)
          B1: Promise Grant (fee waiver)
          B2: Promise Grant (fee waiver)
          B3: Promise Grant (fee waiver)
          BB: Promise Grant (fee waiver)
          BC: Promise Grant (fee waiver)
          BD: Promise Grant (fee waiver)
          F1: Code F1
          F2: Code F2
          F3: Code F3
          F4: Code F4
          F5: Code F5
          GP: Code GP
          GS: Code GS
          GW: Code GW
          GG: Code GG
          WF: Code WF
          GB: Code GB
          GC: Code GC
          G2: Code G2
          GT: Code GT
        unlisted: allowed
        examples: { passes: [GP, ZZ], fails: [gp] }
      SF22:
        like: digits
        name: amount received
        width: 5
        picture: 9(05)
        example: "01000"
        examples: { passes: ["99999"], fails: ["1", "$1000"] }

    links:
      application: { to: SF, on: [SB00] }

    edits:
      FA-application-missing:
        rule: A student with an award must be in the SF file.
        source: A college's log of the state's errors
        severity: error
        exists: application
        after: student
        message: Student {SB00} has an award but no record in the SF file.
        fix: Add the student to the SF file, or correct the id here.
        whenMostFail: The SF file looks older than the FA file.
        examples: { passes: [{}], fails: [{ SF: [{ SB00: D00000002 }] }] }

      FA-applicant-status:
        rule: A student with an award must have applicant status 1 in the SF file.
        source: A college's log of the state's errors
        severity: error
        elements: [SF21, SF01, SB00]
        require: SF01 == "1"
        message: The student has award {SF21}, but their applicant status is {SF01}.
        fix: Set the applicant status to 1 in the SF file, or leave out an award that was never paid.
        examples: { passes: [{}], fails: [{ SF01: "2" }] }

      FA-not-reported-in-term:
        rule: The student should have been reported in the term of the award.
        source: A college's log of the state's errors
        note: A warning, because the state may hold a term that was not sent through this portal.
        severity: warning
        elements: [GI03-AWARD, SB00]
        when: '!(typeOf(GI03_AWARD) in ["", "0"]) && size(earlier) > 0'
        require: earlier.exists(accepted, accepted.term == GI03_AWARD)
        message: The award is for {termName(GI03_AWARD)}, but no accepted SB file of that term has the student.
        fix: Correct the term of the award, or send that term again with the student in its SB file.
        examples:
          passes: [{ earlier: [{ term: "263" }, { term: "257" }] }]
          fails: [{ earlier: [{ term: "263" }] }]
          says: Fall 2025
