define:
  # Each college's first quarter on PeopleSoft (ctcLink), from STUDENT's Appendix D.
  GO_LIVE:
    "010": B904 # Peninsula College
    "020": C122 # Grays Harbor College
    "030": B903 # Olympic College
    "040": C122 # Skagit Valley College
    "050": C122 # Everett Community College
    "062": C013 # Seattle Central College
    "063": C013 # North Seattle College
    "064": C013 # South Seattle College
    "070": C123 # Shoreline Community College
    "080": C122 # Bellevue College
    "090": C013 # Highline College
    "100": C122 # Green River College
    "110": B904 # Pierce College
    "120": C013 # Centralia College
    "130": B903 # Lower Columbia College
    "140": B902 # Clark College
    "150": C013 # Wenatchee Valley College
    "160": C124 # Yakima Valley College
    "171": B562 # Spokane Community College
    "172": B562 # Spokane Falls Community College
    "180": C122 # Big Bend Community College
    "190": C124 # Columbia Basin College
    "200": C124 # Walla Walla Community College
    "210": C122 # Whatcom Community College
    "220": B562 # Tacoma Community College
    "230": C013 # Edmonds College
    "240": C124 # South Puget Sound Community College
    "250": C122 # Bellingham Technical College
    "260": C123 # Lake Washington Institute of Technology
    "270": C123 # Renton Technical College
    "280": C124 # Bates Technical College
    "290": C124 # Clover Park Technical College
    "300": B904 # Cascadia College
  # Before that quarter, its records come from the legacy system and follow its rules.
  onPeopleSoft: college in GO_LIVE && since(GO_LIVE[college])

  SERVICE_AREAS:
    "010": "01" # Peninsula College
    "020": "02" # Grays Harbor College
    "030": "01" # Olympic College
    "040": "03" # Skagit Valley College
    "050": "04" # Everett Community College
    "062": "05" # Seattle Central College
    "063": "05" # North Seattle College
    "064": "05" # South Seattle College
    "065": "05" # Seattle Vocational Institute
    "070": "05" # Shoreline Community College
    "080": "05" # Bellevue College
    "090": "05" # Highline College
    "100": "05" # Green River College
    "110": "06" # Pierce College
    "120": "02" # Centralia College
    "130": "07" # Lower Columbia College
    "140": "07" # Clark College
    "150": "08" # Wenatchee Valley College
    "160": "09" # Yakima Valley College
    "171": 12 # Spokane Community College
    "172": 12 # Spokane Falls Community College
    "180": "08" # Big Bend Community College
    "190": 11 # Columbia Basin College
    "200": 10 # Walla Walla Community College
    "210": "03" # Whatcom Community College
    "220": "06" # Tacoma Community College
    "230": "04" # Edmonds College
    "240": "02" # South Puget Sound Community College
    "250": "03" # Bellingham Technical College
    "260": "05" # Lake Washington Institute of Technology
    "270": "05" # Renton Technical College
    "280": "06" # Bates Technical College
    "290": "06" # Clover Park Technical College
    "300": "05" # Cascadia College
  EASTERN_COUNTIES: ["01", "10", "26", "33", "38"]
  SKAMANIA: '"30"'
  # The areas that a student could be in, the usual one first. Clark and Spokane have two until the county is known.
  serviceAreas(county): >-
    !(college in SERVICE_AREAS) ? []
    : college == "140" && since("A781") ? (county == "" ? ["07", "09"] : county == SKAMANIA ? ["09"] : ["07"])
    : college.startsWith("17") ? (county == "" ? ["12", "10"] : county in EASTERN_COUNTIES ? ["10"] : ["12"])
    : [SERVICE_AREAS[college]]

shapes:
  county:
    like: code
    codes:
      "01": Adams County
      "02": Asotin County
      "03": Benton County
      "04": Chelan County
      "05": Clallam County
      "06": Clark County
      "07": Columbia County
      "08": Cowlitz County
      "09": Douglas County
      10: Ferry County
      11: Franklin County
      12: Garfield County
      13: Grant County
      14: Grays Harbor County
      15: Island County
      16: Jefferson County
      17: King County
      18: Kitsap County
      19: Kittitas County
      20: Klickitat County
      21: Lewis County
      22: Lincoln County
      23: Mason County
      24: Okanogan County
      25: Pacific County
      26: Pend Oreille County
      27: Pierce County
      28: San Juan County
      29: Skagit County
      30: Skamania County
      31: Snohomish County
      32: Spokane County
      33: Stevens County
      34: Thurston County
      35: Wahkiakum County
      36: Walla Walla County
      37: Whatcom County
      38: Whitman County
      39: Yakima County
