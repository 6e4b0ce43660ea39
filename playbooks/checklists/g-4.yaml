name: g-4
title: G-4 (logistics) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "5.01"
    level: "5"
    text: Keep Motor Transport and the Green Line buses in full service
    guidance: >-
      Drivers keep off low ground in heavy rain and slow down for debris and water. They never cross
      water 6 inches deep or more, or that hides the road. A driver may end a route that puts people
      or property at risk.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(1)-(3)
    own_level_only: true
  - id: "4.01"
    level: "4"
    text: Keep Motor Transport and the Green Line buses in full service
    guidance: >-
      Drivers keep off low ground in heavy rain and slow down for debris and water. They never cross
      water 6 inches deep or more, or that hides the road. A driver may end a route that puts people
      or property at risk.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(1)-(3)
    own_level_only: true
  - id: "4.02"
    level: "4"
    text: Coordinate typhoon supplies and equipment for the camps
    guidance: Set how every class of supply is issued, controlled, reported and taken back.
    offices: [G-4]
    source: B para 4b(2)(c)1 (the level is this project's reading)
  - id: "4.03"
    level: "4"
    text: Give each camp that asks its list of portable toilets and wash stations
    guidance: >-
      The contracting representative at Base Property Control holds the list of government-owned and
      rented units.
    offices: [G-4]
    source: B ch. 4 para 4a
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [G-4]
    source: B paras 4b(2)(c)2, 4c(7)
  - id: "3.02"
    level: "3"
    text: Keep Motor Transport and the Green Line buses in full service
    guidance: >-
      Drivers keep off low ground in heavy rain and slow down for debris and water. They never cross
      water 6 inches deep or more, or that hides the road. A driver may end a route that puts people
      or property at risk.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(1)-(3)
    own_level_only: true
  - id: "2.01"
    level: "2"
    text: Secure everything loose outside building 1
    offices: [G-4]
    source: B ch. 2 para 5e(1)(a)
    outdoors: true
  - id: "2.02"
    level: "2"
    text: Supply sandbags for building 1's doors and basement
    guidance: They hold the doors and keep flood water out of the basement.
    offices: [G-4]
    source: B ch. 2 para 5e(1)(b)
    outdoors: true
  - id: "2.03"
    level: "2"
    text: Post a 24-hour Motor Transport watch; give the BEOC its location and phones
    guidance: >-
      The Officer of the Day can take the details. Only the Typhoon Watch Team may release this
      watch.
    offices: [Motor Transport]
    source: B ch. 2 para 5e(3)(c)
  - id: "2.04"
    level: "2"
    text: Keep Motor Transport and the Green Line buses in full service
    guidance: >-
      Drivers keep off low ground in heavy rain and slow down for debris and water. They never cross
      water 6 inches deep or more, or that hides the road. A driver may end a route that puts people
      or property at risk.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(1)-(3)
    own_level_only: true
  - id: "2.05"
    level: "2"
    text: Record any unit named to stand in for one that cannot support its camp
    guidance: >-
      When a unit tasked in Bulletin 3006 is deployed or unavailable, its parent command tells G-4
      who replaces it.
    offices: [G-4]
    source: B ch. 4 para 1
  - id: "2.06"
    level: "2"
    text: Arrange drivers and heavy vehicles with Facilities Maintenance
    guidance: >-
      The Maintenance Operations Center tells you which vehicles are for emergency use. Settle
      drivers with the Facilities Engineer.
    offices: [Motor Transport]
    source: B ch. 6 para 4b(2)
  - id: "2.07"
    level: "2"
    text: Take camps' reports of existing damage to portable toilets
    guidance: >-
      They come to the contracting representative at Base Property Control, and cover hand wash
      stations too.
    offices: [G-4]
    source: B ch. 4 para 4b
  - id: "2.08"
    level: "2"
    text: Clear any MREs for watches or weather crews with III MEF food service
    guidance: Funding goes through the food service officer at III MEF G-4.
    offices: [Food Service Officer]
    source: B ch. 4 paras 3a(5), 3c(1)(a) (the level is this project's reading)
  - id: "2.09"
    level: "2"
    text: Report TCCOR 2 measures done in MCOP and confirm in chat
    guidance: The section's named representative does this.
    offices: [G-4]
    source: B ch. 2 para 5e(1)(c)
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Start shutting down the Green Line; post notices in every running bus
    guidance: Put the signs where passengers will see them.
    offices: [Motor Transport]
    source: B para 4b(2)(c)3; B ch. 4 para 2a(4)(a)
    outdoors: true
  - id: "1.02"
    level: "1"
    text: Return non-tactical vehicles to their assigned motor pools
    guidance: Include every one that is supporting field training.
    offices: [Motor Transport, Vehicle Account Holders]
    source: B para 4b(2)(c)4; B ch. 4 para 2a(4)(b)
    outdoors: true
  - id: "1.03"
    level: "1"
    text: Check that every vehicle's trip ticket lasts through the storm
    guidance: Extend any non-tactical vehicle's dispatch that would run out.
    offices: [Motor Transport, Vehicle Account Holders]
    source: B ch. 4 para 2a(4)(c)
  - id: "1.04"
    level: "1"
    text: Fill non-tactical vehicles' tanks and secure their windows and doors
    offices: [Motor Transport, Vehicle Account Holders]
    source: B ch. 4 para 2a(4)(c)
    outdoors: true
  - id: "1.05"
    level: "1"
    text: Bring distinguished visitor sedans and vans indoors at Camp Foster
    guidance: Use the Motor Transport pool behind building 5832.
    offices: [Motor Transport, Vehicle Account Holders]
    source: B ch. 4 para 2a(4)(d)
    outdoors: true
  - id: "1.06"
    level: "1"
    text: Offer vehicle shelter at the Hansen, Foster and Kinser motor pools
    guidance: The duty dispatcher keeps the keys of each non-tactical vehicle left there.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(4)(e)
    own_level_only: true
  - id: "1.07"
    level: "1"
    text: Tell the BEOC within 4 hours that the Green Line is shut down
    guidance: Report in the typhoon chat and in MCOP.
    offices: [Motor Transport, G-4]
    source: B para 4b(2)(c)5; B ch. 4 para 2a(4)(a)
    deadlines: [green-line-shutdown]
  - id: "1C.01"
    level: "1C"
    text: Park vehicles still out in shelter, brakes set and wheels chocked
    guidance: >-
      Do this for each non-tactical vehicle before releasing its driver. Use windbreaks; avoid
      trees, poles, streams, low ground and temporary structures.
    offices: [Vehicle Account Holders, Motor Transport]
    source: B ch. 4 para 2a(5)(a)
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.02"
    level: "1C"
    text: Close the Hansen and Kinser motor pools now
    offices: [Motor Transport]
    source: B ch. 4 para 2a(5)(b)
  - id: "1C.03"
    level: "1C"
    text: Take vehicles in at the Foster motor pool for 1 more hour, then close it
    guidance: >-
      The hour runs from the setting of 1C. Account holders call ahead to the duty dispatcher, who
      takes the keys and gives a storage receipt.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(5)(b)
    own_level_only: true
    deadlines: [motor-pool-closed]
    only_before: [1E, 1R]
  - id: "1E.01"
    level: "1E"
    text: Suspend all Motor Transport work, the Green Line included
    offices: [Motor Transport]
    source: B ch. 4 para 2a(6)
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Keep Motor Transport and the Green Line suspended
    offices: [Motor Transport]
    source: B ch. 4 para 2a(7)
    own_level_only: true
  - id: "SW.01"
    level: "SW"
    text: Run Motor Transport and the Green Line buses at full service
    guidance: >-
      Drivers keep off low ground in heavy rain and slow down for debris and water. They never cross
      water 6 inches deep or more, or that hides the road. A driver may end a route that puts people
      or property at risk.
    offices: [Motor Transport]
    source: B ch. 4 para 2a(1)-(3)
    own_level_only: true
  - id: "AC.01"
    level: "AC"
    text: Reopen Motor Transport and restart the Green Line as soon as you can
    guidance: If fewer than 8 hours of the day's bus timetable remain, restart the next day.
    offices: [Motor Transport]
    source: B ch. 4 paras 2a(8)(a), 2a(8)(b)
    outdoors: true
    only_after: ["1", winds]
    deadlines: [green-line-restart]
  - id: "AC.02"
    level: "AC"
    text: Inspect your own non-tactical vehicles, and take account holders' status reports
    guidance: >-
      Each account holder counts and inspects its vehicles, then phones or e-mails Motor Transport
      within 4 hours. If All Clear comes after working hours, the report is due the next working
      day.
    offices: [Vehicle Account Holders, Motor Transport]
    source: B ch. 4 para 2a(8)(c)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Wash every non-tactical vehicle with detergent and fresh water
    guidance: Drivers do this thoroughly and as soon as they can. Camp Foster has wash racks.
    offices: [Vehicle Account Holders, Motor Transport]
    source: B ch. 4 para 2a(8)(d)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.04"
    level: "AC"
    text: Arrange recovery of vehicles that will not run
    guidance: Account holders phone or e-mail Motor Transport operations.
    offices: [Motor Transport, Vehicle Account Holders]
    source: B ch. 4 para 2a(8)(d)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.05"
    level: "AC"
    text: Help assess damaged mess halls and set their reopening dates
    offices: [Food Service Officer]
    source: B ch. 4 para 3c(1)(b)
    only_after: [winds]
  - id: "AC.06"
    level: "AC"
    text: Find the food, equipment and supplies that mess halls need to reopen
    guidance: Support a reduced menu where that is needed.
    offices: [Food Service Officer]
    source: B ch. 4 para 3c(1)(c)
    only_after: [winds]
  - id: "AC.07"
    level: "AC"
    text: Settle with III MEF the funding for storm rations used and replaced
    guidance: >-
      Work with the III MEF food service officer. The rations come from III MEF training stock in
      building 300, Camp Kinser.
    offices: [Food Service Officer]
    source: B ch. 4 paras 3b(4), 3c(1)(a)
    only_after: [winds]
  - id: "AC.08"
    level: "AC"
    text: Arrange repair or replacement of damaged portable toilets
    guidance: >-
      Camps report these, and hand wash stations, to the contracting representative at Base Property
      Control.
    offices: [G-4]
    source: B ch. 4 para 4c
    only_after: ["2", "1", winds]
