name: g-1
title: G-1 (manpower) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "4.01"
    level: "4"
    text: Send staff sections the steps for opening a Marine Online account
    guidance: Accountability is taken in Marine Online, so it must hold 100 percent of the force.
    offices: [G-1]
    source: B para 4b(2)(a)2 (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [G-1]
    source: B paras 4b(2)(a)5, 4c(7)
  - id: "1.01"
    level: "1"
    text: Collect every section's accountability in Marine Online
    guidance: >-
      Count active duty, civilians and contractors of Headquarters and Support Battalion and of
      Futenma's headquarters squadron. Master labor contract and local national staff are left out;
      supervisors are encouraged to count them for their own use.
    offices: [G-1]
    source: B para 4c(3)
  - id: "1.02"
    level: "1"
    text: Report accountability to the BEOC and III MEF (2 hours; 0800 if set at night)
    guidance: >-
      Give the Marine Online figures to the Typhoon Watch Officer or Officer of the Day, and to the
      III MEF Battle Center. If the level is set from 2200 to 0600, start at 0600 and report by
      0800.
    offices: [G-1]
    source: B paras 4b(2)(a)3, 4c(3)
    deadlines: [accountability-total]
  - id: "1R.01"
    level: "1R"
    text: Collect a fresh count from every section in Marine Online
    guidance: Count the same active duty, civilian and contractor personnel as at TCCOR 1.
    offices: [G-1]
    source: B para 4c(3)
    if_skipped: true
  - id: "1R.02"
    level: "1R"
    text: Report the new count to the BEOC and III MEF (2 hours; 0800 if set at night)
    guidance: >-
      It goes to the Typhoon Watch Officer or Officer of the Day, and to the III MEF Battle Center.
      If the level is set from 2200 to 0600, start at 0600 and report by 0800. If the storm never
      reached 1E, no further count is due at Storm Watch or All Clear.
    offices: [G-1]
    source: B paras 4b(2)(a)4, 4c(3)
    deadlines: [accountability-total]
    if_skipped: true
