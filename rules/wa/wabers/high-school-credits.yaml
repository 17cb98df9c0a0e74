records:
  tblStudentHSCredits:
    about: [studentEntry, withYear]
    name: High school credits
    description: High school credits that a student brought from a transcript or earned in the program.
    key: [StudentCreditsID]
    label: "{studentLabel}, credit entry {StudentCreditsID}"

    elements:
      StudentCreditsID:
        like: [longInteger, category2]
        name: credit id
        description: The number that WABERS+ gives the entry.
        required: true
      SID: {}
      EMPLID: {}
      ORGCODE: {}
      YEAR: {}
      SubjectName:
        like: [words, category2]
        name: subject
        description: The subject of the credits.
        width: 50
        example: English
      CreditAmount:
        like: [decimal5_2, category2]
        name: credits
        description: The number of credits.
      CreditAssign:
        like: [words, category2]
        name: source of credit
        description: "How the credits were earned: “Previous” for work done before entering the program."
        width: 50
        example: Previous
      Period: {}
      SNAPSHOT_YRQ: {}
