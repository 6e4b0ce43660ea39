name: hospital
title: Naval Hospital typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "4.01"
    level: "4"
    text: Have a plan to work from another site if the hospital is damaged
    offices: [Naval Hospital]
    source: B para 4b(5)(a) (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [Naval Hospital]
    source: B paras 4b(5)(b), 4c(7)
  - id: "2.01"
    level: "2"
    text: Stage ambulances at each camp's fire department
    guidance: >-
      Bulletin 3006 gives the allocation. Be ready to support every camp and station until the storm
      is over.
    offices: [Naval Hospital]
    source: B para 4b(5)(c); B ch. 4 para 1
    outdoors: true
  - id: "2.02"
    level: "2"
    text: Answer the BEOC's LMR radio check on Zone B channel 3
    guidance: >-
      The call sign is HOSPITAL, and the alternate is channel 2. Afterwards put the radios on
      standby as the BEOC directs.
    offices: [Naval Hospital]
    source: B ch. 5 paras 1, 2b; B figure 5-1
    own_level_only: true
    command: lmr ok
  - id: "1.01"
    level: "1"
    text: Answer LMR radio checks at 0600, 1200, 1800 and 0000
    guidance: >-
      The BEOC also calls at every TCCOR change, on Zone B channel 3. Bring up all communications
      now and keep them up until it releases you.
    offices: [Naval Hospital]
    source: B ch. 5 paras 1, 2b; B figure 5-1
  - id: "1E.01"
    level: "1E"
    text: Send only hard-backed ambulances, with crews in protective gear
    guidance: Foster Gate 7 (Hospital Gate) stays open for people seeking emergency care.
    offices: [Naval Hospital]
    source: B ch. 2 paras 8b(7), 8b(10); B ch. 3 para 7
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Clear each ambulance run with the camp's CEOC, and tell the BEOC
    guidance: If the weather keeps you from a call, ask the BEOC to decide.
    offices: [Naval Hospital]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Stop ambulances in wind over 80 kt (92 mph), except for life or death
    offices: [Naval Hospital]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "AC.01"
    level: "AC"
    text: Phone a report to G-3 within 8 working hours
    guidance: The hours start when All Clear or TCCOR 4 is set.
    offices: [Naval Hospital]
    source: B para 4b(5)(d); B ch. 2 para 11d
    only_after: ["1", winds]
    deadlines: [hospital-phone]
  - id: "AC.02"
    level: "AC"
    text: Help the BEOC check its casualty figures against the hospital's
    guidance: The BEOC's merged report is due 24 hours after All Clear.
    offices: [Naval Hospital]
    source: B ch. 2 para 11b(8)
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Report damage to G-3 in writing within 24 working hours
    guidance: >-
      Facility: building number, damage, repair cost if known. Equipment: item, unit, damage, repair
      cost if known. Casualty: name, rank, service, EDIPI (DoD ID number), unit, injury,
      disposition. Never give a social security number.
    offices: [Naval Hospital]
    source: B paras 4b(5)(d), 4c(10); B ch. 2 para 11d
    only_after: ["1", winds]
    deadlines: [hospital-written]
  - id: "AC.04"
    level: "AC"
    text: Secure the radio net when the BEOC or Officer of the Day allows it
    offices: [Naval Hospital]
    source: B figure 5-1
    only_after: ["1", winds]
