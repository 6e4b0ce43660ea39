name: beoc-typhoon
title: BEOC typhoon checklist
source: Bulletin 3000 (2023), cited as B
measures:
  - id: "5.01"
    level: "5"
    text: Pass TCCOR 5 to all camps and sections
    guidance: >-
      Destructive winds could arrive within 96 hours. Okinawa seldom uses this level, and only out
      of season.
    offices: [G-3, OOD]
    source: B para 4c(1); B ch. 2 para 2
    own_level_only: true
  - id: "4.01"
    level: "4"
    text: Pass TCCOR 4 to all camps and sections
    guidance: >-
      Destructive winds could arrive within 72 hours. This is the lowest level from 1 June to 30
      November.
    offices: [G-3, OOD]
    source: B para 4c(1); B ch. 2 para 3
    own_level_only: true
  - id: "4.02"
    level: "4"
    text: Be ready to run every phase of the typhoon plan and open the BEOC
    guidance: After a major typhoon the BEOC coordinates the recovery.
    offices: [G-3]
    source: B ch. 2 para 3a(1)(a); B para 4b(2)(b)4
  - id: "4.03"
    level: "4"
    text: Keep the typhoon status updates current
    guidance: >-
      Address track updates and TCCOR changes to the Commanding General, with copies to the typhoon
      distribution lists.
    offices: [G-3]
    source: B ch. 2 paras 3a(1)(b), 12a
  - id: "4.04"
    level: "4"
    text: Attend the 18th Wing Strike meeting whenever one is called
    offices: [G-3]
    source: B para 4b(2)(b)5
    outdoors: true
  - id: "4.05"
    level: "4"
    text: Set and publish how to claim for typhoon damage
    offices: [Staff Judge Advocate]
    source: B para 4b(2)(f) (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Tell key personnel and every camp commander that TCCOR 3 is set
    guidance: >-
      Spread the word as widely as you can. G-3 sees that the island-wide AtHoc alert comes from
      emergency management or another named sender. G-3 acts in working hours, the Officer of the
      Day (OOD) outside them.
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(1); B para 4c(1); B ch. 5 para 4a
    own_level_only: true
  - id: "3.02"
    level: "3"
    text: Send higher headquarters the TCCOR 3 message (AMHS) and e-mail
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(2)
    own_level_only: true
  - id: "3.03"
    level: "3"
    text: Open and test the typhoon chat; send key personnel the login details
    guidance: >-
      Name the platform and the room address. Choose Teams or ChatSurfer by what the watch standers
      can reach; ChatSurfer is preferred if anyone is outside the Marine Corps network.
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(3); B para 4b(2)(b)6; B ch. 5 para 3
    deadlines: [chat-link]
  - id: "3.04"
    level: "3"
    text: Post the storyboard and forecast in the typhoon chat
    guidance: The chat may then be secured until TCCOR 2.
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(3)
    own_level_only: true
  - id: "3.05"
    level: "3"
    text: Write each significant event in the OOD logbook
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(4)
    own_level_only: true
  - id: "3.06"
    level: "3"
    text: Enter TCCOR 3 in MCOP, the common operating picture
    guidance: Show both the level directed and the level achieved.
    offices: [G-3, OOD]
    source: B ch. 2 para 4a(5); B para 4c(7)(a)1
    own_level_only: true
  - id: "3.07"
    level: "3"
    text: Open the typhoon as an incident in MCOP
    guidance: The base makes this entry for all its camps. MCAS Futenma makes its own.
    offices: [G-3, OOD]
    source: B enclosure 9 (the level is this project's reading)
  - id: "3.08"
    level: "3"
    text: Send the Typhoon Watch Team to G-3 Current Operations for its brief
    guidance: The current operations officer gives the brief.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 4b
    outdoors: true
  - id: "3.09"
    level: "3"
    text: Have PMO and Fire each name someone to watch chat and report in MCOP
    offices: [G-3]
    source: B para 4b(2)(b)7
  - id: "3.10"
    level: "3"
    text: Have the chapels ready to serve as shelters if a camp commander asks
    guidance: Be ready to support emergency response personnel too.
    offices: [Chaplain]
    source: B para 4b(2)(h) (the level is this project's reading)
  - id: "2.01"
    level: "2"
    text: Tell key personnel and every camp commander that TCCOR 2 is set
    guidance: >-
      Spread the word as widely as you can. G-3 sees that the island-wide AtHoc alert comes from
      emergency management or another named sender. The alert reaches you from Kadena weather.
    offices: [G-3, OOD]
    source: B ch. 2 paras 4a(1), 5a(1); B para 4c(1); B ch. 5 para 4a
    own_level_only: true
  - id: "2.02"
    level: "2"
    text: Open the LMR radio net, check every station once, then secure the net
    guidance: >-
      Use base stations on Zone B channel 3, shown as BUSMC3 or MCIPAC3 (also BMCIPAC3). The
      alternate is channel 2. The net stays secured until TCCOR 1.
    offices: [G-3, OOD]
    source: B ch. 2 para 5a(2); B para 4b(2)(b)8; B ch. 5 para 2b
    own_level_only: true
  - id: "2.03"
    level: "2"
    text: Warn the OOD and Typhoon Watch Team to be ready to stand up at TCCOR 1
    guidance: >-
      Give them the current level. At TCCOR 1 the team takes the watch in the BEOC, and the OOD
      supports it until 1C.
    offices: [G-3, OOD]
    source: B ch. 2 para 5a(3)
    own_level_only: true
  - id: "2.04"
    level: "2"
    text: Send higher headquarters the TCCOR 2 message (AMHS) and e-mail
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [G-3, OOD]
    source: B ch. 2 paras 4a(2), 5a(5)
    own_level_only: true
  - id: "2.05"
    level: "2"
    text: Post the storyboard and forecast in chat; watch it from 0700 to 1700
    guidance: Check that the chat works and that key personnel have the login details.
    offices: [G-3, OOD]
    source: B ch. 2 paras 4a(3), 5a(1), 5a(6)
    own_level_only: true
  - id: "2.06"
    level: "2"
    text: Log in to the typhoon chat and post the Watch Chief's phone and e-mail
    guidance: Keep watching the chat from then on.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 5b
  - id: "2.07"
    level: "2"
    text: Chase each CEOC until all its equipment and personnel are staged
    guidance: >-
      This falls to the Typhoon Watch Chief. Bulletin 3006 lists what each camp needs. No camp may
      report TCCOR 2 attained before then.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 5b
    outdoors: true
  - id: "2.08"
    level: "2"
    text: Confirm the watch team can reach the III MEF operations center
    guidance: The order calls for full connectivity at this level.
    offices: [Typhoon Watch Team]
    source: B enclosure 2
  - id: "2.09"
    level: "2"
    text: Record the location and phone numbers of the five section watches
    guidance: >-
      Facilities Maintenance, PMO, Motor Transport, Fire and Emergency Services, and COMMSTRAT
      (public information) each owe you these. Only the Typhoon Watch Team may release their
      watches.
    offices: [G-3, OOD]
    source: B ch. 2 para 5e(3)
  - id: "2.10"
    level: "2"
    text: Write each significant event in the OOD logbook
    offices: [G-3, OOD]
    source: B ch. 2 paras 4a(4), 5a(1)
    own_level_only: true
  - id: "2.11"
    level: "2"
    text: Enter TCCOR 2 in MCOP now, and again when all have attained it
    guidance: >-
      MCOP is the common operating picture. Make the second entry once every camp and section
      confirms its measures are done.
    offices: [G-3, OOD]
    source: B ch. 2 para 5a(4)
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Report to the BEOC and take over the watch from the OOD
    guidance: >-
      The Watch Officer and Watch Chief go to building 1C, Camp Foster. The two duty clerks stay on
      with the team, and the OOD supports until TCCOR 1C. Have the typhoon binder, a network
      computer, and the LMR base station and handsets.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 paras 5a(3), 6a(1); B ch. 3 paras 2d, 2e, 2f
    outdoors: true
  - id: "1.02"
    level: "1"
    text: Tell key personnel and every camp commander that TCCOR 1 is set
    guidance: >-
      Spread the word as widely as you can. G-3 sees that the island-wide AtHoc alert comes from
      emergency management or another named sender.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(1), 6a(2); B para 4c(1); B ch. 5 para 4a
    own_level_only: true
  - id: "1.03"
    level: "1"
    text: Open the LMR radio net; check it now and at 0600, 1200, 1800 and 0000
    guidance: >-
      Check at every TCCOR change too, on Zone B channel 3 (BUSMC3 or MCIPAC3); the alternate is
      channel 2. Record each check. Chase a silent station by phone, then e-mail. Listen without a
      break until All Clear or TCCOR 4.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(4); B ch. 3 para 2b; B ch. 5 paras 1, 2b
  - id: "1.04"
    level: "1"
    text: Send higher headquarters the TCCOR 1 message (AMHS) and e-mail
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(2), 6a(8)
    own_level_only: true
  - id: "1.05"
    level: "1"
    text: Post the storyboard and forecast in chat; watch it around the clock
    guidance: By now the chat link must have gone out by e-mail to everyone who needs it.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(3), 6a(5); B ch. 5 para 3
  - id: "1.06"
    level: "1"
    text: Watch the 18th Wing Strike Team chat
    guidance: 18th Wing announces which chat to use.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(6)
  - id: "1.07"
    level: "1"
    text: Confirm accountability to the III MEF Battle Center (2 hours; 0800 if set at night)
    guidance: >-
      G-1 tells you when all sections have reported. If the level is set from 2200 to 0600, the
      count starts at 0600 and is due by 0800.
    offices: [Typhoon Watch Team, OOD]
    source: B paras 4c(3), 4c(3)(b)
    deadlines: [accountability-confirmed]
  - id: "1.08"
    level: "1"
    text: Finish getting ready for TCCOR 1C
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(3)
    own_level_only: true
  - id: "1.09"
    level: "1"
    text: Write each significant event in the OOD logbook
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(4), 6a(2)
    own_level_only: true
  - id: "1.10"
    level: "1"
    text: Enter TCCOR 1 in MCOP now, and again when all have attained it
    guidance: >-
      MCOP is the common operating picture. Make the second entry once every camp and section
      confirms its measures are done.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(7)
    own_level_only: true
  - id: "1.11"
    level: "1"
    text: Be ready to rule on requests to cut a camp's power feeder
    guidance: >-
      Facilities needs BEOC approval, unless safety or line damage forces it to act at once. It
      tells you when a feeder is cut.
    offices: [Typhoon Watch Team]
    source: B ch. 6 paras 5a, 11a
  - id: "1.12"
    level: "1"
    text: Arrange to release the OOD by the time 1C is set
    guidance: The OOD supports the watch team until then.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 5a(3), 7b
    own_level_only: true
    deadlines: [ood-released]
  - id: "1C.01"
    level: "1C"
    text: Tell key personnel and every camp commander that TCCOR 1C is set
    guidance: >-
      Spread the word as widely as you can. G-3 sees that the island-wide AtHoc alert comes from
      emergency management or another named sender.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(1), 7b(1); B para 4c(1); B ch. 5 para 4a
    own_level_only: true
  - id: "1C.02"
    level: "1C"
    text: Release the OOD to quarters and fully man the Typhoon Watch Team
    guidance: >-
      The OOD must be released by the time 1C is set. A full team is the Watch Officer, the Watch
      Chief and two clerks.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 7b; B ch. 3 para 2d; B enclosure 2
    outdoors: true
    deadlines: [ood-released]
    only_before: [1E, 1R]
  - id: "1C.03"
    level: "1C"
    text: Run an LMR radio check with all stations for the change to 1C
    guidance: >-
      Use Zone B channel 3; the alternate is channel 2. Keep up the 0600, 1200, 1800 and 0000 checks
      and record each. Chase a silent station by phone, then e-mail.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(4); B ch. 3 para 2b; B ch. 5 para 2b
    own_level_only: true
  - id: "1C.04"
    level: "1C"
    text: Send higher headquarters the TCCOR 1C message (AMHS) and e-mail
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(2), 7b(6)
    own_level_only: true
  - id: "1C.05"
    level: "1C"
    text: Post TCCOR 1C, the storyboard and forecast in the typhoon chat
    guidance: Keep someone on the chat day and night.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(3), 7b(3)
    own_level_only: true
  - id: "1C.06"
    level: "1C"
    text: Watch the 18th Wing Strike Team chat
    guidance: 18th Wing announces which chat to use.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 7b(4)
    own_level_only: true
  - id: "1C.07"
    level: "1C"
    text: Take any request to run 7-ton trucks on wet roads to the Commanding General
    guidance: Camps send these through G-3; only the Commanding General authorizes them.
    offices: [G-3]
    source: B ch. 2 para 7c(3)
  - id: "1C.08"
    level: "1C"
    text: Finish getting ready for TCCOR 1E
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 7b(2)
    own_level_only: true
  - id: "1C.09"
    level: "1C"
    text: Write each significant event in the OOD logbook
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(4), 7b(1)
    own_level_only: true
  - id: "1C.10"
    level: "1C"
    text: Enter TCCOR 1C in MCOP now, and again when all have attained it
    guidance: >-
      MCOP is the common operating picture. Make the second entry once every camp and section
      confirms its measures are done.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 7b(5)
    own_level_only: true
  - id: "1E.01"
    level: "1E"
    text: Tell key personnel and every camp commander that TCCOR 1E is set
    guidance: >-
      Spread the word as widely as you can. G-3 sees that the island-wide AtHoc alert comes from
      emergency management or another named sender.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(1), 8a(1); B para 4c(1); B ch. 5 para 4a
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Run an LMR radio check with all stations for the change to 1E
    guidance: >-
      Use Zone B channel 3; the alternate is channel 2. Keep up the 0600, 1200, 1800 and 0000 checks
      and record each. Chase a silent station by phone, then e-mail.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(4); B ch. 3 para 2b; B ch. 5 para 2b
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Send higher headquarters the TCCOR 1E message (AMHS) and e-mail
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(2), 8a(7)
    own_level_only: true
  - id: "1E.04"
    level: "1E"
    text: Coordinate emergency help between camps as it is needed
    guidance: >-
      This covers repairs, fire response, patient transport, evacuation, communications and damage
      control teams. Talk to the CEOC before sending its heavy equipment team to another camp.
      Arrange help from other services when needed.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 8a(2); B ch. 3 paras 2a, 2c, 5a
    own_level_only: true
  - id: "1E.05"
    level: "1E"
    text: Decide on any call that first responders say the weather bars them from
    guidance: >-
      The BEOC has the last word. Responders also tell you their movements. With wind over 80 kt (92
      mph), wheeled vehicles move only for life or death.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.06"
    level: "1E"
    text: Rule on requests to cut power circuits or open fuel stations
    guidance: >-
      The bulletin ties this to no level, and feeders may be cut from TCCOR 1 on. Both need BEOC
      approval, though crews may cut a circuit at once for safety or line damage. The emergency fuel
      stations are at Schwab, Hansen, Courtney, Foster and Futenma.
    offices: [Typhoon Watch Team]
    source: B ch. 6 paras 4a(4)(b), 11a, 11c
    own_level_only: true
  - id: "1E.07"
    level: "1E"
    text: Take damage, casualty and evacuation reports, and copy them to G-3
    guidance: >-
      Facility: building number, damage, repair cost if known. Equipment: item, unit, damage, repair
      cost if known. Casualty: name, rank, service, EDIPI (DoD ID number), unit, injury,
      disposition. Never give a social security number.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 8a(3); B para 4c(10)
  - id: "1E.08"
    level: "1E"
    text: Post TCCOR 1E, the storyboard and forecast in the typhoon chat
    guidance: Keep someone on the chat day and night.
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(3), 8a(4)
    own_level_only: true
  - id: "1E.09"
    level: "1E"
    text: Watch the 18th Wing Strike Team chat
    guidance: 18th Wing announces which chat to use.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 8a(5)
    own_level_only: true
  - id: "1E.10"
    level: "1E"
    text: Write each significant event in the OOD logbook
    offices: [Typhoon Watch Team]
    source: B ch. 2 paras 4a(4), 8a(1)
    own_level_only: true
  - id: "1E.11"
    level: "1E"
    text: Enter TCCOR 1E in MCOP now, and again when all have attained it
    guidance: >-
      MCOP is the common operating picture. Make the second entry once every camp and section
      confirms its measures are done.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 8a(6)
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Tell all camps and sections that TCCOR 1R is set
    guidance: >-
      Only emergency personnel may leave quarters. Schools and nonessential services stay shut.
    offices: [Typhoon Watch Team]
    source: B para 4c(1); B ch. 2 paras 9a, 9b, 9c
    own_level_only: true
  - id: "1R.02"
    level: "1R"
    text: Run an LMR radio check with all stations for the change to 1R
    guidance: >-
      Use Zone B channel 3; the alternate is channel 2. Keep up the 0600, 1200, 1800 and 0000 checks
      and record each. Chase a silent station by phone, then e-mail.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 6a(4); B ch. 3 para 2b; B ch. 5 para 2b
    own_level_only: true
  - id: "1R.03"
    level: "1R"
    text: Collect each camp's readiness report within 2 hours; pass it to 18th Wing
    guidance: >-
      It says whether roads can be driven and how mess halls, schools and other key facilities
      stand. A camp that is not ready reports again when it is. 18th Wing holds 1R until every
      service confirms readiness.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 9f; B para 4b(3)(g)
    deadlines: [readiness-passed]
    own_level_only: true
  - id: "1R.04"
    level: "1R"
    text: Collect each camp's first damage assessment within 2 hours
    offices: [Typhoon Watch Team]
    source: B para 4c(3)
    if_skipped: true
  - id: "1R.05"
    level: "1R"
    text: Confirm accountability to the III MEF Battle Center (2 hours; 0800 if set at night)
    guidance: >-
      This is a fresh count; G-1 tells you when it is complete. If the level is set from 2200 to
      0600, it starts at 0600 and is due by 0800.
    offices: [Typhoon Watch Team, OOD]
    source: B paras 4c(3), 4c(3)(b)
    deadlines: [accountability-confirmed]
    if_skipped: true
  - id: "1R.06"
    level: "1R"
    text: Report major hazards to 18th Wing
    guidance: >-
      Go through the island's joint emergency coordination center (JECC-O) if it is active.
    offices: [Typhoon Watch Team]
    source: B ch. 2 para 9d
  - id: "1R.07"
    level: "1R"
    text: Send an OPREP-3 incident report if one is required
    offices: [Typhoon Watch Team, G-3]
    source: B enclosure 2
  - id: "1R.08"
    level: "1R"
    text: Send the Post Tropical Cyclone Report to III MEF within 24 hours
    guidance: >-
      It goes to the III MEF Battle Center, for U.S. Forces Japan. Give the time of each TCCOR, the
      aircraft, ships and people evacuated, and estimated damage. With certified wind instruments,
      add the peak wind and its time, and the start and end of crosswinds over 15 and 25 kt and
      winds over 35 and 50 kt.
    offices: [G-3, Typhoon Watch Team]
    source: B para 4b(2)(b)11; B enclosure 7
    deadlines: [post-cyclone-report]
    if_skipped: true
  - id: "1R.09"
    level: "1R"
    text: Enter TCCOR 1R in MCOP, the common operating picture
    guidance: Show both the level directed and the level achieved.
    offices: [Typhoon Watch Team]
    source: B para 4c(7)(a)1
    own_level_only: true
  - id: "1R.10"
    level: 1R
    text: Pass requests for civil relief to G-3, and log life-saving help given off base
    guidance: The Okinawa Area Coordinator approves such help, and directs it through the BEOC.
    offices: [Typhoon Watch Team, G-3]
    source: B para 6a(4); B ch. 3 para 2a (the level is this project's reading)
  - id: "SW.01"
    level: "SW"
    text: Tell all camps and sections that Storm Watch is set
    guidance: >-
      The level can rise again quickly. Anyone released for the storm is due back at work within 2
      hours unless their command says otherwise. If this storm reached 1C or 1E, alcohol stays
      banned.
    offices: [Typhoon Watch Team, G-3, OOD]
    source: B paras 4c(1), 4c(4), 4c(9); B ch. 2 para 10
    own_level_only: true
  - id: "SW.02"
    level: "SW"
    text: If the LMR radio net is open, run a check for the change to Storm Watch
    guidance: >-
      Once opened at TCCOR 1, the net keeps its 0600, 1200, 1800 and 0000 checks until All Clear or
      TCCOR 4.
    offices: [Typhoon Watch Team]
    source: B ch. 3 para 2b; B ch. 5 para 1
    own_level_only: true
    only_after: ["1", winds]
  - id: "SW.03"
    level: "SW"
    text: After a storm, compare damage reports with Facilities Maintenance
    guidance: Facilities then advises G-3 on whether the camps can go to All Clear.
    offices: [Typhoon Watch Team, G-3]
    source: B ch. 6 paras 9a, 9b
    only_after: [winds]
    until: AC
  - id: "SW.04"
    level: "SW"
    text: Enter Storm Watch in MCOP, the common operating picture
    guidance: Show both the level directed and the level achieved.
    offices: [Typhoon Watch Team, G-3, OOD]
    source: B para 4c(7)(a)1
    own_level_only: true
  - id: "AC.01"
    level: "AC"
    text: "Tell all camps and sections that the storm is over: All Clear, or back to 4 or 5"
    guidance: >-
      The return to work is announced by AtHoc alert, AFN radio and television, and command social
      media.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 paras 11b(1), 11c(2)
  - id: "AC.02"
    level: "AC"
    text: Run the last LMR radio check, then secure the net
    guidance: Stations stay on the net until the BEOC or OOD releases them.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 5 para 1; B figure 5-1
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Send the message (AMHS) for All Clear, or for the return to 4 or 5
    guidance: >-
      AMHS is the official message system. Bring the message up to date before you release it.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(7)
  - id: "AC.04"
    level: "AC"
    text: Have the OOD report within 2 hours and take back the watch
    guidance: >-
      The Watch Officer and Watch Chief are relieved, and the clerks go back to their usual work.
    offices: [OOD, Typhoon Watch Team]
    source: B ch. 2 para 11b(2); B ch. 3 para 2e
    only_after: ["1", winds]
    deadlines: [ood-back]
  - id: "AC.05"
    level: "AC"
    text: Brief the OOD on the reports due 24 hours after All Clear
    guidance: The Watch Officer gives this turnover so that no report is dropped.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(3)
    only_after: ["1", winds]
  - id: "AC.06"
    level: "AC"
    text: Post a last update and how to send final reports, then close the chat
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(4)
  - id: "AC.07"
    level: "AC"
    text: Watch the 18th Wing Strike Team chat until 18th Wing closes it
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(5)
  - id: "AC.08"
    level: "AC"
    text: Merge damage and casualty reports; check them with Facilities and the hospital
    guidance: >-
      Compare the watch's figures with those of the Maintenance Operations Center and the Naval
      Hospital. Facility: building number, damage, repair cost if known. Equipment: item, unit,
      damage, repair cost if known. Casualty: name, rank, service, EDIPI (DoD ID number), unit,
      injury, disposition. Never give a social security number.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(8); B para 4c(10)
    only_after: ["1", winds]
  - id: "AC.09"
    level: "AC"
    text: Send the merged damage and casualty report to III MEF within 24 hours
    guidance: It goes to the III MEF Battle Center, for U.S. Forces Japan.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(9); B para 4c(10)
    only_after: ["1", winds]
    deadlines: [consolidated-damage-casualty]
  - id: "AC.10"
    level: "AC"
    text: Enter the storm's end in MCOP now, and again when all have attained it
    guidance: >-
      MCOP is the common operating picture. Make the second entry once every camp and section
      confirms its measures are done.
    offices: [Typhoon Watch Team, OOD]
    source: B ch. 2 para 11b(6)
  - id: "AC.11"
    level: "AC"
    text: After a major storm, export and file its MCOP event logs
    guidance: File them by incident, the significant event log included.
    offices: [G-3]
    source: B enclosure 9
    only_after: [winds]
