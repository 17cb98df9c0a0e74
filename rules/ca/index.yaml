name: California
state: CA

include:
  - definitions.yaml
  - shapes.yaml
  - templates.yaml
  - sb.yaml
  - sx.yaml
  - cb.yaml
  - xb.yaml
  - xf.yaml
  - xe.yaml
  - sc.yaml
  - cw.yaml
  - sd.yaml
  - se.yaml
  - sg.yaml
  - ss.yaml
  - sv.yaml
  - sy.yaml
  - sa.yaml
  - vr.yaml
  - si.yaml
  - eb.yaml
  - tx.yaml
  - sn.yaml
  - sp.yaml
  - sf.yaml
  - fa.yaml
  - sl.yaml
  - aa.yaml
  - cc.yaml
  - ej.yaml
  - master-courses.yaml
  - high-schools.yaml
  - top-codes.yaml

collections:
  ca-term:
    name: California term files
    description: Students, enrollments, courses, sections and program participation, due after each term.
    records: [SB, SX, CB, XB, XF, XE, SC, CW, SD, SE, SG, SS, SV, SY, SA, VR, SI, EB, TX]
    requiredFiles: [SB, SX, CB, XB]
    terms: '\d\d[1-8]'
    exampleTerm: "267"

  ca-annual:
    name: California annual files
    description: Awards, financial aid, nursing, placement and the college calendar, due once a year.
    records: [SN, SP, SF, FA, SL, AA, CC, SI, SB, TX]
    requiredFiles: []
    terms: '\d\d0'
    exampleTerm: "260"

  ca-employee:
    name: California employee census
    description: Employees and their assignments at the fall census.
    records: [EB, EJ, TX]
    requiredFiles: []
    terms: '\d\d9'
    exampleTerm: "269"
