name: foster-typhoon
title: Camp Foster typhoon checklist
source: Camp Order 3440.1 (2020), cited as C; Bulletin 3000 (2023), cited as B
tenant_offices: [All Leads]
# The bulletin binds Foster too. Where this order is stricter, it stands.
adds_to: [camp-typhoon]
measures:
  - id: "5.01"
    level: "5"
    text: Hand out Typhoon Guides and update both typhoon e-mail lists
    guidance: >-
      Name your destructive weather officers and add them to "MCBButler Foster Destructive Weather",
      the decision makers' list in the global address book. "MCBButler Foster Typhoon" is the wider
      list, for those who carry out the response. Level 5 measures are due before 1 June.
    offices: [All Leads]
    source: C 5.01
  - id: "5.02"
    level: "5"
    text: "Update your unit's AtHoc rosters: alpha, recall and emergency contact"
    guidance: AtHoc is the mass alert system.
    offices: [All Leads]
    source: C 5.02
  - id: "5.03"
    level: "5"
    text: Check that key people can log in to C4I and report TCCOR status there
    guidance: Anyone without a C4I account must apply for one.
    offices: [All Leads]
    source: C 5.03
  - id: "5.04"
    level: "5"
    text: Test your phone and radio links to the CEOC
    offices: [All Leads]
    source: C 5.04
  - id: "5.05"
    level: "5"
    text: Pick your typhoon watch standers and get them ready
    guidance: >-
      Expect no relief from 1C through 1R: nobody goes outdoors to change a watch. Bring bedding,
      spare clothes, and water and food that keeps, for up to 4 days.
    offices: [All Leads]
    source: C 5.05
  - id: "5.06"
    level: "5"
    text: Count your typhoon supplies and restock what is short
    offices: [All Leads]
    source: C 5.06
    outdoors: true
  - id: "5.07"
    level: "5"
    text: Plan where to shelter equipment that a storm could damage
    offices: [All Leads]
    source: C 5.07
  - id: "5.08"
    level: "5"
    text: Inspect and service emergency generators that no contract covers
    guidance: Do the preventive maintenance checks and services.
    offices: [All Leads]
    source: C 5.08
    outdoors: true
  - id: "5.09"
    level: "5"
    text: Confirm each critical facility's backup generator has a maintenance contract
    guidance: Every generator on contract gets a monthly start-up and preventive maintenance.
    offices: [All Leads]
    source: C 5.09
  - id: "5.10"
    level: "5"
    text: Make sure every CEOC watch stander can use the login tokens and systems
    offices: [CEOC Watch Officer]
    source: C 5.10
  - id: "5.11"
    level: "5"
    text: Check that all your people are registered in the AtHoc alert system
    guidance: >-
      AtHoc holds the recall and alpha rosters. Authorized users open them with a login and
      password.
    offices: [All Leads]
    source: C 5.11
  - id: "5.12"
    level: "5"
    text: Be ready to take the CEOC Watch Officer post at TCCOR 2
    guidance: >-
      Expect no relief from 1C through 1R: nobody goes outdoors to change a watch. Bring bedding,
      spare clothes, and water and food that keeps, for up to 4 days. Learn where the CEOC's
      showers, microwave and TV are.
    offices: [Appointed H&S Battalion Personnel, Sergeant of the Guard]
    source: C 5.12
  - id: "5.13"
    level: "5"
    text: Be ready to take the CEOC Watch Commander post at TCCOR 2
    guidance: >-
      Expect no relief from 1C through 1R: nobody goes outdoors to change a watch. Bring bedding,
      spare clothes, and water and food that keeps, for up to 4 days. Learn where the CEOC's
      showers, microwave and TV are.
    offices: [Guard Officer, Camp Operations Chief]
    source: C 5.13
  - id: "5.14"
    level: "5"
    text: Get Mission Essential Passes, if passes are required
    offices: [Facilities Chief]
    source: C 5.14
  - id: "5.15"
    level: "5"
    text: Ready the Guard to open the CEOC at TCCOR 2 and run it 24/7 from 1
    guidance: Guard members report with full protective gear.
    offices: [Camp Guard, CEOC]
    source: C 5.15
  - id: "5.16"
    level: "5"
    text: Check with the military police (PMO) that their gate signs are ready
    offices: [Camp Guard]
    source: C 5.16
  - id: "5.17"
    level: "5"
    text: Be ready to cover as CEOC Watch Commander at TCCOR 2
    guidance: >-
      You stand in if the Antiterrorism Officer cannot take the watch. MCIPAC G-3/5 decides, and may
      decide differently for each typhoon. Expect no relief from 1C through 1R: nobody goes outdoors
      to change a watch. Bring bedding, spare clothes, and water and food that keeps, for up to 4
      days. Learn where the CEOC's showers, microwave and TV are.
    offices: [Camp Operations Officer]
    source: C 5.17
  - id: "5.18"
    level: "5"
    text: Reread the camp's typhoon hazard assessment and fix what is out of date
    offices: [Camp Operations]
    source: C 5.18
  - id: "5.19"
    level: "5"
    text: Read through the checklist for each TCCOR
    offices: [Camp Operations]
    source: C 5.19
  - id: "5.20"
    level: "5"
    text: Issue Mission Essential Passes when MCIPAC requires them on Okinawa
    offices: [MCIPAC Emergency Management]
    source: C 5.20
  - id: "5.21"
    level: "5"
    text: Check that the CEOC's communication systems work
    offices: [Camp Guard, CEOC]
    source: C 5.21
  - id: "5.22"
    level: "5"
    text: Confirm the BEOC holds Camp Foster's emergency contacts
    offices: [Camp Guard, CEOC]
    source: C 5.22
  - id: "5.23"
    level: "5"
    text: Set up AtHoc so the Watch Commander can send TCCOR alerts
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Commander]
    source: C 5.23; B ch. 5 para 4a
  - id: "5.24"
    level: "5"
    text: Reread the Emergency Communications Plan and fix what is out of date
    offices: [Camp Guard, CEOC]
    source: C 5.24
  - id: "5.25"
    level: "5"
    text: Check access to the command web sites and bookmark them in the CEOC
    guidance: >-
      Watch Officers and above, and the CEOC login tokens, need access; the users must know each
      site. Bookmark on every workstation and token: AtHoc, C4I (MCIPAC and Foster pages), MCOP (the
      shared status board) and the typhoon chat. The BEOC names the chat room, now on ChatSurfer or
      Teams in place of DCS or SWIFT.
    offices: [Camp Guard, CEOC]
    source: C 5.25; B para 4c(7), ch. 5 para 3
  - id: "5.26"
    level: "5"
    text: Hold the pre-season Typhoon Working Group by March each year
    guidance: >-
      Find what must change in Bulletin 3006 (typhoon equipment and personnel) and send the changes
      to MCIPAC G-4. Invite every destructive weather officer through the "MCBButler Foster
      Destructive Weather" e-mail list.
    offices: [CEOC Watch Commander]
    source: C 5.26
    until: "3"
  - id: "5.27"
    level: "5"
    text: Give Japanese (MLC) staff a translation of the tasks that affect their work
    guidance: MLC staff are those hired under the Master Labor Contract.
    offices: [Community Relations]
    source: C 5.27
  - id: "4.01"
    level: "4"
    text: Confirm the TCCOR 5 (pre-season) measures are done
    offices: [All Leads]
    source: C 4.01
  - id: "4.02"
    level: "4"
    text: Check that key people can log in to C4I and report TCCOR status there
    guidance: >-
      Each needs an account. Expect no relief from 1C through 1R: nobody goes outdoors to change a
      watch.
    offices: [All Leads]
    source: C 4.02
  - id: "4.03"
    level: "4"
    text: Test your phone link to the CEOC, and your radio if you have one
    offices: [All Leads]
    source: C 4.03
  - id: "4.04"
    level: "4"
    text: Tell the Camp Operations Officer when you are set, and of any serious gaps
    guidance: >-
      Update your status in C4I. All season, be ready to brief it at camp typhoon conferences.
    offices: [All Leads]
    source: C 4.04
  - id: "4.05"
    level: "4"
    text: Track your people flying in, and how a TCCOR change could affect them
    guidance: >-
      Flights have landed at Naha during 1C, with base stores shut and staff sent home. It may be 1E
      before the travelers reach a base, and they will need help.
    offices: [All Leads]
    source: C 4.05
  - id: "4.06"
    level: "4"
    text: Tell the Camp Commander of each TCCOR change
    offices: [Camp Director]
    source: C 4.06
    own_level_only: true
  - id: "4.07"
    level: "4"
    text: Tell camp and tenant leaders if the Commander calls a typhoon conference
    offices: [Camp Director]
    source: C 4.07
  - id: "4.08"
    level: "4"
    text: Tell all tenants TCCOR 4 is set; have them report ready or any serious gaps
    guidance: Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I.
    offices: [Camp Guard, CEOC]
    source: C 4.08
    own_level_only: true
    covers: [B.4.01]
  - id: "4.09"
    level: "4"
    text: Log in C4I which units have attained 4, and brief the Camp Director
    guidance: Report anything that is holding a unit up.
    offices: [Camp Guard, CEOC]
    source: C 4.09
    own_level_only: true
  - id: "4.10"
    level: "4"
    text: Announce each TCCOR change to all hands during working hours
    offices: [Camp Guard, CEOC]
    source: C 4.10
    own_level_only: true
  - id: "4.11"
    level: "4"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C 4.11
    own_level_only: true
  - id: "4.12"
    level: "4"
    text: Ask supporting units to ready or pre-stage emergency and recovery assets
    guidance: >-
      This is early warning of later calls for people and equipment. Check that each provider knows
      what this year's Bulletin 3006 asks of it. Staging starts at TCCOR 2 and must be complete by
      1, not 1C as the camp order has it.
    offices: [CEOC Watch Commander]
    source: C 4.12; B ch. 2 paras 5d(1), 6c(5)
    outdoors: true
  - id: "4.13"
    level: "4"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [Camp Guard]
    source: C 4.13
    own_level_only: true
  - id: "3.01"
    level: "3"
    text: Confirm all measures through TCCOR 4 are done
    offices: [All Leads]
    source: C 3.01
  - id: "3.02"
    level: "3"
    text: Call in the key people you need to prepare; limit liberty if you must
    offices: [All Leads]
    source: C 3.02
    outdoors: true
  - id: "3.03"
    level: "3"
    text: Clear or tie down loose debris, and put away gear you do not need
    offices: [All Leads]
    source: C 3.03
    outdoors: true
    covers: [B.3.09]
  - id: "3.04"
    level: "3"
    text: Test your phone link to the CEOC, and your radio if you have one
    offices: [All Leads]
    source: C 3.04
  - id: "3.05"
    level: "3"
    text: Fill water containers for flushing toilets wherever a watch will be shut in
    guidance: >-
      Expect no relief from 1C through 1R: nobody goes outdoors to change a watch. A relief that
      needs no trip outdoors is allowed.
    offices: [All Leads]
    source: C 3.05
  - id: "3.06"
    level: "3"
    text: Return all LMR radios to the CEOC, fully charged and ready to issue
    offices: [All Leads]
    source: C 3.06
    outdoors: true
    only_before: [winds]
  - id: "3.07"
    level: "3"
    text: Fuel government vehicles before 1C; tell people to fuel their own too
    offices: [All Leads]
    source: C 3.07
    outdoors: true
    only_before: [winds]
  - id: "3.08"
    level: "3"
    text: Tell all tenants TCCOR 3 is set; have them report ready or any serious gaps
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I. When
      all have answered, mark TCCOR 3 as set in C4I and tell the Watch Commander. (The order prints
      2 here, an apparent slip.)
    offices: [Camp Guard, CEOC]
    source: C 3.08
    own_level_only: true
    covers: [B.3.01]
  - id: "3.09"
    level: "3"
    text: Confirm the people and equipment in Bulletin 3006 can deploy at TCCOR 2
    guidance: >-
      When the Camp Guard has no one left to assign, tell tenants how many people they still owe
      under Bulletin 3006. Equipment is not due until 2, but start early: getting tenants' people
      and equipment has always been the hardest part. Record this as done in C4I and the incident
      (NIMS) logs.
    offices: [Camp Guard, CEOC]
    source: C 3.09
  - id: "3.10"
    level: "3"
    text: Start a folder for this storm and an activity log (ICS Form 214)
    guidance: >-
      Put the folder under Camp Guard, or under the typhoon folder on the CEOC drive. Keep a
      timeline of actions, with at least every notification made and all storm information received.
    offices: [Camp Guard, CEOC]
    source: C 3.10
  - id: "3.11"
    level: "3"
    text: Brief the Camp Director and Commander on TCCOR changes and checklist progress
    offices: [Camp Guard, CEOC]
    source: C 3.11
    own_level_only: true
  - id: "3.12"
    level: "3"
    text: Tell camp and tenant leaders if the Commander calls a typhoon conference
    offices: [Camp Director]
    source: C 3.12
  - id: "3.13"
    level: "3"
    text: Log in C4I which units have attained 3, and brief the Camp Director
    guidance: Report anything that is holding a unit up.
    offices: [Camp Guard, CEOC]
    source: C 3.13
    own_level_only: true
  - id: "3.14"
    level: "3"
    text: Send the TCCOR change by AtHoc only if MCIPAC has not and the Commander orders it
    guidance: The alert goes to all hands. The order must come from the Camp Commander.
    offices: [Camp Guard, CEOC]
    source: C 3.14
    own_level_only: true
  - id: "3.15"
    level: "3"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C 3.15
    own_level_only: true
  - id: "3.16"
    level: "3"
    text: Get food and water plans ready for barracks residents and the typhoon watch
    guidance: >-
      To request field rations (MREs), use the forms and steps in the camp Typhoon SOP (Camp Order
      3000.1).
    offices: [All Leads]
    source: C 3.16
  - id: "3.17"
    level: "3"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [Camp Guard, CEOC]
    source: C 3.17
    own_level_only: true
  - id: "3.18"
    level: "3"
    text: Send the CEOC a list of the guests in camp lodging
    guidance: >-
      The CEOC needs it if a guest is caught up in a storm incident, or another command asks after
      someone.
    offices: [Billeting Officer]
    source: C 3.18
  - id: "3.23"
    level: "3"
    text: Confirm the camp Typhoon SOP's items through TCCOR 3 are done
    guidance: The Typhoon SOP is Camp Order 3000.1.
    offices: [Camp Guard, CEOC]
    source: C 3.23
  - id: "3.24"
    level: "3"
    text: Start tracking the forecast and passing it to the Commander and tenants
    guidance: >-
      Keep on until All Clear is announced and the threat has passed. For the sites, open the
      Typhoon folder's Typhoon Website file: C4I One Clear Picture on the main display (tick
      Hazards/Other Natural Disasters, then Tropical Cyclones), the live Himawari satellite feed on
      the hallway display, Shogun Weather for the TCCOR, and tropical storm charts.
    offices: [Camp Guard, CEOC]
    source: C 3.24
  - id: "3.25"
    level: "3"
    text: Log in C4I which units have attained 3, and brief the Watch Officer
    guidance: >-
      Report anything that is holding a unit up. Update each unit in C4I as it answers, and tell the
      Watch Officer when all have. Note in the typhoon log when you start and finish.
    offices: [CEOC Watch Clerk]
    source: C 3.25
    own_level_only: true
  - id: "2.01"
    level: "2"
    text: Confirm all measures through TCCOR 3 are done
    offices: [All Leads]
    source: C 2.01
  - id: "2.02"
    level: "2"
    text: Test your phone link to the CEOC, and your radio if you have one
    offices: [All Leads]
    source: C 2.02
  - id: "2.03"
    level: "2"
    text: Stage all people and equipment listed in Bulletin 3006
    guidance: >-
      The camp cannot attain 2 until this is done. Put the water trailers (water bulls) at their
      assigned sites. Muster the equipment with its operators, the Camp Guard and any activated
      Security Augmentation Force at the CEOC, and hold them until it sends them out. With 100%
      confirmed present, send Marines and HMMWVs to the military police (PMO). Everyone needs full
      protective gear and must be ready to stay 96 hours. The CEOC has full control of all that is
      assigned to it, on the Camp Commander's authority from the MCIPAC and III MEF Commanding
      Generals. During operations the BEOC alone may move resources between CEOCs without asking
      first, and it must tell those affected. See also 3.09.
    offices: [Camp Guard, CEOC]
    source: C 2.03; B ch. 2 para 5b
    staging: true
    outdoors: true
    covers: [B.2.03]
  - id: "2.04"
    level: "2"
    text: Turn in or store spare government vehicles; park vehicles out of the wind
    guidance: Strip the canvas off every tactical vehicle.
    offices: [Camp Guard]
    source: C 2.04
    outdoors: true
  - id: "2.05"
    level: "2"
    text: Secure unneeded building doors and start sandbagging doors from outside
    guidance: Lay the bags along the foot of the door. Include the CEOC and, above all, Bldg 494.
    offices: [All Leads]
    source: C 2.05
    outdoors: true
  - id: "2.06"
    level: "2"
    text: Tape worn door frames at the entrances you have secured
    guidance: Tape helps keep wind-driven rain out.
    offices: [All Leads]
    source: C 2.06
  - id: "2.07"
    level: "2"
    text: Cover or block windows that could shatter; do NOT tape the glass
    guidance: The aim is to stop flying glass. Include the CEOC and, above all, Bldg 494.
    offices: [All Leads]
    source: C 2.07
    outdoors: true
  - id: "2.08"
    level: "2"
    text: Work with the billeting office to track anyone evacuated from off base
    guidance: >-
      This is a precaution: off-base homes on Okinawa are very seldom weak enough to need a move on
      base.
    offices: [All Leads]
    source: C 2.08
  - id: "2.09"
    level: "2"
    text: Tell people to stop putting trash in dumpsters and at collection points
    guidance: Use social media if needed.
    offices: [All Leads]
    source: C 2.09
  - id: "2.10"
    level: "2"
    text: Activate the Foster CEOC at minimum staffing (activation level 3+)
    guidance: Log it, and report the activation to the BEOC.
    offices: [Camp Director, CEOC Director]
    source: C 2.10; B ch. 2 para 5c(2)
    covers: [B.2.02]
    until: "1"
  - id: "2.11"
    level: "2"
    text: "Warn typhoon crews: bring full protective gear, plan on 96+ hours in the CEOC"
    guidance: Gear includes flak jacket, helmet and eye protection.
    offices: [All Leads]
    source: C 2.11
  - id: "2.12"
    level: "2"
    text: Tell all tenants TCCOR 2 is set; have them report ready or any serious gaps
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I and on
      the incident (ICS) forms. Log this when done.
    offices: [CEOC Watch Officer]
    source: C 2.12
    own_level_only: true
    covers: [B.2.01]
  - id: "2.13"
    level: "2"
    text: Check every CEOC watch can reach and use the command web sites
    guidance: >-
      Bookmark them on every workstation and login token. The main ones are C4I, MCOP (the shared
      status board) and the typhoon chat. MCOP is now required and needs a personal account. The
      BEOC names the chat room, now on ChatSurfer or Teams in place of DCS or SWIFT. Tokens come
      with C4I access and bookmarks; the spare ID card (CAC) readers are for SWIFT, if it is used.
    offices: [CEOC Watch Commander]
    source: C 2.13; B para 4c(7), ch. 5 para 3
  - id: "2.14"
    level: "2"
    text: Tell the Camp Commander of each TCCOR change
    guidance: >-
      If the BEOC is active, post the camp's status in the typhoon chat. The BEOC names the chat
      room, now on ChatSurfer or Teams in place of DCS or SWIFT. From here on, update the TCCOR
      status in both MCOP (the shared status board) and C4I at each level. If the BEOC is not
      active, or you cannot get into MCOP, use C4I and e-mail.
    offices: [CEOC Watch Commander]
    source: C 2.14; B para 4c(7), ch. 5 para 3
    own_level_only: true
  - id: "2.15"
    level: "2"
    text: Tell camp and tenant leaders if the Commander calls a typhoon conference
    guidance: Write to the "MCBButler Foster Destructive Weather" e-mail list.
    offices: [Camp Director]
    source: C 2.15
  - id: "2.16"
    level: "2"
    text: Log in to C4I, the typhoon chat and the Himawari satellite feed
    guidance: >-
      The login tokens have bookmarks under Typhoon and Weather. To see current typhoons, open One
      Clear Picture in C4I and go to General Weather/Warnings, then tick Fleet Weather Center; or go
      to Hazards/Other Natural Disasters, then tick Tropical Cyclone. The BEOC names the chat room,
      now on ChatSurfer or Teams in place of DCS or SWIFT. If SWIFT is used, put your own ID card
      (CAC) in the spare reader and pick the Authentication certificate.
    offices: [CEOC Watch Clerk]
    source: C 2.16; B ch. 5 para 3
  - id: "2.18"
    level: "2"
    text: Keep the logs on the standard incident (NIMS) forms and in C4I
    guidance: >-
      Follow National Incident Management System guidance. The forms are in the CEOC folder; in C4I,
      use the CEOC log. Track significant events in MCOP (the shared status board) too, which is now
      required.
    offices: [CEOC Watch Clerk]
    source: C 2.18; B para 4c(7)
  - id: "2.19"
    level: "2"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not in good time
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Commander]
    source: C 2.19; B ch. 5 para 4a
    own_level_only: true
  - id: "2.20"
    level: "2"
    text: Chase tenants for the people they still owe under Bulletin 3006
    guidance: Go up their chain of command if needed. Log this when done.
    offices: [CEOC Watch Officer]
    source: C 2.20
    outdoors: true
  - id: "2.21"
    level: "2"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C 2.21
    own_level_only: true
  - id: "2.22"
    level: "2"
    text: Issue handheld radios to those who need them for emergencies
    guidance: Record each in the LMR Sign Out Log. Keep back enough to run the CEOC.
    offices: [CEOC Watch Officer]
    source: C 2.22
    outdoors: true
  - id: "2.23"
    level: "2"
    text: Urge units to remove or store gear staged for a move or deployment
    offices: [CEOC Watch Officer]
    source: C 2.23
    outdoors: true
  - id: "2.24"
    level: "2"
    text: After the first muster, send the military police (PMO) their guards and equipment
    guidance: >-
      Account for everyone first. Send the Camp Guard and Security Augmentation Force members
      required, keeping enough people and equipment to run the CEOC. Camp Services works on until
      1C. The 2020 Typhoon Working Group agreed to use every available Guard member before recalling
      augmentees and equipment operators, but all those listed in Bulletin 3006 must now be staged
      at 2.
    offices: [CEOC Watch Officer]
    source: C 2.24; B ch. 2 paras 5b, 5d(1)
    outdoors: true
  - id: "2.25"
    level: "2"
    text: Check watches and guards have supplies for the whole storm plus 2 days
    guidance: >-
      Typhoons here often last longer than people expect. This is the last chance to fetch food,
      toiletries and spare clothes.
    offices: [CEOC Watch Officer]
    source: C 2.25
    outdoors: true
  - id: "2.26"
    level: "2"
    text: Have the trash contractor start emptying dumpsters and bins
    offices: [Facilities Chief]
    source: C 2.26
    outdoors: true
    only_before: [winds]
  - id: "2.27"
    level: "2"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [CEOC Watch Clerk]
    source: C 2.27
    own_level_only: true
  - id: "2.28"
    level: "2"
    text: Confirm every unit has done the camp Typhoon SOP's items through TCCOR 2
    guidance: The Typhoon SOP is Camp Order 3000.1.
    offices: [CEOC Watch Officer]
    source: C 2.28
  - id: "2.29"
    level: "2"
    text: Log in C4I which units have attained 2, and brief the Watch Officer
    guidance: >-
      Report anything that is holding a unit up. Update each unit in C4I as it answers, and tell the
      Watch Officer when all have. Note in the typhoon log when you start and finish.
    offices: [CEOC Watch Clerk]
    source: C 2.29
    own_level_only: true
  - id: "2.30"
    level: "2"
    text: Tell the Watch Commander or Camp Director of anything holding up TCCOR 2
    guidance: >-
      That includes missing people or equipment. Work through the contact list and try every source
      before you take it higher.
    offices: [CEOC Watch Officer]
    source: C 2.30
    own_level_only: true
  - id: "2.31"
    level: "2"
    text: If time allows and the Camp Director approves, release watches until TCCOR 1
    guidance: >-
      Only when 2 was set early and the storm is still a long way off. First have all equipment in
      place and a full recall list in hand.
    offices: [CEOC Watch Officer]
    source: C 2.31
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Confirm all measures through TCCOR 2 are done; start recalling released watches
    guidance: >-
      The CEOC must be active and working in shifts by now. Everyone who was excused must be back,
      with protective gear and supplies, by the time 1C is announced.
    offices: [All Leads]
    source: C 1.01
    outdoors: true
    until: 1C
    covers: [B.1.11]
  - id: "1.02"
    level: "1"
    text: Post on social media that DoD schools may close and send children home
    guidance: >-
      It depends on when TCCOR 1 is declared. Before 0500: no buses, no school. 0500-1159: buses run
      as usual, no after-school activities. 1200-1459: classes go on, no after-school activities.
      1500-0459: no school if it is still in force ahead of 0500 on a school day. The bulletin also
      says that schools close at 1, so confirm with the schools before you post.
    offices: [Camp Director, CEOC Watch Commander]
    source: C 1.02; B ch. 2 para 6, encl. 2
    own_level_only: true
  - id: "1.03"
    level: "1"
    text: Check that everything the CEOC does is being logged
    offices: [CEOC Watch Officer]
    source: C 1.03
    covers: [B.1.06]
  - id: "1.04"
    level: "1"
    text: Test your phone and radio links to the BEOC
    guidance: >-
      Radio checks with the BEOC are at 0600, 1200, 1800 and 0000, and whenever the TCCOR changes.
      Use Zone B channel 3 (BUSMC3 or MCIPAC3); the alternate is channel 2.
    offices: [CEOC Watch Clerk]
    source: C 1.04; B ch. 5 paras 1, 2b
    covers: [B.1.05]
  - id: "1.05"
    level: "1"
    text: Move vehicles to their planned storage, finishing by 1C
    offices: [All Leads]
    source: C 1.05
    outdoors: true
    deadlines: [vehicles-stored]
  - id: "1.06"
    level: "1"
    text: Tell all tenants TCCOR 1 is set; have them report ready or any serious gaps
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I and on
      the incident (ICS) forms.
    offices: [CEOC Watch Officer]
    source: C 1.06
    own_level_only: true
    covers: [B.1.01]
  - id: "1.07"
    level: "1"
    text: Move office equipment away from windows and off floors that may flood
    guidance: Include desktop computers and anything else that water could damage.
    offices: [All Leads]
    source: C 1.07
  - id: "1.08"
    level: "1"
    text: Tell the Camp Commander of each TCCOR change
    offices: [CEOC Watch Commander]
    source: C 1.08
    own_level_only: true
  - id: "1.09"
    level: "1"
    text: Tell camp and tenant leaders if the Commander calls a typhoon conference
    offices: [Camp Director, CEOC Watch Commander]
    source: C 1.09
  - id: "1.10"
    level: "1"
    text: If Bulletin 3006 people or equipment are still missing, tell the Camp Commander
    guidance: >-
      Raise it to commanding officer level in steps: first call the unit's operations office (S-3),
      then have the Camp Director contact its leaders, and last bring in the Camp Commander.
      Everything is due in place by TCCOR 1, not 1C as the camp order has it.
    offices: [CEOC Watch Commander]
    source: C 1.10; B ch. 2 para 6c(5)
    outdoors: true
  - id: "1.11"
    level: "1"
    text: Confirm every unit has done the camp Typhoon SOP's items through TCCOR 2
    guidance: The Typhoon SOP is Camp Order 3000.1.
    offices: [CEOC Watch Officer]
    source: C 1.11
  - id: "1.12"
    level: "1"
    text: Check each water trailer (water bull) is where Bulletin 3006 puts it
    offices: [Facilities Chief]
    source: C 1.12
    outdoors: true
  - id: "1.13"
    level: "1"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C 1.13
    own_level_only: true
  - id: "1.14"
    level: "1"
    text: Warn all leads that gates will close from 1C until Storm Watch
    guidance: Give people enough time to get off the camp first.
    offices: [CEOC Watch Officer]
    source: C 1.14
    own_level_only: true
  - id: "1.15"
    level: "1"
    text: Confirm the trash contractor has finished every pickup
    offices: [Facilities Chief]
    source: C 1.15
    outdoors: true
  - id: "1.16"
    level: "1"
    text: Make sure contractors will have their work sites secured before 1C
    offices: [Facilities Chief]
    source: C 1.16
    outdoors: true
    deadlines: [work-sites-secured]
  - id: "1.17"
    level: "1"
    text: Have the military police (PMO), MCCS, commissary and exchange post TCCOR signs
    guidance: >-
      MCCS is Marine Corps Community Services. DeCA runs the commissary, and AAFES the exchange.
    offices: [CEOC Watch Clerk]
    source: C 1.17
    own_level_only: true
  - id: "1.18"
    level: "1"
    text: Confirm H&S Battalion and Camp Services have done their Typhoon SOP items through 1
    guidance: The Typhoon SOP is Camp Order 3000.1.
    offices: [CEOC Watch Officer]
    source: C 1.18
  - id: "1.19"
    level: "1"
    text: Bring the C4I TCCOR log up to date, and the main log as needed
    offices: [CEOC Watch Clerk]
    source: C 1.19
    own_level_only: true
  - id: "1.20"
    level: "1"
    text: Track which units have attained 1, and brief the Camp Commander
    guidance: >-
      Report anything that is holding a unit up. Update each unit in C4I as it answers, and tell the
      Watch Officer when all have. Note in the typhoon log when you start and finish.
    offices: [CEOC Watch Clerk]
    source: C 1.20
    own_level_only: true
  - id: "1.21"
    level: "1"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not in good time
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Officer]
    source: C 1.21; B ch. 5 para 4a
    own_level_only: true
  - id: "1C.01"
    level: "1C"
    text: Confirm all measures through TCCOR 1 are done
    guidance: 1C means sustained winds of 35-49 kt now, with destructive winds expected.
    offices: [All Leads]
    source: C 1C.01; B ch. 1 para 3g
    covers: [B.1C.12]
  - id: "1C.02"
    level: "1C"
    text: Send non-essential people home to stay indoors; gates close within 2 hours of 1C
    guidance: >-
      Give the final checks and brief, then release them at once. Tell them: report damage and
      injuries to the CEOC from 1 until Storm Watch. Stay indoors from 1C through 1R, except in an
      emergency. The commissary, exchange, other community services, some gates and some information
      sources stay shut until Storm Watch or All Clear. For the gates, follow the bulletin's
      schedule (1C.13), not PMINST-18. Service members must stay fit for an emergency recall; no
      alcohol until All Clear. Go over the return-to-work rules (SW.02).
    offices: [All Leads]
    source: C 1C.02; B paras 4c(4), 4c(8), ch. 2 paras 7a, 8, 9b, encl. 10
    outdoors: true
    covers: [B.1C.04]
    only_before: [1E, 1R]
  - id: "1C.03"
    level: "1C"
    text: Test phone and radio links to the BEOC and to guards with radios
    guidance: >-
      Radio checks with the BEOC are at 0600, 1200, 1800 and 0000, and whenever the TCCOR changes.
      Use Zone B channel 3 (BUSMC3 or MCIPAC3); the alternate is channel 2.
    offices: [CEOC Watch Clerk]
    source: C 1C.03; B ch. 5 paras 1, 2b
    own_level_only: true
  - id: "1C.04"
    level: "1C"
    text: Tell all tenants TCCOR 1C is set; have them report ready or any serious gaps
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I and on
      the incident (ICS) forms.
    offices: [CEOC Watch Officer]
    source: C 1C.04
    own_level_only: true
    covers: [B.1C.01]
  - id: "1C.05"
    level: "1C"
    text: Return government vehicles to unit motor pools, except those the CEOC is using
    guidance: Only vehicles that support the CEOC's typhoon response and recovery stay out.
    offices: [All Leads]
    source: C 1C.05
    outdoors: true
    only_before: [1E, 1R]
  - id: "1C.06"
    level: "1C"
    text: Tell your people the mess hall (Bldg 488) closes when 1C is set
    guidance: >-
      It stays shut through 1R. The camp order's allowance of up to 2 hours to finish a meal no
      longer applies.
    offices: [All Leads]
    source: C 1C.06; B ch. 4 para 3a(1)
    until: SW
  - id: "1C.07"
    level: "1C"
    text: Keep the watch logged in 24/7 to the typhoon chat, C4I and MCOP
    guidance: >-
      MCOP is the shared status board, and is now required. The BEOC names the chat room, now on
      ChatSurfer or Teams in place of DCS or SWIFT. The watch works from the forms, sites and
      information on the shared drive.
    offices: [CEOC Watch Officer]
    source: C 1C.07; B para 4c(7), ch. 5 para 3
  - id: "1C.08"
    level: "1C"
    text: Confirm the camp Typhoon SOP's items through TCCOR 1C are done
    guidance: The Typhoon SOP is Camp Order 3000.1.
    offices: [All Leads]
    source: C 1C.08
  - id: "1C.09"
    level: "1C"
    text: Forward key Camp Operations phones to the CEOC (*72) and tell the watch
    guidance: >-
      Dial *72 and wait for 4 quick tones and a dial tone. Dial a CEOC number, wait for 2-3 tones,
      then hang up.
    offices: [Camp Services]
    source: C 1C.09
  - id: "1C.10"
    level: "1C"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C 1C.10
    own_level_only: true
  - id: "1C.11"
    level: "1C"
    text: Lower the flags (colors) and keep them down until All Clear or TCCOR 4
    guidance: Do not raise them at Storm Watch, though the camp order allowed it.
    offices: [Camp Services]
    source: C 1C.11; B ch. 2 para 7c(4)
    outdoors: true
    covers: [B.1C.07]
  - id: "1C.12"
    level: "1C"
    text: Start your plan for feeding people
    guidance: >-
      The mess hall (Bldg 488) closes when 1C is set. It stays shut through 1R. The camp order's
      allowance of up to 2 hours to finish a meal no longer applies.
    offices: [All Leads]
    source: C 1C.12; B ch. 4 para 3a(1)
  - id: "1C.13"
    level: "1C"
    text: Within 2 hours of 1C, close all gates but 3, 6A, 7, 10 and Lester 1
    guidance: >-
      Arrange it with the military police (PMO). These stay open, with at least two Marines each: 3
      (Firehouse), 6A (Fort Buckner), 7 (Hospital), 10 (North Towers) and Lester 1 (Main). Gate 8,
      which the camp order kept open, closes, as does the Pass and ID Office. Traffic or an
      emergency may change the list. Release civilian guards if the force protection condition
      (FPCON) allows, and man active posts and gates with the Camp Guard and Security Augmentation
      Force. Shut any gate left unmanned fully, and set X-barriers.
    offices: [CEOC Watch Officer]
    source: C 1C.13; B para 4b(2)(b)10, encl. 10
    own_level_only: true
    covers: [B.1C.08]
    deadlines: [gates-closed]
    command: gates set
  - id: "1C.14"
    level: "1C"
    text: Remind tenants that gates close within 2 hours of 1C, until Storm Watch
    guidance: >-
      Gates 3, 6A, 7, 10 and Lester 1 stay open and manned in 1C. In 1E they stay manned, for
      authorized emergency traffic only, and all are shut but Gate 7 (Hospital). Gate 8 is no longer
      an emergency gate.
    offices: [CEOC Watch Officer]
    source: C 1C.14; B ch. 2 para 8b(10), encl. 10
    own_level_only: true
  - id: "1C.15"
    level: "1C"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [CEOC Watch Clerk]
    source: C 1C.15
    own_level_only: true
  - id: "1C.16"
    level: "1C"
    text: Check that every construction site is secured
    offices: [Facilities Chief]
    source: C 1C.16
    outdoors: true
  - id: "1C.17"
    level: "1C"
    text: Confirm the Futenma River Gate is fully raised, or lower Foster may flood
    guidance: >-
      It must be at its highest setting. The H&S Battalion Command Duty Officer holds the key and
      does the job, but the CEOC answers for it while activated.
    offices: [Facilities Chief, CEOC Watch Officer]
    source: C 1C.17
    outdoors: true
  - id: "1C.18"
    level: "1C"
    text: Bring the C4I TCCOR log up to date, and the main log as needed
    offices: [CEOC Watch Clerk]
    source: C 1C.18
    own_level_only: true
  - id: "1C.19"
    level: "1C"
    text: Tell the Camp Commander of each TCCOR change
    offices: [CEOC Watch Commander]
    source: C 1C.19
    own_level_only: true
  - id: "1C.20"
    level: "1C"
    text: Report the camp's TCCOR status to the BEOC in chat and C4I, and in MCOP
    guidance: >-
      The camp order asks for chat or C4I. The bulletin asks for MCOP, the shared status board,
      confirmed in chat.
    offices: [CEOC Watch Officer]
    source: C 1C.20; B ch. 2 para 7d(2)
    own_level_only: true
    covers: [B.1C.14]
  - id: "1C.21"
    level: "1C"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not in good time
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Commander]
    source: C 1C.21; B ch. 5 para 4a
    own_level_only: true
  - id: "1C.22"
    level: "1C"
    text: Track which units have attained 1C, and brief the Camp Commander
    guidance: >-
      Report anything that is holding a unit up. Update each unit in C4I as it answers, and tell the
      Watch Officer when all have. Note in the typhoon log when you start and finish.
    offices: [CEOC Watch Clerk]
    source: C 1C.22
    own_level_only: true
  - id: "1E.01"
    level: "1E"
    text: Confirm all earlier measures, and camp Typhoon SOP items through 1E, are done
    guidance: >-
      The Typhoon SOP is Camp Order 3000.1. Send nobody out to finish or check outdoor work. Tell
      the CEOC what was left undone, above all if the Futenma River Gate (1C.17) is not raised:
      lower Foster may flood.
    offices: [All Leads]
    source: C 1E.01
  - id: "1E.02"
    level: "1E"
    text: Keep everyone indoors; go out only to save a life
    guidance: At Foster this stands over the bulletin, which would also allow indispensable work.
    offices: [All Leads]
    source: C 1E.02
    own_level_only: true
    covers: [B.1E.02]
  - id: "1E.03"
    level: "1E"
    text: Follow storm and TCCOR news on radio, TV and the web
    offices: [All Leads]
    source: C 1E.03
    own_level_only: true
  - id: "1E.04"
    level: "1E"
    text: Test your phone link to the CEOC, and your radio if you have one
    offices: [All Leads]
    source: C 1E.04
    own_level_only: true
  - id: "1E.05"
    level: "1E"
    text: Tell all tenants TCCOR 1E is set, and mark 1E on the C4I TCCOR Tracker
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I and on
      the incident (ICS) forms.
    offices: [CEOC Watch Officer]
    source: C 1E.05
    own_level_only: true
    covers: [B.1E.01]
  - id: "1E.06"
    level: "1E"
    text: Have the military police (PMO) enforce the ban on going outdoors
    guidance: Anyone sent on an emergency call wears a flak jacket, helmet and goggles.
    offices: [CEOC Watch Officer]
    source: C 1E.06; B ch. 3 para 1c
    own_level_only: true
  - id: "1E.07"
    level: "1E"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [CEOC Watch Officer]
    source: C 1E.07
    own_level_only: true
  - id: "1E.08"
    level: "1E"
    text: Tell the Camp Commander and Director of TCCOR changes, damage and injuries
    guidance: >-
      Pass any request for off-base relief to the Camp Commander, and coordinate it with the BEOC.
    offices: [CEOC Watch Commander]
    source: C 1E.08
    own_level_only: true
  - id: "1E.09"
    level: "1E"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [CEOC Watch Officer]
    source: C 1E.09
    own_level_only: true
  - id: "1E.10"
    level: "1E"
    text: Stay in touch with the BEOC; report how things stand and what you need
    offices: [CEOC Watch Clerk]
    source: C 1E.10
    own_level_only: true
  - id: "1E.11"
    level: "1E"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not in good time
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Officer]
    source: C 1E.11; B ch. 5 para 4a
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Confirm the measures of the earlier levels are done
    offices: [All Leads]
    source: C 1R.01
    own_level_only: true
  - id: "1R.02"
    level: "1R"
    text: Test your phone and radio links to the CEOC for the recovery
    offices: [All Leads]
    source: C 1R.02
  - id: "1R.03"
    level: "1R"
    text: Put the TCCOR and storm track on the camp's Facebook page; answer questions
    guidance: Reply to everything the community asks, and pass any damage people report to the CEOC.
    offices: [Camp Director]
    source: C 1R.03
    own_level_only: true
  - id: "1R.04"
    level: "1R"
    text: Stay in touch with the BEOC; report how things stand and what you need
    offices: [CEOC Watch Clerk]
    source: C 1R.04
    own_level_only: true
  - id: "1R.05"
    level: "1R"
    text: Tell all tenants TCCOR 1R is set and movement is STILL RESTRICTED
    guidance: >-
      Mark 1R on the C4I TCCOR Tracker. Write to the "MCBButler Foster Typhoon" e-mail list. Record
      each unit's status in C4I and on the incident (ICS) forms.
    offices: [CEOC Watch Clerk]
    source: C 1R.05
    own_level_only: true
    covers: [B.1R.01]
  - id: "1R.06"
    level: "1R"
    text: Send recon and recovery teams across the camps; stay in touch with each vehicle
    guidance: >-
      Log damage as it is found, for the damage report. Only recovery teams move in 1R, in full
      protective gear. Leaders who want a tour before 1R ends must arrange it with the CEOC, wear
      full protective gear and ride only in tactical vehicles.
    offices: [CEOC Watch Commander]
    source: C 1R.06
    outdoors: true
    until: SW
    covers: [B.1R.03]
  - id: "1R.07"
    level: "1R"
    text: Radio damage to the CEOC as you find it, and clear what you can off roads
    guidance: >-
      Use the TRAM (heavy loader) for large obstacles if needed. Before leaving, check that your LMR
      radio is on and working and that you fully understand your assignment.
    offices: [Recon and Recovery Teams]
    source: C 1R.07
    outdoors: true
  - id: "1R.08"
    level: "1R"
    text: Compile damage and injury reports; brief the Camp Director or Commander
    guidance: >-
      Brief the tenant leads concerned too. Keep a detailed damage log in the CEOC, to send by C4I,
      e-mail or MCOP (the shared status board).
    offices: [CEOC Watch Commander]
    source: C 1R.08
  - id: "1R.09"
    level: "1R"
    text: Send the BEOC a first damage report within 2 hours of 1R
    guidance: >-
      Go on reporting significant events, such as major damage and injuries. The Watch Officer
      checks each report before it goes.
    offices: [CEOC Watch Clerk]
    source: C 1R.09; B para 4c(3)
    covers: [B.1R.06]
    if_skipped: true
  - id: "1R.10"
    level: "1R"
    text: Within 2 hours of 1R, tell the BEOC whether Foster is ready to leave 1R
    guidance: >-
      Say whether roads are drivable and how key facilities stand. If not ready, report again once
      you are. The 18th Wing moves to Storm Watch or All Clear only after every service on Okinawa
      reports that movement is safe. Do not let MCIPAC press you into an early call: Foster has 5
      separate bases, and checking them protects lives.
    offices: [CEOC Watch Commander]
    source: C 1R.10; B para 4b(3)(g), ch. 2 para 9f
    covers: [B.1R.05]
    own_level_only: true
  - id: "1R.11"
    level: "1R"
    text: When recon and recovery end, have the watch clean its work and sleeping areas
    guidance: This readies the CEOC to stand down.
    offices: [CEOC Watch Officer]
    source: C 1R.11
  - id: "SW.01"
    level: "SW"
    text: Work the TCCOR checklist that matches how soon the storm could hit
    guidance: >-
      If a change of course could bring it to Okinawa in 48 hours, do the TCCOR 3 measures that do
      not disrupt work. In 24 hours, do 2. In 12 hours, do 1, 1C or both. Storm Watch can still
      bring sustained winds of 35-49 kt and gusts over 50 kt.
    offices: [All Leads]
    source: C SW.01; B ch. 2 para 10
    own_level_only: true
  - id: "SW.02"
    level: "SW"
    text: "Return to work if you were released: military in 1 hour after the winds, all others in 2"
    guidance: >-
      Those never released stay at work. The time runs from Storm Watch. The 1 hour holds in normal
      working hours, and at Foster stands over the bulletin's 2; outside them, military have 2 hours
      too. Civilians with 3.5 hours or less of their shift left wait for the next one. After the
      winds, dependents stay indoors until All Clear.
    offices: [All Leads]
    source: C SW.02; B para 4c(9)
    own_level_only: true
    covers: [B.SW.03]
  - id: "SW.03"
    level: "SW"
    text: If the storm reached 1E, muster all military, civilians and contractors
    guidance: Account for 70% by 24 hours, 90% by 48 hours and 98% by 72 hours.
    offices: [All Leads]
    source: C SW.03
    only_after: [1E]
    deadlines: [muster-70, muster-90, muster-98]
  - id: "SW.04"
    level: "SW"
    text: Report serious damage, injuries or missing people to the CEOC at once
    guidance: Tell the Maintenance Operations Center (MOC) at once too.
    offices: [All Leads]
    source: C SW.04
  - id: "SW.05"
    level: "SW"
    text: Have building managers inspect for damage in daylight and report to the CEOC
    guidance: >-
      Facility managers and building custodians make detailed assessments during Storm Watch and All
      Clear.
    offices: [All Leads]
    source: C SW.05
    outdoors: true
    only_after: [winds]
    if_skipped: true
  - id: "SW.06"
    level: "SW"
    text: Start taking down storm preparations as the weather allows
    offices: [All Leads]
    source: C SW.06
    outdoors: true
    only_after: [winds]
    if_skipped: true
  - id: "SW.07"
    level: "SW"
    text: Start standing down the CEOC, if the Camp Commander approves
    guidance: >-
      Close it only when all first damage and injury reports are in and passed on. Report the
      stand-down to the BEOC watch or the Officer of the Day. The Camp Guard then goes back to
      normal duty.
    offices: [CEOC Watch Commander]
    source: C SW.07; B ch. 2 para 11, camp commanders' item (2)
    only_after: [winds]
  - id: "SW.08"
    level: "SW"
    text: When back at work, take back your office phone lines (*71) and binders
    guidance: >-
      To stop a line forwarding to the CEOC, dial *71, wait for 2-3 quick tones, then hang up.
    offices: [All Leads]
    source: C SW.08
    only_after: [winds]
    if_skipped: true
  - id: "SW.09"
    level: "SW"
    text: Tell all tenants Storm Watch is set and where to e-mail damage reports
    guidance: >-
      Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I and on
      the incident (ICS) forms.
    offices: [CEOC Watch Officer]
    source: C SW.09
    own_level_only: true
    covers: [B.SW.01]
  - id: "SW.10"
    level: "SW"
    text: Keep up with damage and injuries, and brief the Camp Commander
    offices: [Camp Director]
    source: C SW.10
    only_after: [winds]
  - id: "SW.11"
    level: "SW"
    text: Bring the camp's Facebook page up to date
    offices: [Camp Director]
    source: C SW.11
    own_level_only: true
  - id: "SW.12"
    level: "SW"
    text: Ask if the Camp Commander wants a recovery conference; if so, tell key leads
    offices: [Camp Director]
    source: C SW.12
    only_after: [winds]
  - id: "SW.13"
    level: "SW"
    text: Track which units have attained Storm Watch; brief the Commander and Director
    guidance: Include any serious problem.
    offices: [Camp Guard, CEOC]
    source: C SW.13
    own_level_only: true
  - id: "SW.14"
    level: "SW"
    text: Bring the C4I log up to date
    offices: [Camp Guard, CEOC]
    source: C SW.14
  - id: "SW.15"
    level: "SW"
    text: Have key leads warn all hands to take care outdoors
    guidance: >-
      Storm damage and hazards may remain, and strong gusts can still bring down loose branches and
      power lines.
    offices: [Camp Operations]
    source: C SW.15
  - id: "SW.16"
    level: "SW"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not
    offices: [Camp Guard, CEOC]
    source: C SW.16
    own_level_only: true
  - id: "SW.17"
    level: "SW"
    text: Have the military police (PMO) reopen the gates to normal traffic
    offices: [Camp Guard]
    source: C SW.17
    outdoors: true
    only_after: [winds]
    if_skipped: true
  - id: "SW.18"
    level: "SW"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [Camp Guard]
    source: C SW.18
    own_level_only: true
  - id: "SW.19"
    level: "SW"
    text: Start compiling damage assessments and cost estimates
    guidance: >-
      Preliminary reports and costs go to the Camp Director within 48 hours of All Clear. The camp's
      own damage and casualty report is due to the base sooner, within 24 hours of All Clear or 4,
      with costs if known.
    offices: [Facilities Chief]
    source: C SW.19; B ch. 2 para 11, camp commanders' item (3)
    only_after: [winds]
    if_skipped: true
  - id: "SW.20"
    level: "SW"
    text: Keep recovery and repairs moving, and update the Camp Director
    offices: [Facilities Chief]
    source: C SW.20
    outdoors: true
    only_after: [winds]
    if_skipped: true
  - id: "SW.21"
    level: "SW"
    text: Find out if emergency lodging was used, and help return it to normal
    offices: [Billeting Officer]
    source: C SW.21
    only_after: [winds]
    if_skipped: true
  - id: "SW.22"
    level: "SW"
    text: Alert all hands to the TCCOR change by AtHoc, only if MCIPAC has not in good time
    guidance: >-
      The BEOC normally sends AtHoc alerts, because it reaches all of Okinawa. If it fails to, the
      CEOC may send one, to Foster people only. Never repeat an alert the BEOC has sent.
    offices: [CEOC Watch Officer]
    source: C SW.22; B ch. 5 para 4a
    own_level_only: true
  - id: "AC.01"
    level: "AC"
    text: Go back to TCCOR 4 (1 June to 30 November), or else to pre-season readiness
    guidance: 4 is Okinawa's minimum throughout the season.
    offices: [All Leads]
    source: C AC.01
  - id: "AC.02"
    level: "AC"
    text: If Okinawa reached 1E, send your after-action report within 48 working hours
    guidance: >-
      Include lessons learned. It goes to the Emergency Management Officer; the CEOC collects
      reports too (AC.05).
    offices: [All Leads]
    source: C AC.02
    only_after: [1E]
    deadlines: [after-action]
  - id: "AC.03"
    level: "AC"
    text: Tell key leads of any post-typhoon conference the Camp Commander calls
    offices: [Camp Director]
    source: C AC.03
  - id: "AC.04"
    level: "AC"
    text: Bring the C4I TCCOR log up to date, and the main log as needed
    offices: [Camp Guard, CEOC Watch Clerk]
    source: C AC.04
  - id: "AC.05"
    level: "AC"
    text: Tell tenants that the storm is over; have any after-action reports sent to the CEOC
    guidance: Write to the "MCBButler Foster Typhoon" e-mail list. Record each unit's status in C4I.
    offices: [CEOC Watch Officer]
    source: C AC.05
    covers: [B.AC.01]
  - id: "AC.06"
    level: "AC"
    text: Put the TCCOR and storm track on the camp's Facebook page
    offices: [Camp Director]
    source: C AC.06
  - id: "AC.07"
    level: "AC"
    text: Raise the flags (colors) again if they are still down
    guidance: >-
      If the storm ends between 0800 and sunset, raise them as soon as you can, with due ceremony.
    offices: [Camp Services]
    source: C AC.07; B ch. 2 para 11, camp commanders' item (7)
    outdoors: true
    only_after: [winds]
    covers: [B.AC.06]
  - id: "AC.08"
    level: "AC"
    text: Turn in unopened cases of field rations (MREs)
    guidance: >-
      Follow the camp Typhoon SOP (Camp Order 3000.1). They are due back at the distribution site
      within 5 working days of the mess hall reopening.
    offices: [All Leads]
    source: C AC.08; B ch. 4 para 3c(3)(j)
    outdoors: true
    only_after: ["2", "1", winds]
  - id: "AC.09"
    level: "AC"
    text: Have the military police (PMO) show the current TCCOR on gate signs
    offices: [Camp Guard]
    source: C AC.09
  - id: "AC.10"
    level: "AC"
    text: If Okinawa reached 1E, send the Commander one after-action report within 5 working days
    guidance: Combine the units' reports and lessons learned for the Camp Commander.
    offices: [CEOC Watch Commander]
    source: C AC.10
    only_after: [1E]
    deadlines: [camp-review]
