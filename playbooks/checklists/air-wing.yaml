name: air-wing
title: 1st Marine Aircraft Wing (1st MAW) typhoon checklist
source: Bulletin 3000 (2023), cited as B
adds_to: [section-typhoon]
measures:
  - id: "4.01"
    level: "4"
    text: Keep a phone and e-mail roster of units' destructive weather officers
    guidance: >-
      The wing's G-3 is Typhoon Control Officer; its aviation transportation coordinator is
      Destructive Weather Officer.
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 paras 2, 3a(1)
  - id: "4.02"
    level: "4"
    text: Link wing units with 18th Wing and the base for typhoon news and drills
    guidance: At 18th Wing, work with the command post.
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 3a(2)
  - id: "4.03"
    level: "4"
    text: Name each group's destructive weather officer; tell the wing of changes
    offices: [Group Commanders]
    source: B ch. 7 para 3b
  - id: "4.04"
    level: "4"
    text: Review the emergency hangar plan with the squadrons
    guidance: >-
      The group's aircraft maintenance officer does this, and stays in touch with Camp Kinser about
      warehouses that could hold aircraft.
    offices: [MAG-36]
    source: B ch. 7 para 3c(1)
  - id: "4.05"
    level: "4"
    text: Update evacuation plans whenever a squadron moves or changes makeup
    guidance: The group's operations officer does this.
    offices: [MAG-36]
    source: B ch. 7 para 3c(2)
  - id: "3.01"
    level: "3"
    text: Tell every 1st MAW unit that TCCOR 3 is set
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 4a(1)
    own_level_only: true
    covers: [S.3.01]
  - id: "3.02"
    level: "3"
    text: Open and keep up communications between the wing and its groups
    guidance: >-
      The wing's command net is unclassified e-mail, desk and cell phones, and hand-held radios.
      Groups stay in touch with the Destructive Weather Officer or Wing Duty Officer, and with their
      CEOC.
    offices: [Destructive Weather Officer, MAG-36, MACG-18]
    source: B ch. 7 paras 4a(2), 4b(1), 4c(1), 12a
  - id: "3.03"
    level: "3"
    text: Brief duty officers and NCOs on the TCCORs and the typhoon bulletin
    offices: [MAG-36, MACG-18]
    source: B ch. 7 paras 4b(2), 4c(5)
  - id: "3.04"
    level: "3"
    text: Restrict local flying and get aircraft ready to evacuate or hangar
    offices: [MAG-36]
    source: B ch. 7 paras 4c(2), 4c(3)
    until: "2"
  - id: "3.05"
    level: "3"
    text: Send the wing your aircraft evacuation and hangar worksheet now
    guidance: >-
      Use the typhoon worksheet on the wing G-3 intranet page, and report to the Destructive Weather
      Officer. By model, count aircraft aboard and flyable in the next 24 hours, to be evacuated and
      to be hangared. Add the safe haven bases you want, the people and the weight and cube of gear
      needing airlift, and the group coordinating officer's name.
    offices: [MAG-36]
    source: B ch. 7 para 4c(4)
  - id: "3.06"
    level: "3"
    text: Collect the groups' evacuation and hangar reports
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 4a(3)
  - id: "3.07"
    level: "3"
    text: Plan to send the group coordinating officer on the first flight out
    guidance: >-
      This officer arranges parking, beds and meals at the safe haven, and tells its liaison officer
      (usually the senior Marine aviator) once every flight is in.
    offices: [MAG-36]
    source: B ch. 7 para 4c(4)(g)
    until: 1C
  - id: "3.08"
    level: "3"
    text: File safe haven flight plans ahead with Futenma and Iwakuni as needed
    guidance: They go to each air station's operations section.
    offices: [MAG-36]
    source: B ch. 7 para 4c(6)
    until: 1C
  - id: "3.09"
    level: "3"
    text: Give each evacuating aircraft at least a full over-water crew
    guidance: That is the crew required for an over-water navigation flight.
    offices: [MAG-36]
    source: B ch. 7 para 4c(7)
    until: 1C
  - id: "3.10"
    level: "3"
    text: Clear spare gear out of hangars to fit as many aircraft as possible
    guidance: Be ready to take in other units' aircraft.
    offices: [MAG-36]
    source: B ch. 7 para 4c(8)
    outdoors: true
    only_before: [winds]
  - id: "3.11"
    level: "3"
    text: Keep enough evacuation kits of charts and publications ready to issue
    offices: [MAG-36]
    source: B ch. 7 para 4c(9)
  - id: "3.12"
    level: "3"
    text: Give the group's hangar plan to the Futenma operations officer
    offices: [MAG-36]
    source: B ch. 7 para 4c(10)
  - id: "3.13"
    level: "3"
    text: If aircraft will shelter at Camp Kinser, ask for the space early
    guidance: >-
      Kinser needs time to ready its warehouses and landing zone, which lies northwest of building
      326. Have Futenma operations put an MB-1 there while aircraft are flying. MAG-36 brings the
      people and gear to move and secure the aircraft.
    offices: [MAG-36]
    source: B ch. 7 para 4c(10)(a)-(d)
    until: 1C
  - id: "2.01"
    level: "2"
    text: Tell every 1st MAW unit that TCCOR 2 is set
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 5b(1)
    own_level_only: true
    covers: [S.2.01]
  - id: "2.02"
    level: "2"
    text: Activate the wing's command and control net
    offices: [Destructive Weather Officer]
    source: B ch. 2 para 5f; B ch. 7 para 12a
  - id: "2.03"
    level: "2"
    text: Stop all flying except flights that higher headquarters names
    offices: [MAG-36]
    source: B ch. 7 para 5c(1)
    until: SW
  - id: "2.04"
    level: "2"
    text: Hangar aircraft as needed, finishing during TCCOR 2
    guidance: Take any clash over space at Futenma, Kinser or Kadena to the wing G-3.
    offices: [MAG-36]
    source: B ch. 7 para 5c(2)
    outdoors: true
    deadlines: [aircraft-away]
  - id: "2.05"
    level: "2"
    text: Direct the evacuation, and get takeoff times from 18th Wing
    guidance: >-
      Its command post coordinates all aircraft protection, evacuation and recovery on Okinawa, and
      assigns takeoff blocks. Iwakuni squadrons go through 5th Air Force at Yokota.
    offices: [Typhoon Control Officer, Destructive Weather Officer]
    source: B ch. 7 paras 2c, 5b(8), 5c(3)(a)
    until: 1C
  - id: "2.06"
    level: "2"
    text: Before TCCOR 1, fly out every aircraft that cannot be hangared
    guidance: >-
      Weather may force an earlier start. Send as many as you can, normally including multi-engine
      aircraft and those due on high priority missions. Coordinate with the air station's operations
      officer, and avoid night flights if you can.
    offices: [MAG-36]
    source: B ch. 7 paras 5a, 5c(3)(a)-(d)
    until: 1C
    deadlines: [aircraft-away]
  - id: "2.07"
    level: "2"
    text: Keep to approved routes and safe havens; report any change at once
    guidance: >-
      Tell the Destructive Weather Officer by the fastest means. If an emergency puts you at another
      safe haven, the senior Marine aviator takes on liaison there.
    offices: [MAG-36]
    source: B ch. 7 para 5c(3)(e)-(g)
    until: 1C
  - id: "2.08"
    level: "2"
    text: Put each safe haven's liaison officer on the first flight there
    guidance: >-
      This is the senior Marine aviator, who calls the Destructive Weather Officer on arrival,
      coordinates the wing's aircraft and crews, and handles routine contact with the unit. Clear
      any onward move with the Typhoon Control Officer.
    offices: [MAG-36]
    source: B ch. 7 para 5c(3)(h)
    until: 1C
  - id: "2.09"
    level: "2"
    text: Arrange airlift to the safe havens for support crews and their gear
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 5b(5)
    until: 1C
  - id: "2.10"
    level: "2"
    text: Keep lists, by type, of aircraft in hangars and at safe havens
    guidance: Update them as reports come in.
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 paras 5b(2), 5b(3)
  - id: "2.11"
    level: "2"
    text: Stay in touch with evacuated units
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 5b(4)
  - id: "2.12"
    level: "2"
    text: Tell the wing's general when the evacuation starts, ends and lands
    guidance: >-
      Report its start, its finish and the arrival times at safe havens to the Commanding General,
      1st MAW.
    offices: [Typhoon Control Officer, Destructive Weather Officer]
    source: B ch. 7 para 5b(6)
  - id: "2.13"
    level: "2"
    text: Stay in touch with the Maintenance Operations Center and the base EOC
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 5b(7)
  - id: "2.14"
    level: "2"
    text: When all aircraft are away or hangared, report their status and location
    guidance: >-
      Send an e-mail or message to the Commanding General, 1st MAW, and to Marine Forces Pacific G-3
      Air.
    offices: [Typhoon Control Officer, Destructive Weather Officer]
    source: B ch. 7 para 5b(9)
  - id: "2.15"
    level: "2"
    text: Bring all personnel in from the field
    offices: [MACG-18]
    source: B ch. 7 para 5d(1)
    outdoors: true
  - id: "2.16"
    level: "2"
    text: Post a command duty officer or officer of the day
    offices: [MAG-36, MACG-18]
    source: B ch. 7 paras 5c(5), 5d(3)
  - id: "2.17"
    level: "2"
    text: Tell the Destructive Weather Officer when TCCOR 2 measures are done
    offices: [MAG-36, MACG-18]
    source: B ch. 7 paras 5c(4), 5d(2)
    own_level_only: true
  - id: "1.01"
    level: "1"
    text: Tell every 1st MAW unit that TCCOR 1 is set
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 6a(1)
    own_level_only: true
    covers: [S.1.01]
  - id: "1.02"
    level: "1"
    text: Stop nonessential activity as directed; be ready for damage control
    guidance: Be ready before TCCOR 1C.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 6
  - id: "1.03"
    level: "1"
    text: Prepare the Wing Duty Officer to take over weather duties at 1C
    guidance: Agree how the Destructive Weather Officer's reports will be handed over.
    offices: [Destructive Weather Officer, Wing Duty Officer]
    source: B ch. 7 paras 6a(2), 6b
  - id: "1.04"
    level: "1"
    text: If a super typhoon is forecast, set up a third net for key personnel
    guidance: A super typhoon has sustained winds of 130 kt or more.
    offices: [Destructive Weather Officer, Wing G-6]
    source: B ch. 7 paras 6a(3), 6c, 12b; B ch. 1 para 2g
  - id: "1.05"
    level: "1"
    text: Report the wing's head count to the III MEF Battle Center (2 hours; 0800 if set at night)
    guidance: If the level is set from 2200 to 0600, start at 0600 and report by 0800.
    offices: [Wing Duty Officer]
    source: B para 4c(3)
  - id: "1C.01"
    level: "1C"
    text: Take over the Destructive Weather Officer's duties and reports
    offices: [Wing Duty Officer]
    source: B ch. 7 paras 6a(2), 6b
  - id: "1C.02"
    level: "1C"
    text: Pass TCCOR changes to group duty officers, and news to key personnel
    offices: [Wing Duty Officer]
    source: B ch. 7 para 7
    own_level_only: true
    covers: [S.1C.01]
  - id: "1C.03"
    level: "1C"
    text: Keep duty watches through 1C and 1E if operations need them
    offices: [Groups and Squadrons, Wing Duty Officer]
    source: B ch. 7 para 7
  - id: "1C.04"
    level: "1C"
    text: If a super typhoon is forecast, check key personnel have the third net
    guidance: The Wing Duty Officer must have it too.
    offices: [Destructive Weather Officer]
    source: B ch. 7 para 7
  - id: "1E.01"
    level: "1E"
    text: Keep everyone in quarters or shelter unless on approved emergency duty
    guidance: The camp or station commander approves the exceptions.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 para 8
    own_level_only: true
  - id: "1E.02"
    level: "1E"
    text: Have anyone who goes outdoors wear a helmet and flak jacket
    guidance: Damage assessment and recovery crews add goggles.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 para 8b(8)
    own_level_only: true
  - id: "1E.03"
    level: "1E"
    text: Drive only emergency or damage control vehicles, with CEOC approval
    guidance: >-
      Nobody drives a private vehicle. Apart from ambulances, vehicles must be 3 tons or more, and
      hard-backed or stripped of canvas. With wind over 80 kt (92 mph), wheeled vehicles move only
      for life or death.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 paras 8b(7), 8d(2)
    own_level_only: true
  - id: "1E.04"
    level: "1E"
    text: Report casualties, damage and evacuations to your CEOC
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 para 8d(1)
  - id: "1E.05"
    level: "1E"
    text: List enlisted barracks residents who miss meals while mess halls are shut
    guidance: If no MREs are issued, a prorated allowance is authorized for each missed meal.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 para 8d(3); B ch. 4 para 3a(4)
  - id: "1E.06"
    level: "1E"
    text: Tell your CEOC when your TCCOR 1E measures are done
    offices: [Groups and Squadrons]
    source: B ch. 7 para 8; B ch. 2 para 8d(4)
    own_level_only: true
  - id: "1R.01"
    level: "1R"
    text: Keep all but emergency personnel in quarters
    guidance: >-
      Nonessential functions wait for All Clear. Selected people may be recalled to clear hazards
      and assess damage.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 9; B ch. 2 paras 9a, 9b, 9d
    own_level_only: true
  - id: "1R.02"
    level: 1R
    text: Report the wing's fresh head count to the III MEF Battle Center (2 hours; 0800 if set at night)
    guidance: If the level is set from 2200 to 0600, start at 0600 and report by 0800.
    offices: [Wing Duty Officer]
    source: B para 4c(3)
    if_skipped: true
  - id: "SW.01"
    level: "SW"
    text: Resume normal work with care, and keep a close eye on the wind
    guidance: >-
      It may still be strong enough to hurt people. Those released for the storm return within 2
      hours, in normal duty hours, unless their command says otherwise.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 10; B para 4c(9)
    own_level_only: true
  - id: "AC.01"
    level: "AC"
    text: Collect the groups' damage reports for III MEF and the wing's general
    guidance: Forward them to III MEF and the Commanding General, 1st MAW.
    offices: [Destructive Weather Officer, Typhoon Control Officer]
    source: B ch. 7 para 11a
    only_after: ["1", winds]
  - id: "AC.02"
    level: "AC"
    text: Send executive officers to the post-typhoon meeting
    offices: [Groups and Squadrons]
    source: B ch. 7 para 11b(1)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.03"
    level: "AC"
    text: Supply the working parties and equipment agreed after the typhoon
    guidance: The post-typhoon meeting decides what is needed.
    offices: [Groups and Squadrons]
    source: B ch. 7 para 11b(2)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.04"
    level: "AC"
    text: Clean up unit areas in the order the station sets
    offices: [Groups and Squadrons]
    source: B ch. 7 para 11b(3)
    outdoors: true
    only_after: ["1", winds]
  - id: "AC.05"
    level: "AC"
    text: Arrange with Futenma operations to bring aircraft back and out of hangars
    offices: [Groups and Squadrons]
    source: B ch. 7 para 11b(4)
    outdoors: true
    only_after: ["2", "1", winds]
