name: g-6
title: G-6 (communications) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "4.01"
    level: "4"
    text: Keep the typhoon communication plan current with G-3
    guidance: >-
      Use unclassified e-mail first, phone second and LMR radio third. Zone A is for a unit's own
      staff, Zone B for Marine Corps units and Zone C for other services. The BEOC is on Zone B
      channel 3; the alternate is channel 2.
    offices: [G-6]
    source: B ch. 2 para 3a(3); B para 4b(2)(d)1; B ch. 5 paras 1, 2
  - id: "4.02"
    level: "4"
    text: Keep the typhoon warning page of the online phone book current
    guidance: Agree its content with G-3.
    offices: [G-6]
    source: B para 4b(2)(d)4 (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [G-6]
    source: B paras 4b(2)(d)5, 4c(7)
  - id: "3.02"
    level: "3"
    text: Be ready to report every communications or network outage to the BEOC
    guidance: This holds until the storm is over.
    offices: [3d Network Battalion]
    source: B para 4b(6) (the level is this project's reading)
  - id: "2.01"
    level: "2"
    text: Check all nets, then put equipment on standby as the BEOC directs
    guidance: >-
      The LMR radio check is on Zone B channel 3 (BUSMC3 or MCIPAC3); the alternate is channel 2.
    offices: [G-6]
    source: B ch. 5 paras 1, 2b; B figure 5-1
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Bring up all communications and keep them up until the BEOC says stop
    guidance: >-
      LMR radio checks run at 0600, 1200, 1800 and 0000, and at every TCCOR change, until All Clear
      or TCCOR 4.
    offices: [G-6]
    source: B ch. 5 para 1
  - id: "1C.01"
    level: "1C"
    text: Send repair crews to the Foster and Courtney main telephone exchanges
    guidance: One team goes to each camp.
    offices: [G-6, Communications Repair Teams]
    source: B ch. 3 para 9; B figure 3-1
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.02"
    level: "1C"
    text: Give each repair crew 2 days of MREs
    offices: [G-6, Communications Repair Teams]
    source: B ch. 3 para 9
    outdoors: true
    only_before: [1E, 1R]
  - id: "1E.01"
    level: "1E"
    text: Keep repair crews in unless life, limb or eyesight is at stake
    guidance: Anyone who must go out wears helmet, goggles and upper body armor.
    offices: [G-6, Communications Repair Teams]
    source: B ch. 3 paras 1b, 1c, 9
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Be ready to repair damaged communications lines and equipment
    offices: [G-6, Communications Repair Teams]
    source: B para 4b(2)(d)3 (the level is this project's reading)
  - id: "1R.02"
    level: "1R"
    text: Be ready to provide or arrange communications for disaster relief
    offices: [G-6]
    source: B para 4b(2)(d)2 (the level is this project's reading)
  - id: "AC.01"
    level: "AC"
    text: Set up HF radio only if e-mail, phone and LMR radio have all failed
    guidance: High frequency (HF) radio is the fallback, and goes up only after All Clear.
    offices: [G-6]
    source: B ch. 5 para 1
    only_after: [winds]
  - id: "AC.02"
    level: "AC"
    text: Secure the nets when the BEOC or Officer of the Day allows it
    offices: [G-6]
    source: B ch. 5 para 1; B figure 5-1
    only_after: ["1", winds]
