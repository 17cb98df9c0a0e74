records:
  STUDENT:
    elements:
      VET_BENEFITS:
        like: [code, category3]
        name: veterans' benefits
        description: The veterans' benefit that the student uses. Before summer 2012, each college had its own codes.
        valid: '!since("B231") && value.matches("^[A-Z0-9]$")'
        expected: one of the listed benefit codes
        example: D
        codes:
          0: Not a veteran; becomes blank
          A: Chapter 30 Montgomery GI Bill
          B: Chapter 31 Vocational Rehabilitation and Employment
          C: Chapter 32 Veterans Educational Assistance Program
          D: Chapter 33 Post 9/11 veteran
          E: Chapter 33 Post 9/11, transferred to a dependent child
          F: Chapter 35 dependent child of a disabled or deceased veteran
          G: Chapter 1606 Selected Reserve
          H: Chapter 1607 Reserve Educational Assistance Program
          J: Active duty, using military tuition assistance
          K: Active duty, using military benefits
          L: Active duty dependent, using military benefits
          M: { label: "Chapter 33 Post 9/11, transferred to a spouse", from: B673 }
          N: { label: Chapter 35 spouse of a disabled or deceased veteran, from: B673 }
          P: Parent college
          V: Veterans Retraining Assistance Program
          X: Other veteran receiving benefits
          Z: Veteran not receiving benefits

    derivations:
      VET_BENEFITS:
        rule: A VET_BENEFITS of 0 becomes blank.
        source: STUDENT 3.4, VET_BENEFITS
        converts: true
        when: VET_BENEFITS == "0"
        value: '""'
