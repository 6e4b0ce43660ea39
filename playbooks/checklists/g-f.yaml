name: g-f
title: G-F (facilities) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "4.01"
    level: "4"
    text: Be ready for the TCCOR to rise fast if a storm forms near Okinawa
    offices: [Facilities Maintenance]
    source: B ch. 6 para 2
  - id: "4.02"
    level: "4"
    text: Plan how emergency generators will be run, tenants' included
    guidance: >-
      Bulletin 3006 lists the buildings. Medical facilities, communications centers and cold stores
      for medicine and food have priority.
    offices: [Facilities Maintenance]
    source: B ch. 6 paras 2, 11a(2), 11b
  - id: "4.03"
    level: "4"
    text: Rush repair or replacement of dead generators and double throw switches
    offices: [Facilities Maintenance]
    source: B ch. 6 para 2
    outdoors: true
  - id: "4.04"
    level: "4"
    text: Keep the circuit isolation plan and air switch status current
    guidance: >-
      The plan must say how to open and close air switches in an emergency. Mark each switch as
      working or not.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 11a(1) (the level is this project's reading)
  - id: "3.01"
    level: "3"
    text: Name someone to watch the typhoon chat and report measures in MCOP
    guidance: >-
      This person tells the Typhoon Watch Team as each level's measures are done. MCOP is the common
      operating picture; use it also for service status, information requests and significant
      events.
    offices: [G-F]
    source: B paras 4b(2)(e)2, 4c(7)
  - id: "3.02"
    level: "3"
    text: Assign the people needed to prepare for damage control
    guidance: Everyone else goes on with normal work.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3a
    only_before: [winds]
  - id: "3.03"
    level: "3"
    text: Write the typhoon job order
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3b
  - id: "3.04"
    level: "3"
    text: Start the typhoon log
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3c
  - id: "3.05"
    level: "3"
    text: Set up the typhoon plot board
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3d
  - id: "3.06"
    level: "3"
    text: Check the stock of emergency supplies and equipment
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3e
  - id: "3.07"
    level: "3"
    text: Storm-proof the buildings that need it
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3f
    outdoors: true
    only_before: [winds]
  - id: "3.08"
    level: "3"
    text: Plan to disconnect electrical service where directed
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3g
  - id: "3.09"
    level: "3"
    text: Service every installed emergency generator and fill its fuel tank
    guidance: Give priority to repairing or replacing any that is out of service.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 3h
    outdoors: true
  - id: "3.10"
    level: "3"
    text: Find overflow billeting for camps that ask for it
    guidance: Camps may need it for people moved out of temporary buildings.
    offices: [G-F]
    source: B ch. 2 para 4c(3)
  - id: "2.01"
    level: "2"
    text: Open the Maintenance Operations Center and tell G-3 and the OOD
    guidance: >-
      It works from the operations section in building FOS-363, Camp Foster, and directs the branch.
      At TCCOR 2 and 1, man it with an officer or staff NCO, a radio operator and a driver. Stay in
      touch with G-3, the Officer of the Day (OOD) and the Typhoon Watch Team.
    offices: [G-F, Maintenance Operations Center]
    source: B ch. 2 para 5e(2)(a); B ch. 6 paras 4a(1), 4a(2)
  - id: "2.02"
    level: "2"
    text: Post a 24-hour Facilities watch; give the BEOC its location and phones
    guidance: >-
      The Officer of the Day can take the details. Only the Typhoon Watch Team may release this
      watch.
    offices: [Facilities Maintenance]
    source: B ch. 2 para 5e(3)(a)
  - id: "2.03"
    level: "2"
    text: Draw 2 portable radios for the Maintenance Operations Center
    guidance: They come from Facilities Maintenance stock.
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 4a(3)
  - id: "2.04"
    level: "2"
    text: Plan post-storm repairs and where standby generators will go
    guidance: >-
      Medical facilities, communications centers and cold stores for medicine and food have
      priority.
    offices: [Maintenance Operations Center]
    source: B ch. 6 paras 4a(4)(c), 11b
  - id: "2.05"
    level: "2"
    text: Keep the manning figures, maintenance journal and damage report list
    guidance: >-
      Journal every significant action and each report in or out, with its time, what was done and
      where the details are. The damage list is used to assign work by camp.
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 4a(4)(d)-(f)
  - id: "2.06"
    level: "2"
    text: Confirm emergency switching plans with Okinawa Electric Power Company
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 4a(4)(g)
  - id: "2.07"
    level: "2"
    text: Form an emergency maintenance team at each camp, with a staff NCO
    guidance: >-
      Each has at least one staff NCO. Teams answer to the Maintenance Operations Center and
      coordinate with their camp commander. MCAS Futenma has one too.
    offices: [Camp Maintenance Teams]
    source: B ch. 6 paras 1, 4b, 4b(1)(a); B ch. 3 para 6
  - id: "2.08"
    level: "2"
    text: Name one boiler mechanic per detachment to stand duty during 1E
    guidance: A Marine with the skills may do it. Normal boiler watches run until 1E.
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 4b(1)(b)
  - id: "2.09"
    level: "2"
    text: "Hold an extra boiler crew at Camp Foster: 1 leader and 3 operators"
    guidance: They stay until All Clear or TCCOR 4.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(1)(b)
  - id: "2.10"
    level: "2"
    text: Assign the water and sewage plant crews who will stand duty from 1C
    guidance: >-
      Lester water plant needs a lead foreman and 2 operators. The Schwab, Hansen and Courtney
      sewage plants each need a lead foreman and 1 operator.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(1)(c)
  - id: "2.11"
    level: "2"
    text: Form the central emergency crew and send it to its assigned camps
    guidance: >-
      It has 1 supervisor, 1 leader, 6 electrical line crews, 1 power controller or dispatcher, and
      3 refrigeration and air conditioning mechanics. The shop supervisor dispatches them.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(1)(d)
    outdoors: true
  - id: "2.12"
    level: "2"
    text: Decide how many military personnel to keep on duty
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 4b(1)(e)
  - id: "2.13"
    level: "2"
    text: Pick the emergency vehicles and tell Motor Transport
    guidance: >-
      Arrange heavy vehicles if needed. The Facilities Engineer and Motor Transport settle the
      drivers.
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 4b(2)
  - id: "2.14"
    level: "2"
    text: Have a backhoe loader and a mobile crane ready if needed
    guidance: The General Support Unit supplies one of each.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(3)
  - id: "2.15"
    level: "2"
    text: Have a line truck, a bucket truck and electrical safety gear ready
    guidance: >-
      The electrical distribution shop supplies them. The line truck needs a boom and auger; the
      safety gear is for opening jacks and air switches in bad weather.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(3)
  - id: "2.16"
    level: "2"
    text: Receive the planned generators and connect them to their buildings
    guidance: >-
      Owning units deliver them as Bulletin 3006 lists. Only Facilities Maintenance may install or
      connect one.
    offices: [Facilities Maintenance]
    source: B ch. 6 paras 4b(4)(a), 4b(4)(b), 11a(2), 11d
    outdoors: true
  - id: "2.17"
    level: "2"
    text: Test run every generator; fix or swap any that fails
    guidance: Test installed, standby and portable ones alike.
    offices: [Facilities Maintenance]
    source: B ch. 6 paras 4b(4)(c), 11d
    outdoors: true
  - id: "2.18"
    level: "2"
    text: Make sure there is enough generator fuel
    guidance: >-
      Portable generators are refueled at base expense by 4th Marines S-4 (Schwab), LSB Energy
      Company (Hansen), 9th ESB (Courtney) and Combat Logistics Battalion 3 (Foster, Futenma,
      Kinser). Users show a fuel key or credit card for reimbursement. In an emergency the BEOC or
      OOD may approve opening the Schwab, Hansen, Courtney, Foster and Futenma fuel stations.
    offices: [Facilities Maintenance]
    source: B ch. 6 paras 4b(4)(d), 11c
    outdoors: true
  - id: "2.19"
    level: "2"
    text: Arrange generator operators' billeting, tasks and release with each CEOC
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 11d
  - id: "2.20"
    level: "2"
    text: Check the levels in the water storage tanks
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 4b(5)
    outdoors: true
  - id: "2.21"
    level: "2"
    text: Take down signs where needed
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 4b(6)
    outdoors: true
    only_before: [winds]
  - id: "2.22"
    level: "2"
    text: Place sand piles at camp maintenance detachments where needed
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 4b(7)
    outdoors: true
    only_before: [winds]
  - id: "2.23"
    level: "2"
    text: Report TCCOR 2 measures done in MCOP and confirm in chat
    guidance: The section's named representative does this.
    offices: [G-F]
    source: B ch. 2 para 5e(2)(b)
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Open the control center for the electric power system
    offices: [Facilities Maintenance]
    source: B ch. 6 para 5a
  - id: "1.02"
    level: "1"
    text: Be ready to cut a camp's power feeder on order; tell the BEOC once cut
    guidance: >-
      Stay on commercial power until the forecast makes it a danger to life or property. Get BEOC or
      OOD approval first, unless safety or line damage forces you to act at once.
    offices: [Maintenance Operations Center, Facilities Maintenance]
    source: B ch. 6 paras 4a(4)(b), 5a, 11a
  - id: "1.03"
    level: "1"
    text: Put up the planned typhoon shutters where needed
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 5b
    outdoors: true
    only_before: [winds]
  - id: "1.04"
    level: "1"
    text: Shut off central air conditioning that is not needed
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 5c
    outdoors: true
  - id: "1C.01"
    level: "1C"
    text: Bring the Maintenance Operations Center to full manning
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 6a
  - id: "1C.02"
    level: "1C"
    text: Limit outdoor work on utilities and buildings to emergencies
    offices: [Facilities Maintenance, Camp Maintenance Teams]
    source: B ch. 6 para 6b
    own_level_only: true
  - id: "1C.03"
    level: "1C"
    text: Release nonessential staff until All Clear or TCCOR 4
    guidance: They return when normal work resumes.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 6c
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.04"
    level: "1C"
    text: Man the water and sewage plants until All Clear or TCCOR 4
    guidance: >-
      Lester water plant needs a lead foreman and 2 operators. The Schwab, Hansen and Courtney
      sewage plants each need a lead foreman and 1 operator.
    offices: [Facilities Maintenance]
    source: B ch. 6 para 4b(1)(c)
  - id: "1E.01"
    level: "1E"
    text: Send no crew out until the Maintenance Operations Center agrees
    guidance: >-
      Coordinate each movement with the camp's CEOC. Vehicles must be 3 tons or more, and
      hard-backed or stripped of canvas. With wind over 80 kt (92 mph), wheeled vehicles move only
      for life or death.
    offices: [Maintenance Operations Center, Camp Maintenance Teams]
    source: B ch. 6 paras 4a(4)(a), 7a, 7c; B ch. 2 para 8b(7)
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Work outside only to protect life or prevent major damage
    guidance: >-
      Do the least you can, and only if the weather allows. Wear helmet, goggles and upper body
      armor. Chapter 3 is stricter for damage control teams: life, limb or eyesight only.
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 7e; B ch. 3 paras 1b, 1c
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Replace normal boiler watches with each detachment's duty mechanic
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 4b(1)(b)
    own_level_only: true
  - id: "1E.04"
    level: "1E"
    text: Pass damage and fault reports at once to Maintenance Operations and the CEOC
    guidance: >-
      The duty fire chief may answer alarms without asking first; both centers are told at once.
    offices: [Camp Maintenance Teams]
    source: B ch. 6 paras 7b, 7c
  - id: "1E.05"
    level: "1E"
    text: Keep a journal of every damage report that comes in
    offices: [Maintenance Operations Center, Camp Maintenance Teams]
    source: B ch. 6 para 7d
  - id: "1E.06"
    level: "1E"
    text: Record who is sent to each emergency site
    offices: [Maintenance Operations Center, Camp Maintenance Teams]
    source: B ch. 6 para 7f
  - id: "1R.01"
    level: "1R"
    text: Call in all maintenance staff if 1R is set in working hours by 1300
    guidance: After 1300, or outside working hours, supervisors recall only those they need.
    offices: [Facilities Maintenance]
    source: B ch. 2 para 9e
    own_level_only: true
  - id: "1R.02"
    level: "1R"
    text: Start compiling damage reports with the camps' assessment teams
    guidance: Support those teams, and merge what they find.
    offices: [Maintenance Operations Center, G-F]
    source: B ch. 6 para 8a; B para 4b(2)(e)1
  - id: "1R.03"
    level: "1R"
    text: Send repair teams where they are needed
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 8b; B ch. 2 para 9d
    outdoors: true
  - id: "1R.04"
    level: "1R"
    text: Send G-3 a first written damage report within 24 hours
    guidance: E-mail what is known; it need not be complete.
    offices: [G-F]
    source: B para 4b(2)(e)4
    deadlines: [facilities-initial]
  - id: "SW.01"
    level: "SW"
    text: If Storm Watch follows 1R, carry on with emergency repairs
    offices: [Facilities Maintenance, Camp Maintenance Teams]
    source: B ch. 2 para 10b
    outdoors: true
    only_after: [1R]
  - id: "SW.02"
    level: "SW"
    text: After a storm, check your damage list against the Typhoon Watch Team's
    guidance: This prepares the move to All Clear.
    offices: [Maintenance Operations Center]
    source: B ch. 6 para 9a
    until: AC
    only_after: [winds]
  - id: "SW.03"
    level: "SW"
    text: After a storm, advise G-3 whether the camps can go to All Clear
    offices: [G-F]
    source: B ch. 6 para 9b
    until: AC
    only_after: [winds]
  - id: "SW.04"
    level: "SW"
    text: After a storm, tell 18th Wing Facilities if All Clear is agreed or delayed
    guidance: If it is delayed, say what is holding it up.
    offices: [G-F]
    source: B ch. 6 para 9c
    until: AC
    only_after: [winds]
  - id: "SW.05"
    level: "SW"
    text: After a storm, send G-3 a first written damage report within 24 hours
    guidance: >-
      It need not be complete. The bulletin asks for it within 24 hours of 1R in one place, and of
      Storm Watch in another. This checklist reads those as one report, due from whichever came
      first; ask G-3 if it wants a second.
    offices: [G-F]
    source: B ch. 6 para 9d; B para 4b(2)(e)4
    only_after: [winds]
    deadlines: [facilities-initial]
  - id: "AC.01"
    level: "AC"
    text: Release generators to the units that own them
    offices: [Facilities Maintenance]
    source: B ch. 6 para 10a
    only_after: ["2", "1", winds]
  - id: "AC.02"
    level: "AC"
    text: Survey the damage and report each section's and detachment's findings
    guidance: >-
      Give the building number, the damage and the repair cost if known. For equipment, give the
      item and unit in place of the building.
    offices: [Facilities Maintenance, Camp Maintenance Teams]
    source: B ch. 6 paras 10a, 10b; B para 4c(10)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Push repairs to damaged facilities ahead
    offices: [Facilities Maintenance, Camp Maintenance Teams]
    source: B ch. 6 para 10d
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.04"
    level: "AC"
    text: Take down typhoon shutters where needed
    offices: [Camp Maintenance Teams]
    source: B ch. 6 para 10e
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.05"
    level: "AC"
    text: Send G-3 the final damage report within 5 working days
    guidance: Send it by e-mail. The days start when All Clear or TCCOR 4 is set.
    offices: [G-F]
    source: B ch. 6 para 10c; B para 4b(2)(e)5
    only_after: ["1", winds]
    deadlines: [facilities-final]
