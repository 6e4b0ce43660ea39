name: active-shooter
title: Active shooter
source: Camp Order 3440.1 (2020), cited as C
kind: incident
spoken: [shooter, shooting, shots fired, gunman]
tenant_offices: [All Leads]
phases: [mitigation, preparation, response, recovery]
opens_at: response
first: ["3.2", "3.5", "3.4", "3.7", "3.8", "3.11"]
guidance: >-
  Lock down and wait for instructions. Say "lock down", not "shelter in place", which is for
  chemical and similar hazards. Call 911. Seconds cost lives: act first and catch up on the
  checklist later. Fire crews normally stay out until security forces say it is safe. Reach PMO's
  Incident Commander on radio B3 or B16. This is a CCIR event: tell the Camp Director and Camp
  Commander.
measures:
  - id: "1.1"
    phase: mitigation
    text: Have all units train to spot a possible shooter and keep a respectful workplace
    guidance: >-
      Follow the annual DoD and service training requirements and their materials. Training covers
      shooter profiles, warning signs of workplace violence, what to do during a shooting and when
      security forces arrive, staff training, preparing for and managing an incident, its aftermath,
      and using lessons learned.
    offices: [Antiterrorism Officer]
    source: C Active Shooter 1.1
  - id: "1.2"
    phase: mitigation
    text: Have all units control access with keys, pass codes or other security
    offices: [Facilities Chief]
    source: C Active Shooter 1.2
  - id: "2.1"
    phase: preparation
    text: Have building managers cover an active shooter in each emergency plan
    guidance: >-
      Each facility's plan must be adequate and follow current directives, including how to lock down
      and which routes lead out.
    offices: [Facilities Chief]
    source: C Active Shooter 2.1
  - id: "2.2"
    phase: preparation
    text: Have units run every shooter drill on camp through Camp Operations
    guidance: Camp Operations either runs or oversees each drill and exercise.
    offices: [Camp Operations Officer]
    source: C Active Shooter 2.2
  - id: "2.3"
    phase: preparation
    text: Work exercise lessons into the shooter plan with the Antiterrorism Officer
    guidance: >-
      Update the procedures and checklists too. See that an after-action report follows every drill,
      exercise and real event.
    offices: [MCIPAC Emergency Management]
    source: C Active Shooter 2.3
  - id: "2.4"
    phase: preparation
    text: Set up joint active shooter training with PMO
    guidance: >-
      It may take in police, emergency responders, working dog teams, bomb squads (EOD) and the
      Special Reaction Team.
    offices: [Camp Guard]
    source: C Active Shooter 2.4
  - id: "2.5"
    phase: preparation
    text: Have building managers give floor plans and keys to the staff who need them
    guidance: Arrange this through every unit.
    offices: [Facilities Chief]
    source: C Active Shooter 2.5
  - id: "2.6"
    phase: preparation
    text: Have every unit update its AtHoc recall data, with work building numbers
    guidance: >-
      AtHoc is the mass alert system. It needs the building where each person usually works.
    offices: [Camp Operations Officer]
    source: C Active Shooter 2.6
  - id: "2.7"
    phase: preparation
    text: Have building managers put take-away floor plans by entrances and exits
    guidance: The plans are for emergency responders.
    offices: [Facilities Chief]
    source: C Active Shooter 2.7
  - id: "3.1"
    phase: response
    text: If you witness shots, call 911 or pull a fire alarm
    guidance: Affected units lock down and follow their standing procedures.
    offices: [All Responders]
    source: C Active Shooter 3.1
  - id: "3.2"
    phase: response
    text: Lock down now if your unit is affected, then follow your standing procedures
    offices: [All Leads, All Responders]
    source: C Active Shooter 3.2
  - id: "3.3"
    phase: response
    text: Answer a fire alarm, but be ready to find an active shooter
    guidance: >-
      Fire crews normally stay out until security forces say it is safe, meaning the shooter has been
      stopped.
    offices: [Fire and Emergency Services]
    source: C Active Shooter 3.3
  - id: "3.4"
    phase: response
    text: Send patrols to the scene and follow your standard procedures
    guidance: >-
      From here on, the situation sets the timing of each measure. Never let the checklist slow you
      down when seconds cost lives.
    offices: [PMO]
    source: C Active Shooter 3.4
  - id: "3.5"
    phase: response
    text: "Send the alert when required: lock down and wait for instructions"
    guidance: >-
      Use AtHoc (phone, desktop, text, e-mail and linked public address) and Giant Voice first; fall
      back on phone trees or megaphones. Say "lock down". "Shelter in place" is for chemical,
      biological, radiological, nuclear and explosive hazards.
    offices: [PMO]
    source: C Active Shooter 3.5
  - id: "3.6"
    phase: response
    text: Help PMO get the lockdown alerts out, if needed
    offices: [Camp Guard]
    source: C Active Shooter 3.6
  - id: "3.7"
    phase: response
    text: Tell Camp Operations, and ask for extra guards (SAF) if needed
    guidance: The Security Augmentation Force (SAF) at least holds the cordons, directed by PMO.
    offices: [PMO]
    source: C Active Shooter 3.7
  - id: "3.8"
    phase: response
    text: Report the shooting to the Camp Director and the Camp Commander
    offices: [Camp Operations]
    source: C Active Shooter 3.8
    ccir: true
  - id: "3.9"
    phase: response
    text: Report the shooting to the Commanding General
    offices: [Camp Commander]
    source: C Active Shooter 3.9
    ccir: true
  - id: "3.10"
    phase: response
    text: Take tactical control of every camp resource that the response needs
    guidance: >-
      If force protection requires it, also take operational control and tasking authority over
      everything on the camp. Neither covers resources that MCB Butler, as Area Command, sends to
      higher priorities off the camp. See Base Order 5400.1B and the memoranda of understanding and
      agreement. Every emergency action plan or response checklist should state this authority.
    offices: [Camp Commander]
    source: C Active Shooter 3.10
  - id: "3.11"
    phase: response
    text: Recall all Camp Guard to serve as SAF; call in more SAF if needed
    guidance: >-
      SAF is the Security Augmentation Force. Its activation checklist covers drawing weapons,
      ammunition, radios and protective gear. From here on, the situation sets the timing of each
      measure.
    offices: [Camp Guard]
    source: C Active Shooter 3.11
  - id: "3.12"
    phase: response
    text: Raise PMO's Incident Commander on radio channel B3 or B16
    guidance: >-
      The channels are from the ICS 205 communications plan; an exercise has its own. The situation
      sets the timing from here on.
    offices: [SAF Lead]
    source: C Active Shooter 3.12
  - id: "3.13"
    phase: response
    text: Confirm with PMO that Fire, the hospital, the gates and other key offices know
    guidance: >-
      The offices are Fire, the Naval Hospital, gate guards, CID, NCIS, EOD, Public Affairs, the
      Special Reaction Team and the Command Duty Officer. The incident decides which are needed.
      Before a drill, warn those who will get reports, so that nobody is confused.
    offices: [Camp Guard]
    source: C Active Shooter 3.13
  - id: "3.14"
    phase: response
    text: Size up the incident en route, and watch for snipers as you approach
    guidance: As first Incident Commander, follow your usual en route drill.
    offices: [PMO]
    source: C Active Shooter 3.14
  - id: "3.15"
    phase: response
    text: Fix the hot zone and set inner and outer cordons
    guidance: >-
      Allow for traffic control. In a drill the outer one is called the exercise cordon: the Guard
      rings the training area and keeps non-players out until ENDEX is called.
    offices: [PMO]
    source: C Active Shooter 3.15
  - id: "3.16"
    phase: response
    text: Move people out of buildings when required
    offices: [PMO]
    source: C Active Shooter 3.16
  - id: "3.17"
    phase: response
    text: Contain or stop the shooter fast, and secure the scene
    guidance: Follow your standing tactics and procedures.
    offices: [PMO]
    source: C Active Shooter 3.17
  - id: "3.18"
    phase: response
    text: Set up the command post and organize a Unified Command
    guidance: >-
      Build teams from the prepared ICS organization chart, and fill gaps with Camp Guard acting as
      SAF.
    offices: [PMO]
    source: C Active Shooter 3.18
  - id: "3.19"
    phase: response
    text: Give the other commanders the goals and strategy; move to Unified Command
    guidance: >-
      Keep the command post and Unified Command running until CID or NCIS arrives, starts
      investigating and says what cordon security it needs.
    offices: [PMO]
    source: C Active Shooter 3.19
  - id: "3.20"
    phase: response
    text: Activate and direct the CEOC if this will outlast one operational period
    guidance: >-
      Call in the incident management team by the activation matrix. Investigations during recovery do
      not count toward the period. Camp Operations often staffs a minimal CEOC, but full activation
      needs people from tenant commands. See the assignment chart and matrix in Camp Order 3440.2
      (this row of the order prints 3304.2).
    offices: [CEOC Director]
    source: C Active Shooter 3.20
  - id: "3.21"
    phase: response
    text: Raise the Incident Commander on B3 or B16 to form a Unified Command
    guidance: The channels are from the ICS 205 communications plan; an exercise has its own.
    offices: [Camp Operations]
    source: C Active Shooter 3.21
  - id: "3.22"
    phase: response
    text: Start tracking the incident in C4I and keep full details in the NIMS logs
    guidance: >-
      The Marine Corps mandates C4I for this event, because its headquarters wants a detailed picture
      at once. Make the first entry URGENT, type ATFP Incident, subgroup Active Shooter, with the top
      three boxes and MCIPAC ticked. Under actions taken, note that you will track it by global
      collaboration in One Clear Picture (OCP), and use the GLOBAL groups for Incidents and Operations
      there. If ordered onto MCOP, write that the MCIPAC Commanding General, by name, directed MCOP
      instead of C4I for this event.
    offices: [CEOC Watch Clerk]
    source: C Active Shooter 3.22
  - id: "3.23"
    phase: response
    text: Link Fire with the Incident Commander on B3 or B16 for Unified Command
    guidance: >-
      If Fire reached the scene first, the call goes the other way. The channels are from the ICS 205
      communications plan; an exercise has its own.
    offices: [Fire and Emergency Services]
    source: C Active Shooter 3.23
  - id: "3.24"
    phase: response
    text: Raise the Unified Command leads on radio channel B3 or B16
    guidance: The channels are from the ICS 205 communications plan; an exercise has its own.
    offices: [CEOC Watch Clerk]
    source: C Active Shooter 3.24
  - id: "3.25"
    phase: response
    text: Raise the BEOC on A1 or B3, and have it clear a net for Unified Command
    guidance: >-
      The CEOC and Unified Command need a net of their own that the BEOC does not use. The CEOC's ICS
      Form 205 lists the available B channels; an exercise has its own plan.
    offices: [CEOC Watch Clerk]
    source: C Active Shooter 3.25
  - id: "3.26"
    phase: response
    text: Help the scene commanders write an Incident Action Plan, if one is needed
    guidance: One is needed only if the incident is likely to span several operational periods.
    offices: [CEOC Watch Officer]
    source: C Active Shooter 3.26
  - id: "3.27"
    phase: response
    text: Set a battle rhythm (briefing schedule) if this runs past 12 hours
    guidance: >-
      Start from the prepared one in the CEOC, and fit it to the situation and to what higher
      headquarters needs.
    offices: [CEOC Watch Commander]
    source: C Active Shooter 3.27
  - id: "3.28"
    phase: response
    text: Brief the Commander, using ICS Form 201
    offices: [CEOC Watch Commander]
    source: C Active Shooter 3.28
  - id: "3.29"
    phase: response
    text: Update Urgent Notices on Camp Foster's C4I page
    guidance: >-
      Be ready to use MCOP if it can do the job. Use the C4I training site for drills and exercises,
      and the live site for real events.
    offices: [CEOC Watch Clerk]
    source: C Active Shooter 3.29
  - id: "3.30"
    phase: response
    text: "Check in: responders and SAF with the scene lead, CEOC staff with the CEOC lead"
    offices: [All Responders]
    source: C Active Shooter 3.30
  - id: "3.31"
    phase: response
    text: Once the shooter is stopped, control bleeding and get victims to care
    guidance: >-
      Follow THREAT, in order: suppress the threat, control bleeding, move victims quickly to safety,
      have medics assess them, and take them to definitive care.
    offices: [Fire and Emergency Services]
    source: C Active Shooter 3.31
  - id: "3.32"
    phase: response
    text: Hand command to Fire or the investigators as the main effort shifts
    guidance: Keep reassessing, and talk over the handover with both.
    offices: [PMO]
    source: C Active Shooter 3.32
  - id: "3.33"
    phase: response
    text: Work out the investigation and cordon support with CID and NCIS
    offices: [PMO]
    source: C Active Shooter 3.33
  - id: "3.34"
    phase: response
    text: Send early casualty counts to the CEOC or Camp Operations
    guidance: >-
      Report through your usual channels as well. Only a competent authority may report a death.
      Expect the counts to change; the Naval Hospital gives details later.
    offices: [Fire and Emergency Services]
    source: C Active Shooter 3.34
  - id: "3.35"
    phase: response
    text: Pass every CCIR to the Camp Commander and, if it is active, the CEOC
    guidance: >-
      A CCIR is a commander's critical information requirement. If the CEOC is not active, the Camp
      Director takes its place.
    offices: [CEOC Watch Commander]
    source: C Active Shooter 3.35
    ccir: true
  - id: "3.36"
    phase: response
    text: Pass the remaining CCIRs to MCB Butler's Commanding General and affected commanders
    offices: [Camp Commander]
    source: C Active Shooter 3.36
    ccir: true
  - id: "3.37"
    phase: response
    text: Tell the leads of affected units, then other camp units as a courtesy
    guidance: If the CEOC is not active, the Camp Director does this.
    offices: [CEOC Watch Officer]
    source: C Active Shooter 3.37
  - id: "3.38"
    phase: response
    text: Ask the leads of affected units to come in for any scheduled briefs
    guidance: >-
      Briefs are in the CEOC when it is active; otherwise in the Camp Operations office or the
      commanding officer's conference room.
    offices: [CEOC Watch Commander]
    source: C Active Shooter 3.38
  - id: "3.39"
    phase: response
    text: Muster all hands when the situation allows
    offices: [All Leads]
    source: C Active Shooter 3.39
  - id: "3.40"
    phase: response
    text: If you need translators, ask NCIS and Public Affairs
    guidance: Both have translators on their staff.
    offices: [CEOC Director]
    source: C Active Shooter 3.40
  - id: "4.1"
    phase: recovery
    text: Ask MCB Butler Public Affairs if it will open a Joint Information Center
    guidance: >-
      Also ask whether it will lead on the media contacts arranged in advance. Public Affairs should
      work with the Okinawa Area Field Office (OAFO) too.
    offices: [Community Relations]
    source: C Active Shooter 4.1
  - id: "4.2"
    phase: recovery
    text: Get confirmed casualty reports from the Naval Hospital
    guidance: If the CEOC is not active, the Camp Director does this.
    offices: [CEOC Watch Officer]
    source: C Active Shooter 4.2
  - id: "4.3"
    phase: recovery
    text: Set up and run a formal process for releasing units from the scene
    offices: [Incident Command]
    source: C Active Shooter 4.3
  - id: "4.4"
    phase: recovery
    text: Gather the unit logs and the incident's records
    offices: [Incident Command]
    source: C Active Shooter 4.4
  - id: "4.5"
    phase: recovery
    text: Decide how Unified Command will debrief the incident, and announce it
    guidance: Work with the chaplain.
    offices: [Camp Director]
    source: C Active Shooter 4.5
  - id: "4.6"
    phase: recovery
    text: Name a debrief team to write the incident report
    guidance: Work with the chaplain.
    offices: [CEOC Watch Commander]
    source: C Active Shooter 4.6
  - id: "4.7"
    phase: recovery
    text: Plan and announce stress debriefings, with support for everyone
    guidance: Work with the chaplain, and provide resources for managing stress.
    offices: [Camp Operations]
    source: C Active Shooter 4.7
  - id: "4.8"
    phase: recovery
    text: Plan continued support with Public Affairs
    guidance: The size of the incident decides whether it is needed.
    offices: [Community Relations]
    source: C Active Shooter 4.8
  - id: "4.9"
    phase: recovery
    text: Close the command post and release the forces
    offices: [Incident Command]
    source: C Active Shooter 4.9
  - id: "4.10"
    phase: recovery
    text: Arrange casualty assistance calls with MCB Butler's CACO
    guidance: The CACO is the casualty assistance calls officer.
    offices: [Camp Operations]
    source: C Active Shooter 4.10
  - id: "4.11"
    phase: recovery
    text: Write your after-action report
    guidance: The order times it at least 10 days from the incident or exercise.
    offices: [All Leads]
    source: C Active Shooter 4.11
  - id: "4.12"
    phase: recovery
    text: Draw up an improvement plan
    offices: [Camp Operations Officer]
    source: C Active Shooter 4.12
  - id: "4.13"
    phase: recovery
    text: Arrange training and build exercises around the updated plans
    offices: [Camp Operations]
    source: C Active Shooter 4.13
  - id: "4.14"
    phase: recovery
    text: Finish the investigations
    offices: [NCIS]
    source: C Active Shooter 4.14
