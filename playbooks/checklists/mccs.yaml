name: mccs
title: Marine Corps Community Services (MCCS) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [MCCS]
    source: B paras 4b(2)(i)1, 4c(7)
  - id: "1.01"
    level: "1"
    text: Agree with camp commanders which nonessential services to stop now
    guidance: The rest stop at TCCOR 1C.
    offices: [MCCS]
    source: B paras 4b(2)(i)2, 4b(3)(e); B ch. 2 para 6
    until: 1C
  - id: "1.02"
    level: "1"
    text: Decide which staff to release early
    guidance: >-
      People may be let go to look after children sent home from school, or as the command directs.
    offices: [MCCS]
    source: B para 4c(8)(a)
    until: 1C
  - id: "1C.01"
    level: "1C"
    text: Close exchanges, clubs, restaurants, snack bars and recreation
    guidance: >-
      Work with camp commanders to stop every remaining nonessential service, including shops and
      gas stations. Exchanges close unless told otherwise.
    offices: [MCCS]
    source: B paras 4b(2)(i)2, 4b(3)(f); B ch. 2 para 7c(2); B enclosure 2
    until: SW
  - id: "1C.02"
    level: "1C"
    text: Release all nonessential staff now
    guidance: They stay indoors. Teleworkers go to their approved site if it is safe.
    offices: [MCCS]
    source: B para 4c(8)(b); B ch. 2 paras 7a(1), 7a(2)
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.03"
    level: "1C"
    text: Show each closed service as administratively closed in MCOP
    guidance: >-
      Use this status for closures that were ordered, never for damage or other loss of readiness.
    offices: [MCCS]
    source: B para 4c(7)(a)2; B enclosure 9
  - id: "1E.01"
    level: "1E"
    text: Keep services closed and staff in quarters or shelter
    offices: [MCCS]
    source: B ch. 2 paras 8, 8b(5)
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Keep nonessential services closed until All Clear
    guidance: During 1R, only emergency personnel may leave quarters.
    offices: [MCCS]
    source: B ch. 2 paras 9a, 9b
    until: AC
  - id: "SW.01"
    level: "SW"
    text: Have staff released for the storm back at work within 2 hours
    guidance: >-
      Their command may direct otherwise. Anyone blocked by a hazard calls their supervisor at once.
      Weigh hazards, mission, hours left in the day and where people live; schools and child care
      may still be shut. Contractors ask their employer or contracting office.
    offices: [MCCS]
    source: B para 4c(9)
    own_level_only: true
    only_after: ["1", winds]
  - id: "AC.01"
    level: "AC"
    text: Have staff back at work within 2 hours, or for their next normal shift
    guidance: >-
      Outside normal hours they come in for their usual shift. The 2 hours run from Storm Watch if
      that came first, and their command may direct otherwise.
    offices: [MCCS]
    source: B para 4c(9); B ch. 2 para 11
    only_after: ["1", winds]
  - id: "AC.02"
    level: "AC"
    text: Resume normal services and update their status in MCOP
    guidance: Take care with outdoor activities.
    offices: [MCCS]
    source: B ch. 2 para 11; B para 4c(7)(a)2
    only_after: ["1", winds]
