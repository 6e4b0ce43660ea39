name: pmo
title: Provost Marshal (PMO) and fire services typhoon checklist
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
    offices: [PMO, Fire and Emergency Services]
    source: B paras 4b(2)(b)7, 4c(7)
  - id: "3.02"
    level: "3"
    text: Keep fire stations on standby for fire, ambulance and emergency calls
    guidance: This holds at every level of the storm.
    offices: [Fire and Emergency Services]
    source: B ch. 3 para 7
  - id: "2.01"
    level: "2"
    text: Post a 24-hour PMO watch; give the BEOC its location and phones
    guidance: >-
      The Officer of the Day can take the details. Only the Typhoon Watch Team may release this
      watch.
    offices: [PMO]
    source: B ch. 2 para 5e(3)(b)
  - id: "2.02"
    level: "2"
    text: Post a 24-hour fire service watch; give the BEOC its location and phones
    guidance: >-
      The Officer of the Day can take the details. Only the Typhoon Watch Team may release this
      watch.
    offices: [Fire and Emergency Services]
    source: B ch. 2 para 5e(3)(d)
  - id: "2.03"
    level: "2"
    text: Answer the BEOC's LMR radio check on Zone B channel 3
    guidance: The call sign is FIRE CHIEF, and the alternate is channel 2.
    offices: [Fire and Emergency Services]
    source: B figure 5-1
    own_level_only: true
    command: lmr ok
  - id: "1.01"
    level: "1"
    text: Be ready to direct traffic as people leave the bases
    guidance: Expect a surge as soon as TCCOR 1 is announced.
    offices: [PMO]
    source: B para 4b(2)(b)9
    outdoors: true
  - id: "1.02"
    level: "1"
    text: Bring up all communications and keep them up until the BEOC says stop
    guidance: >-
      Use e-mail first, phone second and LMR radio third. The BEOC is on Zone B channel 3; the
      alternate is channel 2. The Fire Chief is a station on that net; PMO comes up as required.
    offices: [PMO, Fire and Emergency Services]
    source: B ch. 3 paras 7, 8; B ch. 5 paras 1, 2b
  - id: "1.03"
    level: "1"
    text: Answer LMR radio checks at 0600, 1200, 1800 and 0000
    guidance: The BEOC also calls at every TCCOR change, on Zone B channel 3.
    offices: [Fire and Emergency Services]
    source: B ch. 5 para 1; B figure 5-1
  - id: "1C.01"
    level: "1C"
    text: Keep the storm gates open, with at least 2 Marines on each
    guidance: >-
      They are Gate 1 at Schwab, Hansen, Courtney, McTureous, Lester and Futenma; Gate 2 at Kinser;
      and Foster's Gates 3 (Firehouse), 6A (Fort Buckner), 7 (Hospital) and 10 (North Towers).
    offices: [PMO]
    source: B para 4b(2)(b)10; B enclosure 10 para 1
    own_level_only: true
  - id: "1C.02"
    level: "1C"
    text: Close and secure every gate that is not a storm gate
    guidance: Closed gates are left unmanned. Traffic or an emergency may change which ones close.
    offices: [PMO]
    source: B enclosure 10 para 1
    command: gates set
  - id: "1C.03"
    level: "1C"
    text: Close the Pass and ID offices at Hansen and Foster
    offices: [PMO]
    source: B enclosure 10 para 1
  - id: "1C.04"
    level: "1C"
    text: Be ready to keep police operations going through 1C, 1E and 1R
    guidance: At 1C, emergency vehicles need no CEOC approval to move.
    offices: [PMO]
    source: B ch. 3 para 8; B ch. 2 para 7c(3)
  - id: "1E.01"
    level: "1E"
    text: Man each storm gate with at least 2 Marines and 2 ways to call in
    guidance: >-
      For example, a phone and a radio. At least one gate per facility must stay working. The storm
      gates are Gate 1 at Schwab, Hansen, Courtney, McTureous, Lester and Futenma; Gate 2 at Kinser;
      and Foster's Gates 3 (Firehouse), 6A (Fort Buckner), 7 (Hospital) and 10 (North Towers).
    offices: [PMO]
    source: B ch. 2 para 8b(9); B para 4b(2)(b)10; B enclosure 10 para 2
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Shut the storm gates to all but authorized emergency traffic
    guidance: >-
      Authority comes from the Commanding General, Futenma's commanding officer or their delegates.
      Other gates stay locked and unmanned, and the Hansen and Foster pass offices stay shut.
    offices: [PMO]
    source: B ch. 2 para 8b(11); B enclosure 10 para 2
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Keep Foster Gate 7 (Hospital Gate) open and manned for emergency care
    offices: [PMO]
    source: B ch. 2 para 8b(10); B enclosure 2
    own_level_only: true
  - id: "1E.04"
    level: "1E"
    text: Keep sentries on any gate that cannot be locked
    offices: [PMO]
    source: B ch. 2 para 8b(9)
    own_level_only: true
  - id: "1E.05"
    level: "1E"
    text: Clear each vehicle movement with the CEOC, and tell the BEOC
    guidance: >-
      Only ambulances, and tactical or Facilities vehicles of 3 tons or more that are hard-backed or
      stripped of canvas, may move.
    offices: [PMO, Fire and Emergency Services]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.06"
    level: "1E"
    text: Stop all wheeled vehicles in wind over 80 kt (92 mph), except for life or death
    offices: [PMO, Fire and Emergency Services]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.07"
    level: "1E"
    text: Ask the BEOC to decide on any call the weather keeps you from answering
    offices: [PMO, Fire and Emergency Services]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.08"
    level: "1E"
    text: Have a chief officer weigh the risk of each call before sending a crew
    guidance: >-
      The chief picks suitable vehicles together with the proper authority. Response is limited to
      hard-backed ambulances and crews in protective gear.
    offices: [Fire and Emergency Services]
    source: B ch. 2 para 8b(7); B ch. 3 para 7
    own_level_only: true
  - id: "1E.09"
    level: "1E"
    text: Report each fire alarm response at once to Facilities and the CEOC
    guidance: >-
      The duty fire chief may answer alarms without asking first. At Facilities, tell the
      Maintenance Operations Center.
    offices: [Fire and Emergency Services]
    source: B ch. 6 para 7b
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Be ready to keep at least 2 Marines on each storm gate through 1R
    guidance: >-
      They are Gate 1 at Schwab, Hansen, Courtney, McTureous, Lester and Futenma; Gate 2 at Kinser;
      and Foster's Gates 3 (Firehouse), 6A (Fort Buckner), 7 (Hospital) and 10 (North Towers).
    offices: [PMO]
    source: B para 4b(2)(b)10; B ch. 3 para 8; B enclosure 10
    own_level_only: true
