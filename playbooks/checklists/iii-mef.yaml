name: iii-mef
title: III MEF typhoon checklist
source: Bulletin 3000 (2023), cited as B
measures:
  - id: "4.01"
    level: "4"
    text: Check and source the people and equipment that Bulletin 3006 asks for
    offices: [G-1, G-4]
    source: B paras 4b(1)(a)2, 4b(1)(c) (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Open the Battle Center's communication nets
    offices: [Battle Center]
    source: B ch. 2 para 4e
  - id: "3.02"
    level: "3"
    text: Warn the jungle training center (JWTC), and get ready to evacuate it
    guidance: Evacuate it only if that is judged necessary. Pass it every later TCCOR too.
    offices: [3d Marine Division G-3]
    source: B para 4b(1)(d); B ch. 2 para 4f
    outdoors: true
  - id: "3.03"
    level: "3"
    text: Send Marine Forces Pacific the aircraft, training impact and generals' movement reports
    guidance: >-
      They are the major commands' aircraft evacuation and hangaring reports, operations and
      training impact statements, and general officer movement reports. Merge and send other reports
      as higher headquarters asks.
    offices: [G-3]
    source: B para 4b(1)(b) (the level is this project's reading)
  - id: "3.04"
    level: "3"
    text: Be ready to supply storm rations from training stock, and fund their replacement
    offices: [Food Service Officer]
    source: B ch. 4 para 3c(2) (the level is this project's reading)
  - id: "2.01"
    level: "2"
    text: Answer the BEOC's LMR radio check on Zone B channel 3
    guidance: The call sign is MEF, and the alternate is channel 2.
    offices: [Battle Center]
    source: B figure 5-1
    own_level_only: true
    command: lmr ok
  - id: "1.01"
    level: "1"
    text: Answer LMR radio checks at 0600, 1200, 1800 and 0000
    guidance: The BEOC also calls at every TCCOR change, on Zone B channel 3.
    offices: [Battle Center]
    source: B ch. 5 para 1; B figure 5-1
  - id: "1.02"
    level: "1"
    text: Merge the head counts of the base and every major command (2 hours; 0800 if set at night)
    guidance: If the level is set from 2200 to 0600, the count starts at 0600 and is due by 0800.
    offices: [G-1]
    source: B paras 4b(1)(a)3, 4c(3)
    deadlines: [accountability-merged]
  - id: "1.03"
    level: "1"
    text: Once the count is complete, report it to MARFORPAC and MCICOM by AMHS
    guidance: >-
      They are Marine Forces Pacific and Marine Corps Installations Command. AMHS is the official
      message system.
    offices: [Battle Center]
    source: B para 4c(3)(c)
  - id: "1R.01"
    level: 1R
    text: Merge the fresh head counts of the base and every major command (2 hours; 0800 if set at night)
    guidance: If the level is set from 2200 to 0600, the count starts at 0600 and is due by 0800.
    offices: [G-1]
    source: B paras 4b(1)(a)3, 4c(3)
    deadlines: [accountability-merged]
    if_skipped: true
  - id: "1R.02"
    level: 1R
    text: Once the fresh count is complete, report it to MARFORPAC and MCICOM by AMHS
    guidance: >-
      They are Marine Forces Pacific and Marine Corps Installations Command. AMHS is the official
      message system.
    offices: [Battle Center]
    source: B para 4c(3)(c)
    if_skipped: true
  - id: "1R.03"
    level: 1R
    text: Pass the base's Post Tropical Cyclone Report to U.S. Forces Japan
    guidance: The base has 24 hours from 1R to send it to you.
    offices: [Battle Center]
    source: B para 4b(2)(b)11
    if_skipped: true
  - id: "SW.01"
    level: SW
    text: Deliver storm rations to camps that ask, as soon as the roads are declared safe
    guidance: >-
      Note the quantity, packing date and inspection date first, and keep the rations dry on the
      way.
    offices: [3d MLG G-4]
    source: B ch. 4 para 3c(4) (the level is this project's reading)
    only_after: [winds]
    outdoors: true
    until: AC
  - id: "AC.01"
    level: AC
    text: Pass the base's merged damage and casualty report to U.S. Forces Japan
    guidance: The base has 24 hours to send it to you.
    offices: [Battle Center]
    source: B para 4c(10)
    only_after: ["1", winds]
  - id: "AC.02"
    level: AC
    text: Deliver any storm rations still wanted, and take back unopened cases
    guidance: Only camps that ask are supplied. Take back full cases only.
    offices: [3d MLG G-4]
    source: B ch. 4 para 3c(4) (the level is this project's reading)
    only_after: [winds]
    outdoors: true
  - id: "AC.03"
    level: AC
    text: Report the cases of storm rations eaten to III MEF and the base
    offices: [3d MLG G-4]
    source: B ch. 4 para 3c(4)(h) (the level is this project's reading)
    only_after: [winds]
