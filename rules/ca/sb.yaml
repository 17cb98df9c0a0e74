define:
  # prettier-ignore
  OTHER_STATES: [
    AL, AK, AZ, AR, CO, CT, DE, FL, GA, HI, ID, IL, IN, IA, KS, KY, LA, ME, MD, MA, MI, MN, MS, MO, MT, NE, NV, NH,
    NJ, NM, NY, NC, ND, OH, OK, OR, PA, RI, SC, SD, TN, TX, UT, VT, VA, WA, WV, WI, WY, DC, AS, GU, MP, PR, VI, UM,
  ]
  inAnotherState(code): code.startsWith("600") && (part(code, 3, 5) in OTHER_STATES || code.matches("^\\d{5}$"))
  QUALIFICATIONS:
    "3": High school diploma
    "4": GED or equivalency certificate
    "5": California proficiency certificate
    "6": Foreign secondary diploma
    "7": Associate degree
    "8": Bachelor's degree or higher
  sayQualification(status): 'part(status, 0, 1) in QUALIFICATIONS ? QUALIFICATIONS[part(status, 0, 1)] : "a degree"'
  PARENT_EDUCATION:
    "1": grade 9 or less
    "2": some high school
    "3": high school graduate
    "4": some college
    "5": associate degree
    "6": bachelor's degree
    "7": graduate or professional degree
    X: unknown
    Y: none
  DEPENDENTS: { "9": 9 or more, A: some, X: unknown }
  sayDependents(code): "code in DEPENDENTS ? DEPENDENTS[code] : code"

