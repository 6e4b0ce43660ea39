name: commstrat
title: COMMSTRAT typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "3.01"
    level: "3"
    text: Publish the warnings, what to do at once, and which areas are at risk
    guidance: >-
      Use the command's web sites and social media, and keep them current until the storm is over.
    offices: [COMMSTRAT]
    source: B para 4b(2)(g) (the level is this project's reading)
  - id: "3.02"
    level: "3"
    text: Agree with AFN what its radio and television will say
    offices: [COMMSTRAT]
    source: B para 4b(2)(g) (the level is this project's reading)
  - id: "2.01"
    level: "2"
    text: Post a 24-hour COMMSTRAT watch; give the BEOC its location and phones
    guidance: >-
      The Officer of the Day can take the details. Only the Typhoon Watch Team may release this
      watch.
    offices: [COMMSTRAT]
    source: B ch. 2 para 5e(3)
