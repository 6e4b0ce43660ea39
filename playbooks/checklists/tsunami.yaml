name: tsunami
title: Tsunami
source: Camp Order 3440.1 (2020), cited as C
kind: incident
spoken: [tidal wave, tsunami warning, tsunami evacuation]
tenant_offices: [All Leads]
phases: [mitigation, preparation, response, recovery]
opens_at: response
first: ["3.1.1", "3.1.2", "3.3", "3.5", "3.2", "3.4"]
guidance: >-
  Wave over 1 m (3.28 ft), or size unknown: evacuate above 30 m (100 ft), the green zone. Wave 0.2
  to 1 m (0.66 to 3.28 ft): evacuate above 10 m (30 ft), red zone to yellow. Under 0.2 m: warn
  everyone; no evacuation. These are minimums. After a strong quake a wave may hit in 15 to 30
  minutes: go without waiting for a warning. Do not check IDs at the gates. More waves can follow
  the first.
measures:
  - id: "1.1"
    phase: mitigation
    text: Have camp and tenant units update recall and contact details in AtHoc
    guidance: AtHoc is the mass alert system. Work through each unit's AtHoc operator.
    offices: [CEOC Director]
    source: C Tsunami 1.1
  - id: "1.2"
    phase: mitigation
    text: Have managers post tsunami elevation signs in buildings below 30 m
    guidance: The height is measured from sea level.
    offices: [Facilities Chief]
    source: C Tsunami 1.2
  - id: "1.3"
    phase: mitigation
    text: Teach the community the earthquake and tsunami threat and what to do
    guidance: >-
      Use classes for employees and families, social media such as Facebook, e-mail, AFN or a mix.
    offices: [Camp Director]
    source: C Tsunami 1.3
  - id: "1.4"
    phase: mitigation
    text: Test AtHoc and Giant Voice with PMO at least once a quarter
    guidance: Test at least those two systems. Morning and evening colors do not count as tests.
    offices: [Camp Guard]
    source: C Tsunami 1.4
  - id: "1.5"
    phase: mitigation
    text: Keep the checklists current and easy to follow
    offices: [CEOC Director]
    source: C Tsunami 1.5
  - id: "1.6"
    phase: mitigation
    text: Plan to send help to evacuate children from school and child care
    guidance: >-
      Cover the elementary school, the Child Development Center and the school-age facilities; the
      help supports their own staff. The biggest worry is Lester Middle School: its route stops at the
      fence, with no easy way uphill in a major tsunami.
    offices: [Camp Guard]
    source: C Tsunami 1.6
  - id: "1.7"
    phase: mitigation
    text: Review with local authorities how residents and responders cross the camp
    guidance: >-
      Go over the agreements (LIA) and their own checklists. They let local people pass through to
      escape a tsunami, and responders pass through to reach an emergency.
    offices: [Camp Director]
    source: C Tsunami 1.7
  - id: "2.1"
    phase: preparation
    text: Arrange evacuation drills and field exercises, with the local community too
    guidance: Exercise the local agreements (LIA and LTA). Drills can be held together or apart.
    offices: [CEOC Director]
    source: C Tsunami 2.1
  - id: "2.2"
    phase: preparation
    text: Have camp and tenant leads urge their people to pack emergency go-kits
    guidance: This can be part of the public awareness training in 1.3.
    offices: [Camp Director]
    source: C Tsunami 2.2
  - id: "2.3"
    phase: preparation
    text: Have building managers write and rehearse plans to evacuate and return
    offices: [Facilities Chief]
    source: C Tsunami 2.3
  - id: "2.4"
    phase: preparation
    text: Have leads urge families to plan how to evacuate and stay in touch
    guidance: >-
      Work through camp and tenant leads. This can be part of the public awareness training in 1.3.
    offices: [Camp Director]
    source: C Tsunami 2.4
  - id: "2.5"
    phase: preparation
    text: Have DoDEA and MCCS tell parents the school and child care evacuation plans
    guidance: >-
      This covers the DoDEA school, and the MCCS Child Development Center and school-age care.
    offices: [CEOC Director]
    source: C Tsunami 2.5
  - id: "2.6"
    phase: preparation
    text: Check that every employee has a plan for their children in a tsunami
    guidance: Marines and Sailors do this by updating and validating their Family Care Plans.
    offices: [All Leads]
    source: C Tsunami 2.6
  - id: "2.7"
    phase: preparation
    text: Teach newcomers the tsunami evacuation steps and rally points at check-in
    guidance: >-
      This is for everyone who comes to work or live on Camp Foster: Marines, Sailors, employees and
      families.
    offices: [All Leads]
    source: C Tsunami 2.7
  - id: "2.8"
    phase: preparation
    text: Rehearse your unit's tsunami evacuation at least once a year
    guidance: >-
      Include a head count at the assigned rally points. Join a camp drill, or pick a time that suits
      your unit better.
    offices: [All Leads]
    source: C Tsunami 2.8
  - id: "3.1.1"
    phase: response
    text: If you feel a major earthquake, go to high ground (a green zone) at once
    guidance: >-
      This applies to everyone; the zone may be on or off base. Expect jams, so keep driving out of
      the gates and uphill until the danger is over. Then check radio, television, social media or
      other people for the threat status. The quake may be the only warning, and a wave could hit in
      15 to 30 minutes. If unsure, assume the worst: send alerts at once without assessing the threat.
    offices: [All Leads]
    source: C Tsunami 3.1.1
  - id: "3.1.2"
    phase: response
    text: Relay BEOC warnings across the camp; start any ordered evacuation now
    guidance: >-
      Ideally the BEOC's notice comes two ways: by the Giant Voice red button, and by the Foster duty
      officer's red Crisis Action Phone on the quarterdeck.
    offices: [CEOC Command Section]
    source: C Tsunami 3.1.2
  - id: "3.2"
    phase: response
    text: Send road guards now to the intersections from Gate 5 to 7 and Gate 4 to 6
    offices: [PMO, Camp Guard]
    source: C Tsunami 3.2
  - id: "3.3"
    phase: response
    text: Order people to high ground by Giant Voice if the wave is 0.2 m or more, or unknown
    guidance: >-
      Size unknown: get everyone above 30 m (100 ft) as fast as you can. If there is time, go by the
      forecast wave, and do at least this. Over 1 m (3.28 ft): evacuate above 30 m (100 ft), "Get to
      Green". From 0.2 to 1 m (0.66 to 3.28 ft): evacuate above 10 m (30 ft), "Red to Yellow". Under
      0.2 m (0.66 ft): pass the warning to everyone as information; nobody needs to leave. Ask the
      Commander for instructions if time allows. Broadcast together with PMO, and expect duplicate
      alerts.
    offices: [PMO, Camp Guard]
    source: C Tsunami 3.3
  - id: "3.4"
    phase: response
    text: If people must evacuate and MCIPAC has sent no AtHoc alert, send one
    guidance: >-
      Tell people to reach high ground by the clearest route. The BEOC normally sends it, since its
      accounts reach all of Okinawa. The CEOC's alert reaches Foster personnel only.
    offices: [CEOC Director]
    source: C Tsunami 3.4
  - id: "3.5"
    phase: response
    text: Open Gates 3, 4, 5, 6 and 7 now and do not check IDs; be ready to open Gate 2
    guidance: >-
      The base is fully open, to save lives. Off-base traffic passes through Gates 4 and 5. PMO does
      this with the Guard and SAF. Post road guards to steer traffic to the gates for 30 minutes at
      most. Their only job is to guide everyone to safety and stop crime that threatens life.
    offices: [PMO, Camp Guard]
    source: C Tsunami 3.5
  - id: "3.6"
    phase: response
    text: Have Incident Commanders and the CEOC listen on radio B1, B2 or B3
    guidance: >-
      These are the default shared channels; arrange it with every lead who may respond. The CEOC's
      ICS Forms 205 hold the current communications plans. A major incident runs under Unified
      Command.
    offices: [CEOC Command Section]
    source: C Tsunami 3.6
  - id: "3.7"
    phase: response
    text: With PMO, control access and steer traffic to safe high ground
    guidance: >-
      In an exercise, joint US and Japanese traffic control points keep players in the permitted areas
      along the escape routes, Gate 5 to Gate 7 and Gate 4 to Gate 6.
    offices: [Guard Officer]
    source: C Tsunami 3.7
  - id: "4.1"
    phase: recovery
    text: Activate the CEOC, act as Watch Commander and recall the staff you need
    guidance: >-
      Use the activation matrix. A tsunami is a series of waves: responders you send out may be caught
      by the next one.
    offices: [Camp Director, CEOC Director]
    source: C Tsunami 4.1
  - id: "4.2"
    phase: recovery
    text: Check Camp Lester's school at once if the wave struck in school hours
    guidance: >-
      Once the water drops and help can move, Camp Lester comes first for rescue. It has no way out of
      the tsunami zone: vegetation and the fence will trap residents on its east side. The school
      evacuates to the hillside by Building 6234.
    offices: [Camp Guard]
    source: C Tsunami 4.2
  - id: "4.3"
    phase: recovery
    text: Start organizing rescue and life-saving work where it is needed
    guidance: >-
      Support the Incident Commanders. Go directly to MEF units, and coordinate with the BEOC if more
      than one camp is hit.
    offices: [CEOC Watch Commander]
    source: C Tsunami 4.3
  - id: "4.4"
    phase: recovery
    text: Make contact with the BEOC and the 18th Wing Command Post; open Foster's C4I site
    guidance: >-
      If command and control on Okinawa is badly damaged, call the US Forces Japan Command Center.
    offices: [CEOC Watch Officer]
    source: C Tsunami 4.4
  - id: "4.5"
    phase: recovery
    text: "Get or lend resources: through tenants if only Foster is hit, else the BEOC"
    guidance: >-
      With only Foster hit, deal with the commands and tenants concerned. With several camps hit, work
      through the BEOC.
    offices: [CEOC Watch Officer]
    source: C Tsunami 4.5
  - id: "4.6"
    phase: recovery
    text: Stay on the radio with the liaisons at each scene until recovery ends
    guidance: >-
      Open the ICS net on B1, B2 and B3. Handle requests for support and information from the scene
      and from higher commands, and track them in C4I or MCOP.
    offices: [CEOC Watch Clerk]
    source: C Tsunami 4.6
  - id: "4.7"
    phase: recovery
    text: Watch for more quakes and tsunamis in C4I One Clear Picture (OCP)
    guidance: >-
      Log in and look under Hazards, then Other Natural Disaster. It helps to leave this on the main
      screen.
    offices: [CEOC Watch Clerk]
    source: C Tsunami 4.7
  - id: "4.8"
    phase: recovery
    text: Track all damage and trapped people in C4I One Clear Picture (OCP)
    guidance: >-
      Make the first entry URGENT, type OPREP-3 Incident, subgroup Environmental, with the top three
      boxes and MCIPAC ticked. Under actions taken, note that you will track it by global
      collaboration in OCP, and use the GLOBAL groups for Incidents and Operations there. Use MCOP if
      ordered to and you have access; then write that MCIPAC directed MCOP instead of C4I for this
      event. C4I is mandatory because Marine Corps headquarters wants a detailed picture at once.
    offices: [CEOC Watch Clerk]
    source: C Tsunami 4.8
  - id: "4.9"
    phase: recovery
    text: Muster all hands and report the result to the BEOC
    guidance: >-
      Count everyone who comes under the Camp Commander's coordination in a disaster. Start with
      AtHoc, which is fastest, then follow up by phone tree, in person or otherwise.
    offices: [All Leads]
    source: C Tsunami 4.9
  - id: "4.10"
    phase: recovery
    text: Give school and MCCS staff the help they ask for with the children
    guidance: >-
      This covers the school, the Child Development Center and school-age care, where keeping control
      may get hard. DoDEA and MCCS procedures come first, and Camp Operations or the CEOC must back
      them, including when parents try to get around the rules.
    offices: [CEOC Watch Officer]
    source: C Tsunami 4.10
  - id: "4.11"
    phase: recovery
    text: Write the outgoing reports, such as SITREPs and OPREPs
    offices: [CEOC Watch Officer]
    source: C Tsunami 4.11
  - id: "4.12"
    phase: recovery
    text: Track damage assessments; arrange repairs once scene commands stand down
    offices: [CEOC Watch Clerk]
    source: C Tsunami 4.12
  - id: "4.13"
    phase: recovery
    text: Work with the owning units to get the MEFs back to normal
    guidance: The order does not spell out MEFs here; it may mean mission essential functions.
    offices: [CEOC Watch Commander]
    source: C Tsunami 4.13
  - id: "4.14"
    phase: recovery
    text: Stand down the CEOC when the time is right and the Camp Commander approves
    offices: [CEOC Watch Commander]
    source: C Tsunami 4.14
