records:
  VR:
    name: Student services received
    description: One record for each service that a student received from a program.
    about: [student, partlyKnown]
    length: 28
    key: [SB00, VR01, VR02]

    elements:
      SB00: {}
      VR01: { name: program id, width: 2 }
      VR02: { name: service id, width: 3 }
      VR03: { name: amount of service, width: 6 }
