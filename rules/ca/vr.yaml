records:
  VR:
    name: Student services received
    description: One record for each service that a student received from a program.
    about: student
    length: 28
    coverage: >-
      Checked for its student and amount. No code list or edit of the state's is at hand.
    key: [SB00, VR01, VR02]

    elements:
      SB00: {}
      VR01: { like: code, name: program id, width: 2 }
      VR02: { like: code, name: service id, width: 3 }
      VR03:
        like: digits
        name: amount of service
        width: 6
        picture: 9(06)
        example: "000001"
        examples: { passes: ["000250"], fails: ["250", "250.00"] }