records:
  SB:
    name: Student basic
    description: One record for each student who appears in any other file of the term.
    about: default
    length: 430
    office: admissions
    complete: true
    coverage: >-
      Every edit in our edition of the state's dictionary is run. Any two digits pass as a state's code in SB09.
    key: [SB00]
    person: [SB00]
    label: "{studentName}"

    elements:
      SB02: { width: 3, unused: true }
      SB00: { examples: { passes: [A, "123456789"], fails: [""] } }
      SB01: { examples: { passes: [C], fails: [X, c, ""] } }
      SB03:
        like: birthDate
        name: birth date
        required: true
        codes: { "99999999": Unknown }
        unknown: ["99999999"]
        note: >-
          With an unknown day, an age edit fails only if it would on every day of that month. An unknown date skips
          age edits.
        example: "20000115"
        examples:
          passes: ["20000229", "20000299", "99999999"]
          fails: ["19990229", "20001301", "20009999", "20000100", "2000011", ""]
      SB04:
        name: gender
        required: true
        codes:
          F: Female
          M: Male
          X: Unknown or not given
          B:
            label: Nonbinary
            warning: Student systems send B, but this edition of the dictionary does not list it.
        unknown: [X]
        note: "B (nonbinary) is a warning: student systems send it, but our edition does not list it."
        examples: { passes: [F, M, X], warns: [B], fails: [f, U, ""] }
      SB05: { width: 2, unused: true }
      SB06:
        name: citizenship
        required: true
        codes:
          "1": U.S. citizen
          "2": Permanent resident
          "3": Temporary resident
          "4": Refugee or asylee
          "5": Student visa (F-1 or M-1)
          "6": Other status
          X: Unknown
        unknown: [X]
        note: The codes are lost from our copy's table. They are 1 to 6 and X, in the order of its labels.
        examples: { passes: ["1", "6", X], fails: ["0", "7", ""] }
      SB07: { width: 1, unused: true }
      SB08:
        name: ZIP code
        width: 9
        required: true
        codes: { XXXXXXXXX: Unknown }
        pattern: '\d{5}(\d{4}|XXXX)'
        expected: nine digits, or five digits and XXXX
        unknown: [XXXXXXXXX]
        example: 90630XXXX
        examples: { passes: ["906301234", 90630XXXX, XXXXXXXXX], fails: ["90630", 9063XXXXX, 90630-123, XXXXX1234] }
      SB09:
        name: residence code
        description: Where the student is a resident, for the purpose of fees.
        width: 5
        required: true
        codes:
          "50000": California resident
          6XXXX: Out of state, state unknown
          8XXXX: Resident of another country
          XXXXX: Unknown, or noncredit only
        valid: inAnotherState(value)
        expected: 600 and the code of another state or a territory
        decode: '"Out of state (" + part(value, 3, 5) + ")"'
        unknown: [XXXXX]
        coverage: Any two digits pass after 600, because the state's list of numeric state codes is not at hand.
        note: >-
          600 is followed by the postal code of a state other than California, DC or a territory, or by any two
          digits. Out of state is that or 6XXXX.
        examples:
          passes: ["50000", 600NV, 600DC, 600GU, "60032", 6XXXX, 8XXXX]
          fails: [600CA, 600ZZ, 600XX, "80000"]
      SB10: { width: 1, unused: true }
      SB11:
        name: education status
        description: The student's highest level of education, and the year in which it was reached.
        width: 5
        required: true
        codes:
          "10000": Special admit, enrolled in K-12
          "20000": Enrolled in adult school
          "21000":
            label: Special admit, enrolled in adult school
            warning: Student systems send 21000, but this edition of the dictionary does not list it.
          "00000": Not a graduate, and no longer in high school
          XXXXX: Unknown
        pattern: '[3-8](\d{4}|XXXX)'
        expected: a level from 3 to 8 followed by a year or XXXX
        decode: 'sayQualification(value) + ", " + (value.endsWith("X") ? "year unknown" : part(value, 1, 5))'
        unknown: [XXXXX]
        note: >-
          The reporting year is the term's calendar year. The limit on continuing students is SB15's edit, at 50%.
          21000 is a warning: student systems send it, probably for a special admit from an adult school.
        example: 3XXXX
        examples:
          passes: ["00000", "20000", "32020", 8XXXX, XXXXX]
          warns: ["21000"]
          fails: ["12020", "92020", "22000", 3YYYY, 320XX, 2XXXX]
      SB12:
        name: last high school
        description: For a California school, the first six of the last seven digits of its CDS code.
        width: 6
        required: true
        codes:
          "000000": No high school
          6XXXXX: In another state
          8XXXXX: In another country
          YYYYYY: "Not applicable: 22 or older, or a special admit"
          XXXXXX: Unknown
        pattern: '\d{6}|(0[1-9]|[1-4]\d|5[0-8])XXXX'
        expected: a six-digit school code, or a county (01 to 58) and XXXX
        decode: 'value.endsWith("X") ? "A school in county " + part(value, 0, 2) : "A California school"'
        unknown: [XXXXXX]
        note: Counties are 01 to 58. School codes are checked once a table is loaded.
        examples:
          passes: ["000000", "123456", 01XXXX, 58XXXX, 6XXXXX, 8XXXXX]
          fails: [00XXXX, 59XXXX, 7XXXXX, "12345"]
      SB13: { width: 6, unused: true }
      SB14:
        name: educational goal
        required: true
        codes:
          A: Associate degree and transfer
          B: Transfer without an associate degree
          C: Associate degree without transfer
          D:
            label: Vocational degree without transfer
            changes: [{ from: "147", warning: The state no longer uses this goal. }]
          E: Vocational certificate without transfer
          F: Explore careers
          G: Prepare for a new career
          H: Advance in a current career
          I: Keep a certificate or license
          J: Educational development
          K: Improve basic skills
          L: Complete a high school diploma or GED
          M: Undecided
          N: { label: Move from noncredit to credit, from: "065" }
          O: { label: Meet a four-year college's requirements, from: "065" }
          X: Unknown
        unknown: [X]
        note: D is a warning from term 147. N and O are from term 065.
        examples:
          passes: [A, O, X, { term: "065", SB14: N }, C, E, { term: "145", SB14: D }]
          warns: [D, { term: "147", SB14: D }]
          fails: [P, Y, "", { term: "063", SB14: N }, { term: "063", SB14: O }]
      SB15:
        name: enrollment status
        required: true
        codes:
          "1": First-time
          "2": First-time transfer
          "3": Returning
          "5": Continuing
          Y: Special admit
          X: Unknown
        unknown: [X]
        note: SB11 10000 requires Y, and Y without it is a warning. Both quality limits reject.
        example: "5"
        examples: { passes: ["1", "2", "3", "5", X], fails: ["4", "6", ""] }
      SB16:
        name: units earned locally
        width: 6
        required: true
        number: { max: 2000, decimals: 2 }
        example: "000000"
        examples: { passes: ["000000", "200000"], fails: ["200001", "888888", "012.50", " 01250"] }
      SB17:
        name: units earned elsewhere
        width: 6
        required: true
        number: { max: 2000, decimals: 2 }
        codes: { "888888": Not a transfer student }
        example: "000000"
        examples: { passes: ["200000", "888888"], fails: ["200001", "999999"] }
      SB18:
        name: units attempted locally
        width: 6
        required: true
        number: { max: 2000, decimals: 2 }
        example: "000000"
        examples: { passes: ["200000"], fails: ["200001", "888888"] }
      SB19:
        name: units attempted elsewhere
        width: 6
        required: true
        number: { max: 2000, decimals: 2 }
        codes: { "888888": Not a transfer student }
        example: "000000"
        examples: { passes: ["200000", "888888"], fails: ["200001", "999999"] }
      SB20:
        name: grade points earned locally
        width: 6
        required: true
        number: { max: 5000, decimals: 2 }
        example: "000000"
        examples: { passes: ["500000"], fails: ["500001", "888888"] }
      SB21:
        name: grade points earned elsewhere
        width: 6
        required: true
        number: { max: 5000, decimals: 2 }
        codes: { "888888": Not a transfer student }
        example: "000000"
        examples: { passes: ["500000", "888888"], fails: ["500001", "999999"] }
      SB22:
        name: academic standing
        required: true
        codes:
          "1": Good standing
          "3": Progress probation
          "4": Academic probation
          "5": Progress and academic probation
          "6": Progress dismissal
          "7": Academic dismissal
          "8": Progress and academic dismissal
          X: Unknown
          Y: { label: "Not applicable: too few units attempted", from: "033" }
        unknown: [X]
        note: The dictionary's "50%" means 50% or more.
        examples:
          passes: ["1", "3", "8", X, Y, { term: "033", SB22: Y }]
          fails: ["2", "9", "0", { term: "027", SB22: Y }]
      SB23:
        name: apprenticeship status
        required: true
        codes:
          "0": Not a registered apprentice
          "1": Registered apprentice
          X: Unknown
          Y: The college has no program
        unknown: [X]
        examples: { passes: ["0", "1", X, Y], fails: ["2", ""] }
      SB24:
        name: transfer center status
        required: true
        codes: { "0": Not served, "1": Served, Y: The college has no transfer center }
        examples: { passes: ["0", "1", Y], fails: [X, ""] }
      SB25: { width: 1, unused: true }
      SB26:
        name: Workforce Investment Act status
        required: true
        codes: { N: Not a participant, J: Participant }
        examples: { passes: [J, N], fails: [Y, ""] }
      SB27: { width: 1, unused: true }
      SB28: { width: 3, unused: true }
      SB29:
        like: flags
        name: ethnicities
        from: "085"
        required: true
        pattern: "[YNX][YN]{20}"
        expected: Y, N or X, then 20 letters that are each Y or N
        unknown: [XNNNNNNNNNNNNNNNNNNNN, NNNNNNNNNNNNNNNNNNNNN]
        note: Any Y is a reported ethnicity.
        example: YNNNNNNNNNNNNNNNNNNNN
        examples:
          passes: [XYYYYYYYYYYYYYYYYYYYY, NNNNNNNNNNNNNNNNNNNNN]
          fails: [NXNNNNNNNNNNNNNNNNNNN, NNNNNNNNNNNNNNNNNNNN, ""]
        positions:
          - Hispanic or Latino
          - Mexican, Mexican-American or Chicano
          - Central American
          - South American
          - Other Hispanic
          - Asian Indian
          - Chinese
          - Japanese
          - Korean
          - Laotian
          - Cambodian
          - Vietnamese
          - Filipino
          - Other Asian
          - Black or African American
          - American Indian or Alaska Native
          - Guamanian
          - Hawaiian
          - Samoan
          - Other Pacific Islander
          - White
      SB30:
        name: basic skills waiver
        from: "085"
        required: true
        codes: { N: No waiver, W: Waiver in effect }
        examples: { passes: [N, W], fails: [Y, ""] }
      SB31:
        like: personalName
        with: { none: NFN }
        name: first name
        width: 30
        fix: Enter the student's first name, or NFN if they have none.
        note: A name fails when it is blank, or three or more Xs or Ys. "Y" is a real name.
        examples: { passes: [Y, XX, XYX, NFN, José], fails: ["", XXX, yyy, YYYYYYYYYYYYYYYYYYYYYYYYYYYYYY] }
      SB32:
        like: personalName
        with: { none: NLN }
        name: last name
        width: 40
        fix: Enter the student's last name, or NLN if they have none.
        examples: { passes: [Xu, YY, O'Neil], fails: ["", YYYY, xxx] }
      SB33:
        name: parents' education
        description: One position for each of two parents or guardians.
        from: "175"
        width: 2
        required: true
        pattern: "[1-7XY]{2}"
        expected: two characters that are each 1 to 7, X or Y
        decode: '"First: " + PARENT_EDUCATION[part(value, 0, 1)] + "; second: " + PARENT_EDUCATION[part(value, 1, 2)]'
        unknown: [XX]
        example: "34"
        examples: { passes: ["17", YY, X1], fails: ["08", "1", Z1] }
      SB34:
        name: CCC id
        description: The id from the student's OpenCCC account.
        from: "185"
        checked: { from: "235" }
        width: 8
        required: true
        codes: { XXXXXXXX: None }
        pattern: '[A-Z]{3}\d{3,4}'
        expected: three capital letters and three or four digits
        unknown: [XXXXXXXX]
        protection: identifier
        note: Real ids have four digits and our copy says three, so both pass.
        example: AAA0001
        examples:
          passes: [ABC1234, ABC123, XXXXXXXX, { term: "233", SB34: "12" }]
          fails: [ABC12345, abc1234, XXXXXXX, "", { term: "235", SB34: "12" }]
      SB35:
        like: localName
        name: statewide K-12 student id
        from: "185"
        required: true
        codes: { XXXXXXXXXX: None }
        unlisted: allowed
        freeText: true
        unknown: [XXXXXXXXXX]
        protection: identifier
        fix: Enter the student's CALPADS id, or ten Xs if they have none.
        examples: { passes: ["1234567890", XXXXXXXXXX, A], fails: [""] }
      SB36:
        name: transgender status
        from: "185"
        required: true
        codes: { "0": Not transgender, "1": Transgender, "2": Declined to state, X: Unknown }
        unknown: [X]
        protection: sensitive
        examples: { passes: ["0", "2", X], fails: ["3", ""] }
      SB37:
        name: sexual orientation
        from: "185"
        required: true
        codes:
          "0": Allowed by the field check, with no meaning given
          "1": Straight
          "2": Gay or lesbian
          "3": Bisexual
          "4": Other
          "5": Declined to state
          X: Unknown
        unknown: [X]
        protection: sensitive
        note: 0 passes, as the field check says.
        example: X
        examples: { passes: ["0", "5", X], fails: ["6", ""] }
      SB38:
        like: flags
        name: expanded ethnicities
        from: "195"
        required: true
        pattern: "[YN]{194}"
        expected: 194 letters that are each Y or N
        example: NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN
        examples:
          passes: [{ term: "193", SB38: "" }]
          fails: [NNNN, { term: "195", SB38: "" }]
        positions:
          - Mexican
          - Costa Rican
          - Guatemalan
          - Honduran
          - Nicaraguan
          - Panamanian
          - Salvadoran
          - Argentinean
          - Bolivian
          - Chilean
          - Colombian
          - Ecuadorian
          - Peruvian
          - Venezuelan
          - Cuban
          - Dominican (Dominican Republic)
          - Puerto Rican
          - Spanish
          - Other Hispanic or Latino
          - Cambodian
          - Chinese
          - Filipino
          - Afghan
          - Bangladeshi
          - Burmese/Myanmar
          - Indian
          - Pakistani
          - Sri Lankan
          - Japanese
          - Korean
          - Laotian
          - Hmong
          - Indonesian
          - Other Asian
          - Taiwanese
          - Thai
          - Vietnamese
          - Guamanian or Chamorro
          - Native Hawaiian
          - Fijian
          - Other Pacific Islander
          - Samoan
          - Tongan
          - Agua Caliente Band of Cahuilla Indians
          - Alturas Indian Rancheria
          - Augustine Band of Cahuilla Indians
          - Aztec or Mixtec
          - Bear River Band
          - Berry Creek Rancheria of Maidu Indians
          - Big Lagoon Rancheria
          - Big Pine Band Paiute Tribe of the Owens Valley
          - Big Sandy Rancheria of Western Mono Indians
          - Big Valley Band of Pomo Indians
          - Bishop Paiute Tribe
          - Blue Lake Rancheria
          - Bridgeport Indian Colony
          - Buena Vista Rancheria of MeWuk Indians
          - Cabazon Band of Mission Indians
          - Cachil DeHe Band of Wintun Indians
          - Cahuilla Band of Mission Indians
          - Cahto Indian Tribe
          - California Valley Miwok Tribe
          - Campo Band of Diegueño Mission Indians
          - Capitan Grande Band of Diegueño Mission Indians (Barona and Viejas)
          - Cedarville Rancheria
          - Chemehuevi Indian Tribe
          - Cher-Ae Heights Indian Community
          - Cherokee
          - Chicken Ranch Rancheria of Me-Wuk Indians
          - Chippewa
          - Cloverdale Rancheria of Pomo Indians
          - Cold Springs Rancheria of Mono Indians
          - Colorado River Indian Tribes
          - Cortina Indian Rancheria of Wintun Indians
          - Coyote Valley Band of Pomo Indians
          - Death Valley Timbi-Sha Shoshone Tribe
          - Dry Creek Rancheria of Pomo Indians
          - Elem Indian Colony of Pomo Indians
          - Elk Valley Rancheria
          - Enterprise Rancheria of Maidu Indians
          - Ewiiaapaayp Band of Kumeyaay Indians
          - Federated Indians of Graton Rancheria
          - Fort Bidwell Indian Community
          - Fort Independence Indian Community of Paiute Indians
          - Fort Mojave Indian Tribe
          - Greenville Rancheria
          - Grindstone Indian Rancheria of Wintun
          - Guidiville Rancheria
          - Habematolel Pomo of Upper Lake
          - Hoopa Valley Tribe
          - Hopland Band of Pomo Indians
          - Inaja Band of Diegueño Mission Indians
          - Ione Band of Miwok Indians
          - Jackson Band of Miwuk Indians
          - Jamul Indian Village
          - Karuk Tribe
          - Kashia Band of Pomo Indians
          - Koi Nation of Northern
          - La Jolla Band of Luiseño Indians
          - La Posta Band of Diegueño Mission Indians
          - Lone Pine Paiute
          - Los Coyotes Band of Cahuilla & Cupeno Indians
          - Lytton Rancheria
          - Manchester Band of Pomo Indians
          - Manzanita Band of Diegueño Mission Indians
          - Mechoopda Indian Tribe of Chico Rancheria
          - Mesa Grande Band of Diegueño Mission Indians
          - Middletown Rancheria of Pomo Indians
          - Mooretown Rancheria of Maidu Indians
          - Morongo Band of Cahuilla Mission Indians
          - Navajo
          - Northfork Rancheria of Mono Indians
          - Pala Band of Luiseño Mission Indians
          - Paskenta Band of Nomlaki Indians
          - Pauma Band of Luiseño Mission Indians
          - Pechanga Band of Luiseño Mission Indians
          - Picayune Rancheria of Chukchansi Indians
          - Pinoleville Pomo Nation
          - Pit River Tribe
          - Potter Valley Tribe
          - Quartz Valley Indian Community
          - Quechan Tribe
          - Ramona Band of Cahuilla
          - Redding Rancheria
          - Redwood Valley or Little River Band of Pomo Indians
          - Resighini Rancheria
          - Rincon Band of Luiseño Mission Indians
          - Robinson Rancheria
          - Round Valley Indian Tribes, Round Valley Reservation
          - San Manuel Band of Serrano Mission Indians
          - San Pasqual Band of Diegueño Mission Indians
          - Santa Rosa Indian Community
          - Santa Rosa Band of Cahuilla Indians
          - Santa Ynez Band of Chumash Mission Indians
          - Iipay Nation of Santa Ysabel
          - Scotts Valley Band of Pomo Indians
          - Sheep Ranch Rancheria of Me-Wuk Indians
          - Sherwood Valley Rancheria of Pomo Indians
          - Shingle Springs Band of Miwok Indians, Shingle Springs Rancheria
          - Sioux
          - Soboba Band of Luiseño Indians
          - Susanville Indian Rancheria
          - Sycuan Band of the Kumeyaay Nation
          - Table Mountain Rancheria
          - Tejon Indian Tribe
          - Tolowa Dee-ni' Nation
          - Torres-Martinez Desert Cahuilla Indians
          - Tule River Indian Tribe
          - Tuolumne Band of Me-Wuk Indians
          - Twenty-Nine Palms Band of Mission Indians
          - United Auburn Indian Community
          - Upper Lake Band of Pomo Indians
          - Utu Utu Gwaitu Paiute Tribe
          - Washoe Tribe
          - Wilton Rancheria
          - Wiyot Tribe
          - Yocha Dehe Wintun Nation
          - Yurok Tribe
          - Zapotec
          - Other American Indian
          - Other Alaska Native
          - African American
          - "Subsaharan African: Ethiopian"
          - "Subsaharan African: Kenyan"
          - "Subsaharan African: Nigerian"
          - "Subsaharan African: Somali"
          - "Subsaharan African: South African"
          - "Subsaharan African: Other Subsaharan African"
          - "West Indian: Belizean"
          - "West Indian: Haitian"
          - "West Indian: Jamaican"
          - "West Indian: Other West Indian"
          - Assyrian, Syriac or Chaldean
          - Egyptian
          - Iranian or Persian
          - Iraqi
          - Israeli
          - Jordanian
          - Lebanese
          - Moroccan
          - Palestinian
          - Syrian
          - Turkish
          - Other Middle Eastern
          - Other North African
          - Armenian
          - Australian
          - Basque
          - British Isles (UK or Ireland)
          - Canadian
          - European
          - Russian
          - Ukrainian
          - Other White
      SB39:
        name: dependents
        description: The number of legal dependents under 18, then the number aged 18 or more.
        from: "235"
        width: 2
        required: true
        pattern: "[0-9AX]{2}"
        expected: two characters that are each a digit, A or X
        decode: >-
          "Under 18: " + sayDependents(part(value, 0, 1)) + "; 18 or older: " + sayDependents(part(value, 1, 2))
        unknown: [XX]
        example: "00"
        examples: { passes: [9A, XX, { term: "233", SB39: "" }], fails: [B0, "1", { term: "235", SB39: "" }] }

    links:
      school: { to: HighSchools, on: [[SB12, SCHOOL_CODE]] }

    edits:
      SB12-known-school:
        rule: A California high school's code must be in the state's table.
        source: Data Element Dictionary, SB12
        severity: error
        when: isNumber(SB12) && SB12 != "000000"
        exists: school
        message: The high school code {SB12} is not in the table of high schools.
        fix: Use the first six of the last seven digits of the school's CDS code, or its county and XXXX.
        examples:
          passes:
            - { SB12: "303030", HighSchools: [{}] }
            - { SB12: "000000", HighSchools: [{}] }
            - { SB12: 30XXXX, HighSchools: [{}] }
            - { SB12: 6XXXXX, HighSchools: [{}] }
            - { SB12: XXXXXX, HighSchools: [{}] }
            - { SB12: YYYYYY, HighSchools: [{}] }
          fails: [{ SB12: "303031", HighSchools: [{}] }]
          says: "303031"

      SB00-impossible-ssn:
        like: possibleSsn
        examples:
          passes:
            - { SB01: S, SB00: "001010001" }
            - { SB01: S, SB00: "665010001" }
            - { SB01: S, SB00: "667010001" }
            - { SB01: S, SB00: "899999999" }
            - { SB01: C, SB00: "000000000" }
          fails:
            - { SB01: S, SB00: "000123456" }
            - { SB01: S, SB00: "666123456" }
            - { SB01: S, SB00: "900123456" }
            - { SB01: S, SB00: "999123456" }
            - { SB01: S, SB00: "123004567" }
            - { SB01: S, SB00: "123450000" }
            - { SB01: S, SB00: "12345678" }
            - { SB01: S, SB00: 12345678A }
          says: "*****3456"

      SB03-age-range:
        rule: The birth date must give an age from 0 to 115.
        source: Data Element Dictionary, SB03
        severity: error
        require: oldest(SB03) >= 0 && youngest(SB03) <= 115
        message: Born {sayDate(SB03)}, the student would be {sayAge(SB03)}.
        fix: Correct the birth date, or enter 99999999 if it is unknown.
        examples:
          passes:
            - { SB03: "19101016" }
            - { SB03: "20261015" }
            - { SB03: "19101099" }
            - { SB03: "20261099" }
            - { SB03: "99999999" }
          fails: [{ SB03: "19101015" }, { SB03: "20261016" }, { SB03: "19100999" }, { SB03: "20261199" }]
          says: 116 on Oct 15, 2026

      SB09-unknown-for-credit:
        rule: Only a student with no credit enrollment should have an unknown residence.
        source: Data Element Dictionary, SB09
        severity: warning
        when: SB00 in creditStudents
        require: SB09 != "XXXXX"
        message: The residence code is XXXXX (unknown), but the student is enrolled in a credit course.
        fix: Enter the residence that was used to set the student's fees.
        examples: { passes: [{}, { SB09: XXXXX, CB04: N }], fails: [{ SB09: XXXXX }, { SB09: XXXXX, CB04: C }] }

      SB11-future-year:
        rule: The year of a diploma or degree cannot be after the term's calendar year.
        source: Data Element Dictionary, SB11
        severity: error
        when: isNumber(part(SB11, 1, 5))
        require: int(part(SB11, 1, 5)) <= yearOf(term)
        message: The education status {SB11} gives the year {part(SB11, 1, 5)}, but the term is in {yearOf(term)}.
        fix: Report the level that the student has already reached, not one that is expected.
        examples: { passes: [{ SB11: "32026" }, { SB11: 7XXXX }], fails: [{ SB11: "32027" }], says: "2027" }

      SB11-special-admit-age:
        rule: A special admit must be under 22.
        source: Data Element Dictionary, SB11
        severity: error
        when: SB11 == "10000"
        require: youngest(SB03) < 22
        message: >-
          The education status is 10000 (special admit), but the student, born {sayDate(SB03)}, is {sayAge(SB03)}.
        fix: Update the education status of a student who has left K-12, or correct the birth date.
        examples:
          passes:
            - { SB03: "20041016", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { SB03: "20041099", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { SB03: "99999999", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "263", SB03: "20040302", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "261", SB03: "20040202", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "266", SB03: "20040702", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { ageDate: 2026-10-14, SB03: "20041015", SB11: "10000", SB15: Y, SB12: YYYYYY }
          fails:
            - { SB03: "20041015", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { SB03: "20040999", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "264", SB03: "20040301", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "262", SB03: "20040201", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { term: "265", SB03: "20040701", SB11: "10000", SB15: Y, SB12: YYYYYY }
          says: is 22 on Oct 15, 2026

      SB11-special-admit-status:
        rule: A special admit's enrollment status must be Y.
        source: Data Element Dictionary, SB11
        severity: error
        when: SB11 == "10000"
        require: SB15 == "Y"
        message: The education status is 10000 (special admit), but the enrollment status is {SB15}, not Y.
        fix: For a K-12 student, report 10000 and Y. For anyone else, report neither.
        examples:
          passes: [{ SB15: Y }, { SB11: "10000", SB15: Y, SB12: YYYYYY }]
          fails: [{ SB11: "10000", SB15: "1", SB12: YYYYYY }]

      SB15-special-admit-alone:
        rule: Enrollment status Y should go with the education status of a special admit.
        source: Data Element Dictionary, SB15, the meaning of Y
        note: >-
          A warning, because the dictionary's edit runs only the other way. The state has refused a Y for disagreeing
          with SB11, but beside which value is not known.
        severity: warning
        when: SB15 == "Y"
        require: SB11 in ["10000", "21000"]
        message: The enrollment status is Y (special admit), but the education status is {SB11}, not 10000.
        fix: For a K-12 student, report 10000 and Y. For anyone else, report neither.
        examples:
          passes: [{ SB15: Y, SB11: "10000", SB12: YYYYYY }, { SB15: Y, SB11: "21000" }]
          fails: [{ SB15: Y }, { SB15: Y, SB11: XXXXX }]

      SB11-special-admit-school:
        rule: A special admit's last high school must be YYYYYY.
        source: Data Element Dictionary, SB11
        severity: error
        when: SB11 == "10000"
        require: SB12 == "YYYYYY"
        message: The education status is 10000 (special admit), but the last high school is {SB12}.
        fix: Report YYYYYY as the school of a student who is still in K-12.
        examples:
          passes: [{ SB11: "10000", SB15: Y, SB12: YYYYYY }]
          fails: [{ SB11: "10000", SB15: Y, SB12: XXXXXX }]

      SB12-not-applicable:
        rule: The last high school may be YYYYYY only for a student over 21 or a special admit.
        source: Data Element Dictionary, SB12
        severity: error
        when: SB12 == "YYYYYY"
        require: oldest(SB03) > 21 || SB11 in ["10000", "21000"]
        message: >-
          The last high school is YYYYYY (not applicable), but the student is {sayAge(SB03)} and is not a special
          admit.
        fix: Enter the school's code, its county and XXXX, or XXXXXX if it is unknown.
        examples:
          passes:
            - { SB03: "20041015", SB12: YYYYYY }
            - { SB03: "20041099", SB12: YYYYYY }
            - { SB03: "99999999", SB12: YYYYYY }
            - { SB03: "20090101", SB11: "10000", SB15: Y, SB12: YYYYYY }
            - { SB03: "20070101", SB11: "21000", SB15: Y, SB12: YYYYYY }
          fails: [{ SB03: "20041016", SB12: YYYYYY }, { SB03: "20041199", SB12: YYYYYY }]
          says: 21 on Oct 15, 2026

      SB15-first-time-with-degree:
        rule: A student with a college degree cannot be a first-time student.
        source: Data Element Dictionary, SB15
        severity: error
        when: part(SB11, 0, 1) in ["7", "8"]
        require: SB15 != "1"
        message: >-
          The enrollment status is 1 (first-time), but the education status is {SB11}
          ({sayQualification(SB11).lowerAscii()}).
        fix: >-
          Report 2 (first-time transfer) for a graduate who is new to this college, or correct the education status.
        examples:
          passes: [{ SB15: "1", SB11: "62020" }, { SB15: "2", SB11: "82020" }]
          fails: [{ SB15: "1", SB11: "72020" }, { SB15: "1", SB11: 8XXXX }]

      SB08-unknown-share:
        like: ofCreditStudents
        rule: Fewer than {limit}% of credit students may have an unknown ZIP code.
        source: Data Element Dictionary, SB08
        severity: error
        from: "127"
        share:
          where: SB08 == "XXXXXXXXX"
          atLeast: 5
          trait: have an unknown ZIP code
        fix: Fill in the missing ZIP codes from the students' addresses. Five digits and XXXX is enough.
        examples:
          passes:
            - { SB: [{ SB08: XXXXXXXXX, times: 1 }, { times: 20 }] }
            - { SB: [{ SB08: XXXXXXXXX, times: 20 }], CB04: N }
          fails: [{ SB: [{ SB08: XXXXXXXXX, times: 1 }, { times: 19 }] }]
          says: 1 of 20 credit students (5%)

      SB09-out-of-state-share:
        like: ofCreditStudents
        rule: At most {limit}% of credit students may be from out of state.
        source: Data Element Dictionary, SB09
        severity: error
        share:
          where: SB09 == "6XXXX" || inAnotherState(SB09)
          over: 20
          trait: are from out of state
        fix: Check how residence is exported. If the share is right, ask for a waiver.
        examples:
          passes: [{ SB: [{ SB09: 600NV, times: 2 }, { times: 8 }] }, { SB: [{ SB09: 8XXXX, times: 5 }, { times: 5 }] }]
          fails: [{ SB: [{ SB09: 600NV, times: 2 }, { times: 7 }] }, { SB: [{ SB09: 6XXXX, times: 2 }, { times: 7 }] }]

      SB11-unknown-share:
        like: ofCreditStudents
        rule: At most {limit}% of credit students may have an unknown education status.
        source: Data Element Dictionary, SB11
        severity: error
        share:
          where: SB11 == "XXXXX"
          over: 25
          trait: have an unknown education status
        fix: Fill in the education status from the students' applications.
        examples:
          passes: [{ SB: [{ SB11: XXXXX, times: 2 }, { times: 6 }] }, { SB: [{ SB11: 3XXXX, times: 8 }] }]
          fails: [{ SB: [{ SB11: XXXXX, times: 2 }, { times: 5 }] }]

      SB14-unknown-share:
        like: ofCreditStudents
        rule: Fewer than {limit}% of credit students may have an unknown educational goal.
        source: Data Element Dictionary, SB14
        severity: error
        from: "127"
        share:
          where: SB14 == "X"
          atLeast: 70
          trait: have an unknown educational goal
        fix: Fill in the goal from the students' applications.
        examples:
          passes: [{ SB: [{ SB14: X, times: 7 }, { times: 4 }] }]
          fails: [{ SB: [{ SB14: X, times: 7 }, { times: 3 }] }]

      SB15-continuing-share:
        like: ofCreditStudents
        rule: At least {limit}% of credit students must be continuing.
        source: Data Element Dictionary, SB15
        severity: error
        share:
          where: SB15 == "5"
          under: 50
          trait: are continuing students
        fix: Check that enrollment status is worked out afresh each term. If the share is right, ask for a waiver.
        examples:
          passes: [{ SB: [{ SB15: "3", times: 5 }, { times: 5 }] }]
          fails: [{ SB: [{ SB15: "3", times: 5 }, { times: 4 }] }]

      SB15-unknown-share:
        like: ofCreditStudents
        rule: At most {limit}% of credit students may have an unknown enrollment status.
        source: Data Element Dictionary, SB15
        severity: error
        share:
          where: SB15 == "X"
          over: 10
          trait: have an unknown enrollment status
        fix: Work out the enrollment status from each student's earlier terms.
        examples:
          passes: [{ SB: [{ SB15: X, times: 1 }, { times: 9 }] }]
          fails: [{ SB: [{ SB15: X, times: 1 }, { times: 8 }] }]

      SB22-unknown-share:
        like: ofCreditStudents
        rule: Fewer than {limit}% of credit students may have an unknown academic standing.
        source: Data Element Dictionary, SB22
        severity: error
        from: "127"
        share:
          where: SB22 == "X"
          atLeast: 50
          trait: have an unknown academic standing
        fix: Run the end-of-term academic standing process, then export again.
        examples:
          passes: [{ SB: [{ SB22: X, times: 4 }, { times: 5 }] }]
          fails: [{ SB: [{ SB22: X, times: 5 }, { times: 5 }] }]

      SB22-not-applicable-share:
        like: ofCreditStudents
        rule: Fewer than {limit}% of credit students may have the academic standing Y.
        source: Data Element Dictionary, SB22
        severity: error
        from: "127"
        share:
          where: SB22 == "Y"
          atLeast: 50
          trait: have the academic standing Y (not applicable)
        fix: >-
          Keep Y for students who are not in good standing and have attempted under 12 semester or 18 quarter units.
        examples:
          passes: [{ SB: [{ SB22: Y, times: 4 }, { times: 5 }] }]
          fails: [{ SB: [{ SB22: Y, times: 5 }, { times: 5 }] }]

      SB22-all-good-standing:
        like: ofCreditStudents
        rule: Not every credit student may be in good standing.
        source: Data Element Dictionary, SB22
        severity: error
        from: "127"
        share:
          where: SB22 == "1"
          atLeast: 100
          trait: are in good standing
        fix: Run the end-of-term academic standing process, then export again.
        examples: { passes: [{ SB: [{ SB22: "4", times: 1 }, { times: 49 }] }], fails: [{ SB: [{ times: 50 }] }] }

      SB26-participant-share:
        like: ofCreditStudents
        rule: Fewer than {limit}% of credit students may be Workforce Investment Act participants.
        source: Data Element Dictionary, SB26
        severity: error
        from: "127"
        share:
          where: SB26 == "J"
          atLeast: 3.5
          trait: are Workforce Investment Act participants
        fix: Report J only for this term's participants. If the share is right, ask for a waiver.
        examples:
          passes: [{ SB: [{ SB26: J, times: 7 }, { times: 194 }] }]
          fails: [{ SB: [{ SB26: J, times: 7 }, { times: 193 }] }]

      SB29-reported-share:
        like: ofCreditStudents
        rule: At least {limit}% of credit students should have an ethnicity reported.
        source: Data Element Dictionary, SB29
        severity: warning
        from: "085"
        share:
          where: SB29.contains("Y")
          under: 85
          trait: have an ethnicity reported
        fix: Fill in ethnicities from the students' applications.
        examples:
          passes: [{ SB: [{ SB29: XNNNNNNNNNNNNNNNNNNNN, times: 3 }, { times: 17 }] }]
          fails: [{ SB: [{ SB29: XNNNNNNNNNNNNNNNNNNNN, times: 3 }, { times: 16 }] }]

      SB33-all-unknown:
        rule: At least one student must have a parent's education reported.
        source: Data Element Dictionary, SB33
        severity: error
        from: "175"
        share:
          where: SB33 == "XX"
          atLeast: 100
          population: students
          trait: have XX (unknown) for their parents' education
        fix: Add parents' education, from the students' applications, to the export.
        examples:
          passes: [{ SB: [{ SB33: XX, times: 9 }, { SB33: XY, times: 1 }] }]
          fails: [{ SB: [{ SB33: XX, times: 10 }] }, { SB33: XX, CB04: N }]

      SB34-missing-share:
        rule: At most {limit}% of students may lack a CCC id.
        source: Data Element Dictionary, SB34
        severity: error
        from: "235"
        share:
          where: SB34 == "XXXXXXXX"
          over: 80
          population: students
          trait: have no CCC id
        fix: Add the id from each student's OpenCCC application to the export.
        examples:
          passes: [{ SB: [{ SB34: XXXXXXXX, times: 8 }, { times: 2 }] }, { term: "233", SB34: XXXXXXXX }]
          fails: [{ SB: [{ SB34: XXXXXXXX, times: 9 }, { times: 2 }] }, { SB34: XXXXXXXX, CB04: N }]
