define:
  INTERNATIONAL_VISAS:
    [
      A1,
      A2,
      A3,
      C1,
      C2,
      C3,
      D,
      E1,
      E3,
      F1,
      F2,
      G1,
      G2,
      G3,
      G4,
      G5,
      H1,
      H2,
      H3,
      H4,
      I,
      J1,
      J2,
      L1,
      L2,
      M1,
      M2,
      O1,
      O2,
      O3,
      Q1,
      R,
      R2,
      U1,
      U2,
      U3,
    ]
  countsAsInternational: >-
    CITZ_STAT in INTERNATIONAL_VISAS
    || (CITZ_STAT in ["B1", "B2"] && since("A451"))
    || (CITZ_STAT in ["K1", "K2"] && !since("A901"))
    || (CITZ_STAT == "E2" && since("A901"))
    || (CITZ_STAT == "IE" && since("A904"))
    || (FEE_PAY in ["35", "67"] && since("A901") && !onPeopleSoft)

records:
  STUDENT:
    elements:
      CITZ_STAT:
        like: category3
        name: citizenship status
        description: Whether the student is a citizen, immigrant or refugee, or else the type of visa.
        note: 01 to 03 are read as O1 to O3. The list is partial, so another code is a warning.
        normalize: 'asCode(value).matches("^0?[123]$") ? "O" + string(int(asCode(value))) : asCode(value)'
        unlisted: warning
        coverage: The dictionary lists only the common codes, so another is a warning.
        example: Y
        codes:
          A1: Diplomat
          A2: Other government employee or family
          A3: Employee of an A1 or A2, or family
          AS: Asylee
          B1: Temporary visitor for business
          B2: Temporary visitor for pleasure
          C1: In transit
          C2: In transit to the UN headquarters district
          C3: Official in transit, or family
          D: Sea or air crew
          E1: Treaty trader, spouse or child
          E2: Treaty investor, spouse or child
          E3: Treaty professional, spouse or child
          F1: Student
          F2: Student's spouse or child
          G1: Representative of a recognized government, staff or family
          G2: Other representative of a recognized government, or family
          G3: Representative of an unrecognized government, or family
          G4: International organization employee, or family
          G5: Employee of a G1 to G4, or family
          H1: Temporary worker of merit and ability
          H2: Entertainment
          H3: Temporary trainee
          H4: Dependent of a temporary worker or trainee
          I: Media representative, spouse or child
          IE: International eLearning
          IM: Permanent resident or immigrant
          J1: Exchange visitor
          J2: Exchange visitor's spouse or child
          K1: Fiancé or fiancée of a US citizen
          K2: Child of a K1
          L1: Intra-company transferee
          L2: Dependent of an intra-company transferee
          M1: Vocational student
          M2: Dependent of a vocational student
          O1: Unique talent
          O2: Assistant to a unique talent
          O3: Family of a unique talent
          PP: Public interest parole
          Q1: International cultural exchange
          R: Religious worker
          R2: Religious worker's spouse or child
          RF: Refugee
          T: Temporary resident
          TD: Dependent of a TN
          TN: Canadian or Mexican professional (NAFTA)
          U1: U-1 visa
          U2: U-2 visa
          U3: U-3 visa
          Y: US citizen
          ZZ: Other
      INTERNATIONAL_STUDENT:
        like: [yesNo, category3]
        name: international student flag
        description: The student holds one of the visas that count as international in the quarter.

    derivations:
      INTERNATIONAL_STUDENT:
        rule: INTERNATIONAL_STUDENT is Y for a visa that counts as international in the quarter or, in legacy records from summer 2009, fee pay status 35 or 67.
        source: STUDENT 3.4, INTERNATIONAL_STUDENT
        when: CITZ_STAT != "" || countsAsInternational
        value: 'countsAsInternational ? "Y" : either(INTERNATIONAL_STUDENT, "N")'
        examples:
          passes: [{ CITZ_STAT: F1, INTERNATIONAL_STUDENT: Y }]
          fails: [{ CITZ_STAT: F1, INTERNATIONAL_STUDENT: N }]

    edits:
      STUDENT-international-visa:
        rule: An international student should hold one of the visas that count as international.
        source: STUDENT 3.4, INTERNATIONAL_STUDENT
        note: A warning, because a fee pay status in the class records can also make a student international.
        severity: warning
        when: INTERNATIONAL_STUDENT == "Y" && CITZ_STAT != ""
        require: countsAsInternational
        message: The student is marked international, but citizenship status {CITZ_STAT} does not count as international in this quarter.
        fix: Check the visa type. If it is right and no class was taken on an international contract, report N.
        elements: [INTERNATIONAL_STUDENT, CITZ_STAT, FEE_PAY]
        examples:
          passes: [{ INTERNATIONAL_STUDENT: Y, CITZ_STAT: E2 }]
          fails: [{ INTERNATIONAL_STUDENT: Y, CITZ_STAT: K1 }]
