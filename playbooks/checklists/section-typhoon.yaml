name: section-typhoon
title: Every staff section's typhoon checklist
source: Bulletin 3000 (2023), cited as B
id_prefix: S
measures:
  - id: "5.01"
    level: "5"
    text: Tell all your people that TCCOR 5 is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "4.01"
    level: "4"
    text: Tell all your people that TCCOR 4 is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "3.01"
    level: "3"
    text: Tell all your people that TCCOR 3 is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "2.01"
    level: "2"
    text: Tell all your people that TCCOR 2 is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Tell all your people that TCCOR 1 is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "1C.01"
    level: 1C
    text: Tell all your people that TCCOR 1C is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "1E.01"
    level: 1E
    text: Tell all your people that TCCOR 1E is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "1R.01"
    level: 1R
    text: Tell all your people that TCCOR 1R is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "SW.01"
    level: SW
    text: Tell all your people that Storm Watch is set
    offices: [Every Section]
    source: B para 4c(1)
    own_level_only: true
  - id: "AC.01"
    level: AC
    text: "Tell all your people that the storm is over: All Clear, or back to 4 or 5"
    offices: [Every Section]
    source: B para 4c(1)
