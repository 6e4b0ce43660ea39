name: camp-typhoon
title: Camp typhoon checklist
source: Bulletin 3000 (2023), cited as B
tenant_offices: [Tenant Units]
id_prefix: B
measures:
  - id: "5.01"
    level: "5"
    text: Review the camp's typhoon plan and this checklist
    guidance: >-
      Destructive winds could arrive within 96 hours. Okinawa seldom uses this level, and only out
      of season.
    offices: [Camp Commander, CEOC]
    source: This project's reading; B ch. 2 para 2 gives no action
    own_level_only: true
  - id: "4.01"
    level: "4"
    text: Tell every tenant unit that TCCOR 4 is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B para 4c(1); B ch. 5 para 4
    own_level_only: true
  - id: "4.02"
    level: "4"
    text: Be ready to carry out every phase of the typhoon plan
    guidance: TCCOR 4 is the lowest level from 1 June to 30 November.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 3b, 3c
  - id: "4.03"
    level: "4"
    text: Get the current list of the camp's portable toilets and wash stations
    guidance: >-
      Ask the contracting representative at Base Property Control. The list covers government-owned
      and rented units.
    offices: [Camp Commander]
    source: B ch. 4 para 4a
  - id: "4.04"
    level: "4"
    text: "Confirm the camp's storm ration plan: sites, amounts and who may draw"
    guidance: >-
      Choose a main and a backup issue site and give both to 3d Marine Logistics Group G-4. Settle
      how many rations the camp needs. Keep the roster of tenant personnel who may collect them
      current.
    offices: [Camp Commander]
    source: B ch. 4 para 3c(3)(a)-(e) (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Tell every tenant unit that TCCOR 3 is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 4c(1); B ch. 5 para 4
    own_level_only: true
  - id: "3.02"
    level: "3"
    text: Organize the CEOC so that it is ready to activate
    guidance: It must be able to take in current information and pass it on.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 4c(2)
  - id: "3.03"
    level: "3"
    text: Plan to empty temporary buildings if winds of 75 kt or more are expected
    guidance: >-
      The move itself happens at TCCOR 2. Ask G-F (Facilities) for overflow billeting if you need
      it.
    offices: [Camp Commander]
    source: B ch. 2 paras 4c(3), 5d(6)
  - id: "3.04"
    level: "3"
    text: Plan to keep mess halls open at TCCOR 1 and shut from 1C through 1R
    guidance: If power or steam is lost, consider the utility outage menu or a reduced one.
    offices: [Camp Commander]
    source: B ch. 2 para 4c(4); B ch. 4 paras 3a(1), 3a(2)
    only_before: [winds]
  - id: "3.05"
    level: "3"
    text: See that loose gear, supplies and debris are secured; then tell the OOD
    guidance: >-
      Cover whatever wind or water could spoil, and whatever could fly and do harm. Report to the
      base Officer of the Day (OOD).
    offices: [Camp Commander]
    source: B ch. 2 para 4c(5)
    outdoors: true
  - id: "3.06"
    level: "3"
    text: Arrange the support that tenant units ask for
    offices: [Camp Commander]
    source: B ch. 2 para 4c(6)
  - id: "3.07"
    level: "3"
    text: Plan beds and meals for personnel sent in from outside the camp
    offices: [Camp Commander]
    source: B ch. 2 para 4c(7)
  - id: "3.08"
    level: "3"
    text: Plan emergency communications and transport
    guidance: Include the evacuation of temporary facilities.
    offices: [Camp Commander]
    source: B ch. 2 para 4c(7)
  - id: "3.09"
    level: "3"
    text: Start a general clean-up and secure loose gear in your area
    offices: [Tenant Units]
    source: B enclosure 2
    outdoors: true
  - id: "3.10"
    level: "3"
    text: List training and operations at risk; prepare to come in from the field
    guidance: Plan for both people and equipment.
    offices: [Tenant Units]
    source: B enclosure 2
  - id: "3.11"
    level: "3"
    text: Ready the people and equipment your unit owes the camp
    guidance: >-
      Give the support that Bulletin 3006 lists, communications included. If your unit is deployed
      or unavailable, its parent command names another and tells the base G-4.
    offices: [Tenant Units]
    source: B ch. 2 para 4d(1); B ch. 4 para 1; B enclosure 2
    outdoors: true
  - id: "3.12"
    level: "3"
    text: Tell the CEOC when your unit's TCCOR 3 measures are done
    offices: [Tenant Units]
    source: B ch. 2 para 4d(2)
    own_level_only: true
  - id: "3.13"
    level: "3"
    text: Report the camp's TCCOR 3 measures done in MCOP and confirm in chat
    guidance: The camp's named representative does this. MCOP is the common operating picture.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 4c(8)
    own_level_only: true
  - id: "3.14"
    level: "3"
    text: Get ready to evacuate the training center, should 3d Marine Division order it
    guidance: The division's G-3 passes you each TCCOR, and decides whether people must leave.
    offices: [Camp Commander]
    source: B para 4b(1)(d); B ch. 2 para 4f
    who: [jwtc]
    outdoors: true
  - id: "3.15"
    level: "3"
    text: Tell your major command's logistics office which of the gear you owe is ready
    guidance: Bulletin 3006 lists the gear. Keep that office up to date.
    offices: [Tenant Units]
    source: B ch. 4 para 1 (the level is this project's reading)
  - id: "2.01"
    level: "2"
    text: Tell every tenant unit that TCCOR 2 is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert. From now until All Clear or TCCOR 4, everyone keeps off open water and
      shorelines.
    offices: [CEOC]
    source: B ch. 2 para 5c(1); B ch. 5 para 4; B para 4c(6)
    own_level_only: true
  - id: "2.02"
    level: "2"
    text: Activate the CEOC and tell the BEOC
    offices: [CEOC]
    source: B ch. 2 para 5c(2)
    deadlines: [ceoc-active]
    command: eoc activate
    until: "1"
  - id: "2.03"
    level: "2"
    text: Confirm to the BEOC that all equipment and personnel are staged
    guidance: >-
      Check against the camp's list in Bulletin 3006, and tell the Typhoon Watch Chief. The camp may
      not report TCCOR 2 attained until everything on it is in place.
    offices: [CEOC]
    source: B ch. 2 para 5b
    staging: true
    deadlines: [camp-staged]
    outdoors: true
  - id: "2.04"
    level: "2"
    text: Answer the BEOC's LMR radio check on Zone B channel 3
    guidance: >-
      Use the base station. The channel shows as BUSMC3 or MCIPAC3 (also BMCIPAC3); the alternate is
      channel 2. After this one check the net is secured until TCCOR 1.
    offices: [CEOC]
    source: B ch. 2 para 5c(3); B ch. 5 para 2b
    own_level_only: true
    command: lmr ok
  - id: "2.05"
    level: "2"
    text: Muster and brief the damage control teams
    guidance: >-
      Plan two watches or more, each a staff NCO, clerk and radio operator, with one driver for all,
      plus maps, flashlights, communications gear and a vehicle; this may vary with the camp's
      means. Each camp but the jungle training center and White Beach has two rescue teams: an NCO,
      two enlisted, a driver and a corpsman, with radio, vehicle and camp-issued rescue kit. Hansen,
      Foster and Kinser each add a wrecker team: a staff NCO, driver and assistant, with a radio.
    offices: [CEOC]
    source: B ch. 2 para 5c(4); B ch. 3 paras 3b, 3c, 4, 5; B figure 3-1
    outdoors: true
  - id: "2.06"
    level: "2"
    text: Keep securing loose gear and debris around the camp
    offices: [CEOC]
    source: B ch. 2 para 5c(5)
    outdoors: true
  - id: "2.07"
    level: "2"
    text: Empty and secure temporary facilities as needed; tell the BEOC which
    guidance: >-
      They must be emptied when winds of 75 kt or more are expected. The OOD can take the report.
    offices: [CEOC]
    source: B ch. 2 paras 4c(3), 5c(6), 5d(6)
    outdoors: true
  - id: "2.08"
    level: "2"
    text: Tie down or brace all portable toilets and hand wash stations
    guidance: >-
      Write down damage they already have, and report it to the contracting representative at Base
      Property Control.
    offices: [Camp Commander]
    source: B ch. 4 para 4b
    outdoors: true
  - id: "2.09"
    level: "2"
    text: Stage the people and equipment your unit owes the camp now
    guidance: >-
      Bulletin 3006 lists them. Tactical vehicles first bring troops in from the field, next haul
      water trailers and generators, and last go to the CEOCs. Take generators to their assigned
      buildings; only Facilities Maintenance may connect them.
    offices: [Tenant Units]
    source: B ch. 2 para 5d(1); B ch. 4 para 1; B ch. 6 para 4b(4)
    outdoors: true
    deadlines: [tenant-staged]
  - id: "2.10"
    level: "2"
    text: Send your damage control personnel with their kit and 2 days of MREs
    guidance: >-
      Supply the people and equipment in Bulletin 3006. Each person brings at least helmet, goggles,
      flak jacket, rain gear, sleeping bag, cot, spare uniform and toiletries.
    offices: [Tenant Units]
    source: B ch. 2 para 5d(2); B ch. 3 para 10
    outdoors: true
  - id: "2.11"
    level: "2"
    text: Walk your unit's area and secure loose gear and debris
    guidance: Finish before the storm arrives.
    offices: [Tenant Units]
    source: B ch. 2 para 5d(3)
    outdoors: true
  - id: "2.12"
    level: "2"
    text: End field training and take down tents
    offices: [Tenant Units]
    source: B ch. 2 para 5d(4)
    outdoors: true
  - id: "2.13"
    level: "2"
    text: Park tactical vehicles in shelter; fuel those needed for the storm
    guidance: >-
      Ready them all for high wind and park where they are best protected. Bulletin 3006 lists those
      needed for the storm and the recovery.
    offices: [Tenant Units]
    source: B ch. 2 para 5d(5)
    outdoors: true
  - id: "2.14"
    level: "2"
    text: Leave temporary facilities if the forecast is 75 kt or more
    offices: [Tenant Units]
    source: B ch. 2 para 5d(6)
    outdoors: true
  - id: "2.15"
    level: "2"
    text: Tell the CEOC when your unit's TCCOR 2 measures are done
    offices: [Tenant Units]
    source: B ch. 2 para 5d(7)
    own_level_only: true
  - id: "2.16"
    level: "2"
    text: Report the camp's TCCOR 2 measures done in MCOP and confirm in chat
    guidance: >-
      The camp's named representative does this. MCOP is the common operating picture. Wait until
      all equipment and personnel are staged.
    offices: [CEOC]
    source: B ch. 2 paras 5b, 5c(7)
    own_level_only: true
  - id: "2.17"
    level: "2"
    text: End base and station support flights, and hangar those aircraft
    offices: [Camp Commander]
    source: B enclosure 2
    who: [futenma]
    outdoors: true
  - id: "1.01"
    level: "1"
    text: Tell every tenant unit that TCCOR 1 is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert. Buying or drinking alcohol is now banned. The bulletin closes DoDEA schools to
      pupils now; confirm it with them. Their staff leave at 1C.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 paras 6, 6b(1); B para 4c(4); B ch. 5 para 4
    own_level_only: true
  - id: "1.02"
    level: "1"
    text: Fully activate the CEOC and tell the BEOC
    guidance: This is due by the time TCCOR 1 is set.
    offices: [CEOC]
    source: B ch. 2 para 6c(1)
    command: eoc activate
    deadlines: [ceoc-active]
  - id: "1.03"
    level: "1"
    text: Put the first damage control watch on duty
    guidance: The camp commander decides how long each watch lasts.
    offices: [CEOC, Camp Commander]
    source: B ch. 3 para 3d
  - id: "1.04"
    level: "1"
    text: Confirm to the BEOC that all staged equipment and personnel are in place
    guidance: >-
      Tell the Typhoon Watch Team. Everything in Bulletin 3006 is due in place by the setting of
      TCCOR 1.
    offices: [CEOC]
    source: B ch. 2 para 6c(5); B para 4b(4)(b)
  - id: "1.05"
    level: "1"
    text: Answer LMR radio checks at 0600, 1200, 1800 and 0000, and watch the chat
    guidance: >-
      The BEOC also calls now and at every TCCOR change. Use Zone B channel 3 (BUSMC3 or MCIPAC3);
      the alternate is channel 2.
    offices: [CEOC]
    source: B ch. 2 para 6c(3); B ch. 5 paras 1, 2b
  - id: "1.06"
    level: "1"
    text: Keep a journal of the CEOC's significant actions
    offices: [CEOC]
    source: B ch. 2 para 6c(2)
  - id: "1.07"
    level: "1"
    text: Account for your people and report to the unit above (2 hours; 0800 if set at night)
    guidance: >-
      If the level is set from 2200 to 0600, start at 0600 and report by 0800. Master labor contract
      and local national staff are left out of the official count.
    offices: [Tenant Units]
    source: B paras 4c(3), 4c(3)(b)
    deadlines: [accountability]
  - id: "1.08"
    level: "1"
    text: Decide which nonessential activities to stop and whom to release
    guidance: >-
      The camp starts cutting back nonessential services now; unit commanders may do likewise.
      People may be let go to look after children sent home from school, or as their command
      directs.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 6, 6b(3), 6d(2); B paras 4b(3)(e), 4c(8)(a)
    until: 1C
  - id: "1.09"
    level: "1"
    text: Bring your unit's communication nets up
    offices: [Tenant Units]
    source: B ch. 2 para 6d(4)
  - id: "1.10"
    level: "1"
    text: Fuel and lock up non-tactical vehicles; bring in those in the field
    guidance: >-
      Those supporting field training go back to their motor pools. Make sure trip tickets last
      through the storm. Until 1C the Hansen, Foster and Kinser motor pools offer shelter; leave the
      keys with the duty dispatcher.
    offices: [Tenant Units]
    source: B ch. 4 para 2a(4)
    outdoors: true
    until: 1C
  - id: "1.11"
    level: "1"
    text: Keep up the measures from earlier levels
    offices: [Tenant Units]
    source: B ch. 2 para 6d(1)
    own_level_only: true
  - id: "1.12"
    level: "1"
    text: Finish getting ready for TCCOR 1C
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 6b(2), 6d(3)
    own_level_only: true
  - id: "1.13"
    level: "1"
    text: Tell the CEOC when your unit's TCCOR 1 measures are done
    offices: [Tenant Units]
    source: B ch. 2 para 6d(5)
    own_level_only: true
  - id: "1.14"
    level: "1"
    text: Report the camp's TCCOR 1 measures done in MCOP and confirm in chat
    guidance: The camp's named representative does this. MCOP is the common operating picture.
    offices: [CEOC]
    source: B ch. 2 para 6c(4)
    own_level_only: true
  - id: "1.15"
    level: "1"
    text: Give your major command your head count, for III MEF (2 hours; 0800 if set at night)
    guidance: >-
      Each major command reports to the III MEF Battle Center; the count that you give the camp does
      not reach it. If the level is set from 2200 to 0600, start at 0600 and report by 0800.
    offices: [Tenant Units]
    source: B para 4c(3)
  - id: "1C.01"
    level: "1C"
    text: Tell every tenant unit that TCCOR 1C is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 7c(1); B ch. 5 para 4
    own_level_only: true
  - id: "1C.02"
    level: "1C"
    text: Stop all activity that no urgent military or civil mission needs
    guidance: >-
      Damage control, telephone and communications centers and the weather service carry on, as does
      whatever else the camp's plan names as essential.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 7c(2), 7e(2)
    until: SW
  - id: "1C.03"
    level: "1C"
    text: Close schools, mess halls, shops, restaurants, recreation and banks
    guidance: >-
      Work with MCCS and the non-Marine tenants to stop every nonessential service, including snack
      bars, clubs, gas stations and post offices. Exchanges and commissaries shut unless told
      otherwise. Domestic workers stop, apart from those who live in. DoDEA schools close, and their
      teachers and staff go or stay home; at 1E they shelter where they are.
    offices: [Camp Commander]
    source: B ch. 2 para 7c(2); B para 4b(3)(f); B ch. 4 para 3a(1); B enclosure 2; B enclosure 2
    until: SW
  - id: "1C.04"
    level: "1C"
    text: Release all nonessential people now, and keep them indoors
    guidance: >-
      This covers military and civilians. Only those on emergency work may be outside. Teleworkers
      go to their approved site if it is safe.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 7a(1), 7a(2), 7e(3); B para 4c(8)(b)
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.05"
    level: "1C"
    text: Limit driving to damage control, closing facilities and any watch change the camp allows
    guidance: >-
      Hold vehicles back until the rush to quarters is over. People may drive to quarters or their
      post, and government vehicles to secure parking. Every dispatch needs CEOC approval, except
      damage control and emergency vehicles (PMO, fire, Facilities Maintenance). Foster's own order
      allows no watch change that needs a trip outdoors.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 paras 7a, 7c(3)
    own_level_only: true
  - id: "1C.06"
    level: "1C"
    text: Get the Commanding General's approval before 7-ton trucks use wet roads
    guidance: Ask through the base G-3.
    offices: [Camp Commander]
    source: B ch. 2 para 7c(3)
  - id: "1C.07"
    level: "1C"
    text: Lower the colors, and leave them down until All Clear or TCCOR 4
    offices: [Camp Commander]
    source: B ch. 2 para 7c(4)
    outdoors: true
  - id: "1C.08"
    level: "1C"
    text: Confirm with PMO that only the storm gates are open; the rest are secured
    guidance: >-
      Open, with at least two Marines each: Gate 1 at Schwab, Hansen, Courtney, McTureous, Lester
      and Futenma; Gate 2 at Kinser; Gates 3, 6A, 7 and 10 at Foster. The Hansen and Foster pass
      offices close. Traffic or an emergency may change the list.
    offices: [Camp Commander, CEOC]
    source: B enclosure 10 para 1; B para 4b(2)(b)10
    own_level_only: true
    command: gates set
    who: [not jwtc, not ie-shima]
  - id: "1C.09"
    level: "1C"
    text: Keep logging events, answering LMR radio checks and watching the chat
    guidance: >-
      Checks come on Zone B channel 3 at 0600, 1200, 1800 and 0000, and at every TCCOR change.
    offices: [CEOC]
    source: B ch. 2 para 7d(1); B ch. 5 para 1
    own_level_only: true
  - id: "1C.10"
    level: "1C"
    text: Hold government vehicles back until the rush to quarters is over
    guidance: >-
      After that, ask the CEOC before any dispatch except damage control and emergency vehicles.
    offices: [Tenant Units]
    source: B ch. 2 paras 7c(3), 7e(4)
    own_level_only: true
  - id: "1C.11"
    level: "1C"
    text: Park non-tactical vehicles in shelter, brakes set and wheels chocked
    guidance: >-
      Use windbreaks; avoid trees, poles, streams, low ground and temporary structures. The Hansen
      and Kinser motor pools shut at 1C. Foster takes vehicles for 1 more hour: call the duty
      dispatcher, hand in the keys and get a receipt.
    offices: [Tenant Units]
    source: B ch. 4 para 2a(5)
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.12"
    level: "1C"
    text: Keep up the measures from earlier levels
    offices: [Tenant Units]
    source: B ch. 2 para 7e(1)
    own_level_only: true
  - id: "1C.13"
    level: "1C"
    text: Tell the CEOC when your unit's TCCOR 1C measures are done
    offices: [Tenant Units]
    source: B ch. 2 para 7e(5)
    own_level_only: true
  - id: "1C.14"
    level: "1C"
    text: Report the camp's TCCOR 1C measures done in MCOP and confirm in chat
    guidance: The camp's named representative does this. MCOP is the common operating picture.
    offices: [CEOC]
    source: B ch. 2 para 7d(2)
    own_level_only: true
  - id: "1E.01"
    level: "1E"
    text: Tell every tenant unit that TCCOR 1E is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 8b(1); B ch. 5 para 4
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Keep everyone in quarters or shelter unless on approved emergency duty
    guidance: >-
      The camp commander approves the exceptions. The rule holds until Storm Watch, All Clear or
      TCCOR 4. If anyone is still in a temporary building or in the field, tell the CEOC at once;
      move them only to save life.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 para 8
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Approve only indispensable work, or work to protect life, law and order
    guidance: Everything else, military or civil, stays stopped.
    offices: [Camp Commander]
    source: B ch. 2 para 8b(5)
    own_level_only: true
    who: [not owes foster-typhoon]
  - id: "1E.04"
    level: "1E"
    text: Send rescue or damage control teams out only for life, limb or eyesight
    guidance: A patrol needs the camp commander's order. Keep the CEOC told of each team's status.
    offices: [Camp Commander]
    source: B ch. 2 para 8b(3); B ch. 3 paras 1b, 4a
    own_level_only: true
  - id: "1E.05"
    level: "1E"
    text: Put damage and recovery crews in helmet, goggles and body armor outdoors
    guidance: The armor must cover the upper body.
    offices: [Camp Commander]
    source: B ch. 2 para 8b(8); B ch. 3 para 1c
    own_level_only: true
  - id: "1E.06"
    level: "1E"
    text: Allow only ambulances, and tactical or Facilities vehicles of 3 tons or more
    guidance: >-
      Tactical and Facilities Maintenance vehicles must be hard-backed or stripped of canvas. Clear
      each movement with the CEOC. First responders tell the BEOC when they move, and ask it to
      decide any call the weather keeps them from.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.07"
    level: "1E"
    text: Stop all wheeled vehicles in wind over 80 kt (92 mph), except for life or death
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.08"
    level: "1E"
    text: Keep at least one gate working, with 2 sentries and 2 ways to call in
    guidance: >-
      For example, a phone and a radio. Any gate that cannot be locked stays manned. PMO posts Gate
      1 at Schwab, Hansen, Courtney, McTureous, Lester and Futenma; Gate 2 at Kinser; Gates 3, 6A, 7
      and 10 at Foster.
    offices: [Camp Commander]
    source: B ch. 2 para 8b(9); B enclosure 10 para 2
    own_level_only: true
  - id: "1E.09"
    level: "1E"
    text: Let only emergency vehicles through the gates
    guidance: >-
      Manned gates stay shut; passage needs the approval of the Commanding General, Futenma's
      commanding officer or their delegates. Foster's Gate 7 (Hospital Gate) stays open and manned
      for people seeking emergency care.
    offices: [Camp Commander]
    source: B ch. 2 paras 8b(10), 8b(11); B enclosure 10 para 2
    own_level_only: true
  - id: "1E.10"
    level: "1E"
    text: Coordinate emergency help with other camps as it is needed
    offices: [Camp Commander]
    source: B ch. 2 para 8b(2)
    own_level_only: true
  - id: "1E.11"
    level: "1E"
    text: Phone damage, casualties and evacuations to the BEOC; follow in writing
    guidance: >-
      Facility: building number, damage, repair cost if known. Equipment: item, unit, damage, repair
      cost if known. Casualty: name, rank, service, EDIPI (DoD ID number), unit, injury,
      disposition. Never give a social security number.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 8b(4); B para 4c(10)
  - id: "1E.12"
    level: "1E"
    text: Keep logging events, answering LMR radio checks and watching the chat
    guidance: >-
      Checks come on Zone B channel 3 at 0600, 1200, 1800 and 0000, and at every TCCOR change.
    offices: [CEOC]
    source: B ch. 2 para 8c(1); B ch. 5 para 1
    own_level_only: true
  - id: "1E.13"
    level: "1E"
    text: Report casualties, damage and evacuations to the CEOC
    guidance: >-
      Facility: building number, damage, repair cost if known. Equipment: item, unit, damage, repair
      cost if known. Casualty: name, rank, service, EDIPI (DoD ID number), unit, injury,
      disposition. Never give a social security number.
    offices: [Tenant Units]
    source: B ch. 2 para 8d(1); B para 4c(10)
  - id: "1E.14"
    level: "1E"
    text: Drive only emergency or damage control vehicles, with CEOC approval
    guidance: Nobody drives a private vehicle.
    offices: [Tenant Units]
    source: B ch. 2 para 8d(2)
    own_level_only: true
  - id: "1E.15"
    level: "1E"
    text: List enlisted barracks residents who miss meals while mess halls are shut
    guidance: >-
      Active duty enlisted personnel are entitled to MREs. If none are issued, a prorated allowance
      is authorized for each missed meal.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 8b(6), 8d(3); B ch. 4 paras 3a(3), 3a(4)
  - id: "1E.16"
    level: "1E"
    text: Tell the CEOC when your unit's TCCOR 1E measures are done
    offices: [Tenant Units]
    source: B ch. 2 para 8d(4)
    own_level_only: true
  - id: "1E.17"
    level: "1E"
    text: Report the camp's TCCOR 1E measures done in MCOP and confirm in chat
    guidance: The camp's named representative does this. MCOP is the common operating picture.
    offices: [CEOC]
    source: B ch. 2 para 8c(2)
    own_level_only: true
  - id: "1E.18"
    level: 1E
    text: Tell the BEOC at once of any life-saving help given off base
    guidance: >-
      Anyone may act at once to prevent death, serious injury or suffering. Every other request for
      civil relief goes to the base G-3, and needs the Okinawa Area Coordinator's approval.
    offices: [Camp Commander, CEOC]
    source: B para 6a(4); B ch. 3 para 2a (the level is this project's reading)
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Tell every tenant unit that TCCOR 1R is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B para 4c(1); B ch. 5 para 4
    own_level_only: true
  - id: "1R.02"
    level: "1R"
    text: Keep all but emergency personnel in quarters, and services closed
    guidance: Schools and mess halls stay shut. Nonessential functions wait for All Clear.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 9a, 9b, 9c; B ch. 4 para 3a(1)
    own_level_only: true
  - id: "1R.03"
    level: "1R"
    text: Send damage control teams to survey damage and mark off hazards
    guidance: >-
      Set safe zones around fallen power lines, blocked roads and unsound buildings. Teams free
      trapped people if they can; the CEOC sends the heavy equipment team to help.
    offices: [CEOC, Camp Commander]
    source: B ch. 2 paras 9, 9d; B ch. 3 paras 4a, 5a
    outdoors: true
    until: SW
  - id: "1R.04"
    level: "1R"
    text: Start emergency recovery work
    guidance: >-
      Engineers begin it. Heavy damage may hold the island at 1R while selected people are recalled
      to clear hazards and assess damage.
    offices: [Camp Commander]
    source: B ch. 2 para 9d; B para 4b(3)(c)
    outdoors: true
  - id: "1R.05"
    level: "1R"
    text: Tell the BEOC within 2 hours whether roads and key facilities are ready
    guidance: >-
      Say if roads can be driven, and how mess halls, schools and other busy or critical facilities
      stand. If the camp is not ready, say so and report again when it is. 18th Wing holds 1R until
      every service confirms readiness.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 9f; B para 4b(3)(g)
    deadlines: [readiness]
    own_level_only: true
  - id: "1R.06"
    level: "1R"
    text: Send the BEOC a first damage assessment within 2 hours
    offices: [CEOC, Camp Commander]
    source: B para 4c(3)
    deadlines: [initial-damage]
    if_skipped: true
  - id: "1R.07"
    level: "1R"
    text: Account for your people again and report to the unit above (2 hours; 0800 if set at night)
    guidance: If the level is set from 2200 to 0600, start at 0600 and report by 0800.
    offices: [Tenant Units]
    source: B paras 4c(3), 4c(3)(b)
    deadlines: [accountability]
    if_skipped: true
  - id: "1R.08"
    level: "1R"
    text: Keep answering LMR radio checks at 0600, 1200, 1800 and 0000
    guidance: The BEOC also calls at every TCCOR change.
    offices: [CEOC]
    source: B ch. 5 para 1
    until: AC
  - id: "1R.09"
    level: 1R
    text: Give your major command a fresh head count, for III MEF (2 hours; 0800 if set at night)
    guidance: >-
      Each major command reports to the III MEF Battle Center; the count that you give the camp does
      not reach it. If the level is set from 2200 to 0600, start at 0600 and report by 0800.
    offices: [Tenant Units]
    source: B para 4c(3)
    if_skipped: true
  - id: "1R.10"
    level: 1R
    text: Pass civil relief requests to G-3; report life-saving help off base at once
    guidance: >-
      Civil relief is Japan's task. The Okinawa Area Coordinator may approve help, which the CEOC
      then coordinates. Help that cannot wait needs no approval, but the BEOC must be told.
    offices: [Camp Commander, CEOC]
    source: B para 6a(4); B ch. 3 para 2a (the level is this project's reading)
  - id: "SW.01"
    level: "SW"
    text: Tell every tenant unit that Storm Watch is set
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert. If this storm reached 1C or 1E, alcohol stays banned. If it reached TCCOR 2,
      everyone still keeps off open water and shorelines.
    offices: [Camp Commander, CEOC]
    source: B paras 4c(1), 4c(4), 4c(6); B ch. 5 para 4
    own_level_only: true
  - id: "SW.02"
    level: "SW"
    text: Stay alert and ready for the TCCOR to rise quickly
    guidance: >-
      The storm is near and could change track. Expect gusts that may top 50 kt, or steady winds of
      35 to 49 kt.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 para 10; B ch. 1 para 3a
    own_level_only: true
  - id: "SW.03"
    level: "SW"
    text: Have people released for the storm back at work within 2 hours
    guidance: >-
      Their command may direct otherwise. Anyone stopped by floods, fallen lines or blocked roads
      calls their supervisor at once. Weigh hazards, mission, hours left in the day and where people
      live; schools and child care may still be shut. Contractors ask their employer or contracting
      office.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 para 10a; B para 4c(9)
    own_level_only: true
    only_after: ["1", winds]
  - id: "SW.04"
    level: "SW"
    text: If Storm Watch follows 1R, keep surveying for damage and hazards
    guidance: >-
      Damage control teams work their assigned areas while Facilities Maintenance goes on with
      emergency repairs.
    offices: [CEOC, Camp Commander]
    source: B ch. 2 para 10b
    outdoors: true
    only_after: [1R]
  - id: "SW.05"
    level: "SW"
    text: If the LMR radio net is open, keep answering the BEOC's checks
    guidance: >-
      They come at 0600, 1200, 1800 and 0000, and at every TCCOR change, until All Clear or TCCOR 4.
    offices: [CEOC]
    source: B ch. 5 para 1
    own_level_only: true
    only_after: ["1", winds]
  - id: "AC.01"
    level: "AC"
    text: "Tell every tenant unit that the storm is over: All Clear, or back to 4 or 5"
    guidance: >-
      Broadcast it on the Big Voice loudspeakers as camp rules direct. Do not repeat the island-wide
      AtHoc alert.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 11b(1) (camp commanders); B ch. 5 para 4
  - id: "AC.02"
    level: "AC"
    text: Have people back at work within 2 hours, or for their next normal shift
    guidance: >-
      Outside normal hours they come in for their usual shift. The 2 hours run from Storm Watch if
      that came first, and their command may direct otherwise. Missing the AtHoc, AFN or social
      media announcement is no excuse. Anyone blocked by a hazard calls their supervisor at once.
    offices: [Camp Commander, Tenant Units]
    source: B ch. 2 paras 11, 11c(2); B para 4c(9)
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Phone or radio damage and casualties to the CEOC; follow in writing
    guidance: >-
      Report to your major command too. Non-Marine tenants report building damage to the CEOC and
      Facilities Maintenance. Facility: building number, damage, repair cost if known. Equipment:
      item, unit, damage, repair cost if known. Casualty: name, rank, service, EDIPI (DoD ID
      number), unit, injury, disposition. Never give a social security number.
    offices: [Tenant Units]
    source: B ch. 2 para 11c(1); B paras 4b(7)(b), 4c(10)
    only_after: ["1", winds]
  - id: "AC.04"
    level: "AC"
    text: Send the camp's damage and casualty report to the OOD within 24 hours
    guidance: >-
      Merge the tenants' reports into one for the base Officer of the Day (OOD). Facility: building
      number, damage, repair cost if known. Equipment: item, unit, damage, repair cost if known.
      Casualty: name, rank, service, EDIPI (DoD ID number), unit, injury, disposition. Never give a
      social security number.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 11b(3) (camp commanders); B para 4c(10)
    only_after: ["1", winds]
    deadlines: [damage-casualty]
  - id: "AC.05"
    level: "AC"
    text: Allow normal vehicle dispatch and clean-up to start
    guidance: >-
      People outdoors should still take care. Commissaries reopen unless the installation commander
      says not to.
    offices: [Camp Commander]
    source: B ch. 2 paras 11, 11b(4), 11b(5) (camp commanders)
    outdoors: true
    only_after: [winds]
  - id: "AC.06"
    level: "AC"
    text: Raise the colors if the storm ends between 0800 and sunset
    guidance: Do it as soon as you reasonably can, with the usual ceremony.
    offices: [Camp Commander]
    source: B ch. 2 para 11b(7) (camp commanders)
    outdoors: true
    only_after: [winds]
  - id: "AC.07"
    level: "AC"
    text: If a mess hall is too damaged to serve, request and issue MREs
    guidance: >-
      Use working mess halls first, and press for repairs. Ask 3d Marine Logistics Group G-4 for the
      rations. Issue through unit representatives to enlisted barracks residents, and to officers
      only if their quarters are damaged or without power; officers may buy them. Account for each
      site's issues.
    offices: [Camp Commander]
    source: B ch. 2 para 11b(6) (camp commanders); B ch. 4 paras 3b, 3c(3)(f)-(i), 3c(4)(a)
    only_after: [winds]
  - id: "AC.08"
    level: "AC"
    text: Collect unopened MRE cases within 5 working days of mess halls reopening
    guidance: >-
      Units bring them to the issue site. An opened case counts as eaten. Arrange pickup with 3d
      Marine Logistics Group.
    offices: [Camp Commander]
    source: B ch. 4 para 3c(3)(j)-(l)
    only_after: [winds]
    deadlines: [rations-returned]
  - id: "AC.09"
    level: "AC"
    text: Count and inspect portable toilets and wash stations; report damage
    guidance: Report promptly to the contracting representative at Base Property Control.
    offices: [Camp Commander]
    source: B ch. 4 para 4c
    outdoors: true
    only_after: ["2", "1", winds]
  - id: "AC.10"
    level: "AC"
    text: Send missed-meal rosters to your admin office once mess halls reopen
    guidance: >-
      The unit commander first merges and reviews them. They list enlisted barracks residents who
      missed a meal, and go to administration or disbursing.
    offices: [Tenant Units]
    source: B ch. 4 para 3a(4)
    only_after: [winds]
  - id: "AC.11"
    level: "AC"
    text: Inspect non-tactical vehicles; report to Motor Transport within 4 hours
    guidance: >-
      The account holder counts them and reports by phone or e-mail; if All Clear comes after hours,
      on the next working day. Ask for recovery of any that will not run. Wash them all soon with
      detergent and fresh water.
    offices: [Tenant Units]
    source: B ch. 4 paras 2a(8)(c), 2a(8)(d)
    outdoors: true
    only_after: ["1", winds]
    deadlines: [vehicle-status]
  - id: "AC.12"
    level: "AC"
    text: Start collecting the equipment your unit lent for the storm
    offices: [Tenant Units]
    source: B ch. 2 para 11c(3)
    outdoors: true
    only_after: ["2", "1", winds]
  - id: "AC.13"
    level: "AC"
    text: Clean up your unit's area before liberty call
    offices: [Tenant Units]
    source: B ch. 2 para 11c(4)
    outdoors: true
  - id: "AC.14"
    level: "AC"
    text: Run the CEOC until it is no longer needed, then report its stand-down
    guidance: >-
      Tell whoever holds the base watch: the Typhoon Watch Team or the OOD. Leave the radio net only
      when they release you.
    offices: [Camp Commander, CEOC]
    source: B ch. 2 para 11b(2) (camp commanders); B figure 5-1
    only_after: ["2", "1", winds]
    command: eoc standdown
  - id: "AC.15"
    level: "AC"
    text: Set the camp's MCOP status pages back to normal operations
    guidance: Do this once the event is over. MCOP is the common operating picture.
    offices: [CEOC]
    source: B enclosure 9
