name: explosion
title: Explosion
source: Camp Order 3440.1 (2020), cited as C
kind: incident
spoken: [blast, detonation, bombing]
tenant_offices: [All Leads]
phases: [mitigation, preparation, response, recovery]
opens_at: response
first: ["3.3", "3.11", "3.4", "3.22", "3.10", "3.25"]
guidance: >-
  Warn everyone near the blast and downwind of it. EOD (bomb disposal) or Fire decides who
  evacuates and who shelters; if responders disagree, the stricter advice normally stands. Expect
  FPCON Delta at once, a full SAF recall and the CEOC at AL-2 or, as intended, AL-1. If it was
  unexploded ordnance, use the UXO checklist. If it is a conventional attack, switch to the Base
  Defense Plans.
measures:
  - id: "1.1"
    phase: mitigation
    text: Do the mitigation measures in the CBRNE-D or UXO checklist
    guidance: >-
      CBRNE-D is chemical, biological, radiological, nuclear and explosives defense. UXO is unexploded
      ordnance.
    offices: [All Leads]
    source: C Explosion 1.1
  - id: "2.1"
    phase: preparation
    text: Do the preparation measures in the CBRNE-D or UXO checklist
    offices: [All Leads]
    source: C Explosion 2.1
  - id: "3.1"
    phase: response
    text: If you witness the blast, call 911, or PMO (the military police) directly
    guidance: >-
      This may be a CCIR event. A construction contractor on the camp also follows its own call list,
      which usually starts with the local fire service on 119. Local authorities may report a blast
      beyond the fence that endangers the camp. Standing agreements (LIA) let off-base responders
      enter in an emergency.
    offices: [All Leads]
    source: C Explosion 3.1
  - id: "3.2"
    phase: response
    text: Send the first patrols to the scene in protective gear
    guidance: From here on, the situation sets the timing of each measure.
    offices: [PMO]
    source: C Explosion 3.2
  - id: "3.3"
    phase: response
    text: Alert the blast area and downwind; say to evacuate or shelter if needed
    guidance: >-
      Use AtHoc (phone, desktop, text and e-mail), Giant Voice and bullhorns first. Phone trees are a
      slow fallback. Who must leave depends on how each building is built, its windows, and where it
      stands from the blast and any downwind hazard.
    offices: [PMO]
    source: C Explosion 3.3
  - id: "3.4"
    phase: response
    text: Call out Fire, Marine EOD, the CBRNE-D Officer and Environmental as needed
    guidance: >-
      EOD is bomb disposal. The CBRNE-D Officer is at MCIPAC G-3/5. Call Environmental if chemicals or
      a spill may be involved.
    offices: [PMO]
    source: C Explosion 3.4
  - id: "3.5"
    phase: response
    text: Tell local police if the hazard may reach past the fence
    guidance: If unexploded ordnance is the cause, work from the UXO checklist.
    offices: [PMO]
    source: C Explosion 3.5
  - id: "3.6"
    phase: response
    text: On scene, tell US responders whether US or Japanese (JGSDF) EOD has the job
    guidance: >-
      G-F's 24-hour line can confirm it. Both EOD teams should tackle the hazard as one multi-agency
      team. The camp or installation follows the strictest advice.
    offices: [EOD]
    source: C Explosion 3.6
  - id: "3.7"
    phase: response
    text: Warn the Naval Hospital and NCIS or CID that they may be needed
    guidance: The order lists PMO among those to warn as well.
    offices: [PMO]
    source: C Explosion 3.7
  - id: "3.8"
    phase: response
    text: Report the explosion to Camp Operations or Camp Guard
    guidance: >-
      An explosion takes the camp straight to force protection condition (FPCON) Delta. The CEOC opens
      at AL-2 to begin with, and the whole Security Augmentation Force (SAF) is activated.
    offices: [PMO]
    source: C Explosion 3.8
  - id: "3.9"
    phase: response
    text: Brief Camp Operations on reports so far; recall them and Camp Guard
    offices: [Command Duty Officer]
    source: C Explosion 3.9
  - id: "3.10"
    phase: response
    text: With the Camp Commander's approval, open the CEOC at AL-1 and recall all SAF
    guidance: >-
      AL-1 is full activation, and SAF is the Security Augmentation Force. The aim is to be ready for
      FPCON Delta at once.
    offices: [CEOC Director]
    source: C Explosion 3.10
  - id: "3.11"
    phase: response
    text: "Call affected units: confirm they know the hazard and any order to leave or shelter"
    guidance: >-
      Pass on what PMO or EOD has directed so far. EOD or Fire decides on evacuation and may have PMO
      start it. US EOD may respond unless the cause proves to be unexploded ordnance.
    offices: [CEOC Watch Officer, Command Duty Officer]
    source: C Explosion 3.11
  - id: "3.12"
    phase: response
    text: Be ready to evacuate or shelter as soon as PMO or EOD tells you to
    guidance: >-
      Word may come by phone, e-mail or other means. If an agreement (LIA) makes this a Japanese
      (JGSDF) EOD job, be ready to change course on their direction. Each tenant writes its own
      evacuation and shelter procedures beforehand, during mitigation.
    offices: [All Leads]
    source: C Explosion 3.12
  - id: "3.13"
    phase: response
    text: When ordered, recall all Camp Guard in flak jackets and Kevlar
    guidance: >-
      The order comes from the Watch Officer or above. The Guard supports both the CEOC and PMO. From
      here on, the situation sets the timing of each measure.
    offices: [Camp Guard]
    source: C Explosion 3.13
  - id: "3.14"
    phase: response
    text: If needed, help PMO send evacuate or shelter alerts by Giant Voice and AtHoc
    guidance: >-
      AtHoc reaches people by phone, desktop, text and e-mail. EOD or Fire decides on evacuation and
      may have PMO start it.
    offices: [CEOC Watch Commander]
    source: C Explosion 3.14
  - id: "3.15"
    phase: response
    text: Contact PMO's Incident Commander, hand over SAF guards and relay all news
    guidance: >-
      Supporting SAF members are detached to PMO. Everything from the scene must reach the Camp
      Operations or Guard Officer or Chief. Overlap is deliberate.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.15
  - id: "3.16"
    phase: response
    text: Confirm with PMO that all key and supporting offices have been told
    guidance: Also confirm that Unified Command is in effect in every phase.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.16
  - id: "3.17"
    phase: response
    text: Mark the hot zone; set inner and outer cordons and safe zones
    guidance: >-
      Give the zones to the CEOC once it is active. Do this as first Incident Commander, and allow for
      traffic control. The EOD or Fire lead may change the layout on arrival.
    offices: [PMO]
    source: C Explosion 3.17
  - id: "3.17.1"
    phase: response
    text: Plot the blast sites and possible hot zones in C4I One Clear Picture (OCP)
    guidance: >-
      Start once the CEOC is active, and send a liaison if needed. Make the first entry URGENT, type
      MTAC Incident, subgroup ATFP, with the top three boxes and MCIPAC ticked. Under actions taken,
      note that you will track it by global collaboration in OCP, and use the GLOBAL groups for
      Incidents and Operations there. If ordered onto MCOP, write that the MCIPAC Commanding General,
      by name, directed MCOP instead of C4I for this event. C4I is mandatory because Marine Corps
      headquarters wants a detailed picture at once.
    offices: [CEOC Watch Clerk]
    source: C Explosion 3.17.1
  - id: "3.18"
    phase: response
    text: Move people out of buildings, or shelter them, as EOD or Fire advises
    offices: [PMO]
    source: C Explosion 3.18
  - id: "3.19"
    phase: response
    text: Set up the first command post while Fire and EOD are on their way
    guidance: >-
      Expect Fire in 5 minutes, and US or Japanese EOD in 30 minutes to 1 hour. PMO leads the post or
      Unified Command at first. Fill gaps with Camp Guard or SAF until more PMO arrive. Be ready to
      hand command to Fire if that fits.
    offices: [PMO]
    source: C Explosion 3.19
  - id: "3.20"
    phase: response
    text: Unify command and move all response leads to radio Zone B channel 3
    guidance: >-
      Channel 4 is the alternate and channel 5 the third choice. Keep Zone B channel 6 for the scene
      commander and the CEOC. Leads include MCB Fire, PMO, SAF and US or Japanese EOD. Responders on
      site choose the Incident Commander.
    offices: [Incident Command]
    source: C Explosion 3.20
  - id: "3.21"
    phase: response
    text: Give Unified Command the goals and strategy; revise as responders arrive
    guidance: >-
      Responders may differ on stand-off, cordons or evacuation. The Camp or Installation Commander
      then normally takes the strictest advice.
    offices: [Incident Command]
    source: C Explosion 3.21
  - id: "3.22"
    phase: response
    text: Report the incident to the Camp Commander
    offices: [Camp Guard, Antiterrorism Officer]
    source: C Explosion 3.22
  - id: "3.23"
    phase: response
    text: Report the incident to the Camp Director
    offices: [Camp Guard, Antiterrorism Officer]
    source: C Explosion 3.23
  - id: "3.24"
    phase: response
    text: Report the incident to the MCB Butler Command Duty Officer, G-3 or both
    offices: [Camp Guard, Antiterrorism Officer]
    source: C Explosion 3.24
  - id: "3.25"
    phase: response
    text: Order FPCON Delta to be safe, or when the blast looks suspicious
    guidance: >-
      FPCON is the force protection condition. Its action sets list the steps beyond this checklist,
      such as SAF recalls.
    offices: [Camp Commander]
    source: C Explosion 3.25
  - id: "3.26"
    phase: response
    text: Enter the new FPCON in C4I and start telling every command
    offices: [CEOC Watch Officer]
    source: C Explosion 3.26
  - id: "3.27"
    phase: response
    text: If this is a conventional attack, leave this list for the Base Defense Plans
    offices: [Camp Commander]
    source: C Explosion 3.27
  - id: "3.28"
    phase: response
    text: Report the incident to the Commanding General
    offices: [Camp Commander]
    source: C Explosion 3.28
  - id: "3.29"
    phase: response
    text: Run the CEOC as Watch Commander, at AL-2 or higher and aiming for AL-1
    guidance: >-
      Activate it by the matrix in Camp Order 3440.2. If unexploded ordnance was the cause, lower the
      level as the UXO checklist says.
    offices: [CEOC Director]
    source: C Explosion 3.29
  - id: "3.30"
    phase: response
    text: Be ready to arrange toilets, showers and the like for responders
    guidance: >-
      What they need depends on how long the job lasts. The Camp Gym is the usual choice, 24 hours a
      day, 7 days a week. Many responders will be from off Camp Foster.
    offices: [Facilities Chief]
    source: C Explosion 3.30
  - id: "3.31"
    phase: response
    text: Check in EOD and other arrivals; settle evacuation, safe areas and who commands
    guidance: >-
      They check in at the command post, confer with those already there, judge the threats, go over
      checklists and decide what else to do. If the blast was beyond the fence, US responders back the
      Japanese responders and work closely with them.
    offices: [Incident Command]
    source: C Explosion 3.31
  - id: "3.32"
    phase: response
    text: Review who is sheltering and who is being evacuated
    guidance: PMO and Fire update the camp and their own chains. Apply Area Command methods.
    offices: [Incident Command]
    source: C Explosion 3.32
  - id: "3.33"
    phase: response
    text: Go to the CEOC and open it, but only if you are cleared to move
    guidance: >-
      Camp Order 3440.2 holds the activation matrix; the CEOC Director may change the level. Category
      1 and 5 personnel move only once PMO accepts limited movement outdoors.
    offices: [CEOC]
    source: C Explosion 3.33
  - id: "3.34"
    phase: response
    text: "Work your CEOC position: support the scene commander, do not micromanage"
    guidance: >-
      Follow the intent of the staff primary-duty summaries in Camp Order 3440.2. Stay aware of how
      each incident is going.
    offices: [CEOC]
    source: C Explosion 3.34
  - id: "3.35"
    phase: response
    text: Open a line of communication to the BEOC
    offices: [CEOC]
    source: C Explosion 3.35
  - id: "3.36"
    phase: response
    text: If you need translators, ask NCIS, Public Affairs and Community Relations
    offices: [CEOC Liaison]
    source: C Explosion 3.36
  - id: "3.37"
    phase: response
    text: Brief Community Relations or Public Affairs, above all if danger may cross the fence
    guidance: >-
      With no camp public affairs officer, Community Relations may cover until one is sent.
    offices: [CEOC]
    source: C Explosion 3.37
  - id: "3.38"
    phase: response
    text: Work out notifications with the city's representatives
    guidance: >-
      As fits the case, stay in close touch with MCB Public Affairs, the Okinawa Area Coordinator or
      both.
    offices: [Community Relations]
    source: C Explosion 3.38
  - id: "3.39"
    phase: response
    text: Watch for hazards across the camp and help the scene's Safety Officer
    guidance: >-
      Assess anything unsafe and help devise ways to protect people. Be ready to act as the Incident
      Commander's Safety Officer until one is sent.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.39
  - id: "3.40"
    phase: response
    text: Help the Incident Commander write an Incident Action Plan, if one is needed
    guidance: ICS Form 201 is the minimum.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.40
  - id: "3.41"
    phase: response
    text: Set a battle rhythm (briefing schedule) if this runs past 12 hours
    offices: [CEOC Watch Commander]
    source: C Explosion 3.41
  - id: "3.42"
    phase: response
    text: Brief the CEOC staff and the command, using ICS Form 201
    guidance: After 12 hours, brief on the battle rhythm.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.42
  - id: "3.43"
    phase: response
    text: Have CEOC staff check in with the status recorder in Logistics
    guidance: Work as a Unified Command.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.43
  - id: "3.44"
    phase: response
    text: Check in with the Incident Commander's status recorder, SAF included
    guidance: Work as a Unified Command.
    offices: [All Responders]
    source: C Explosion 3.44
  - id: "3.45"
    phase: response
    text: If there are victims, stop bleeding and get them out to medical care
    guidance: >-
      Follow THREAT, in order: suppress the threat, control bleeding, move victims quickly to safety,
      have medics assess them, and take them to definitive care.
    offices: [Fire and Emergency Services]
    source: C Explosion 3.45
  - id: "3.46"
    phase: response
    text: Be ready to hand command to Fire, NCIS or CID when that fits
    guidance: >-
      Keep reassessing. Talk over the handover and Unified Command with every response lead, in light
      of the situation and of whether the job is American or Japanese.
    offices: [Incident Command]
    source: C Explosion 3.46
  - id: "3.47"
    phase: response
    text: Send rough casualty counts to the CEOC, with responders counted apart
    guidance: >-
      Report through your usual channels as well. Only a competent authority may report a death.
      Expect the counts to change; the Naval Hospital gives details later.
    offices: [Fire and Emergency Services]
    source: C Explosion 3.47
  - id: "3.48"
    phase: response
    text: Pass every CCIR to the Camp Commander and, if it is active, the BEOC
    guidance: See the list of commander's critical information requirements (CCIR).
    offices: [CEOC Watch Commander]
    source: C Explosion 3.48
    ccir: true
  - id: "3.49"
    phase: response
    text: Pass the remaining CCIRs to MCB Butler's Commanding General and affected commanders
    guidance: See the list of commander's critical information requirements (CCIR).
    offices: [Camp Commander]
    source: C Explosion 3.49
    ccir: true
  - id: "3.50"
    phase: response
    text: Tell the leads of affected units, then other camp units as a courtesy
    guidance: If the CEOC is not active, the Camp Director does this.
    offices: [CEOC Watch Officer]
    source: C Explosion 3.50
  - id: "3.51"
    phase: response
    text: After FPCON Delta ends, go to the CEOC or Camp Operations for a brief
    guidance: The Planning Section Chief gives the briefs.
    offices: [Affected Units]
    source: C Explosion 3.51
  - id: "3.52"
    phase: response
    text: Pass command to NCIS or CID if the scene becomes an evidence site
    offices: [NCIS]
    source: C Explosion 3.52
  - id: "3.53"
    phase: response
    text: Lower the FPCON when the situation allows
    guidance: >-
      Every office then carries out its FPCON action sets and moves to recovery. Watch clerks update
      C4I as needed.
    offices: [Camp Commander]
    source: C Explosion 3.53
  - id: "4.1"
    phase: recovery
    text: Tell the affected units which FPCON is in force
    guidance: See the FPCON action sets.
    offices: [CEOC Watch Commander]
    source: C Explosion 4.1
  - id: "4.2"
    phase: recovery
    text: Bring the duty officer (RDO) up to date
    offices: [CEOC Watch Officer]
    source: C Explosion 4.2
  - id: "4.3"
    phase: recovery
    text: Keep updating the Camp Commander
    offices: [CEOC Watch Commander]
    source: C Explosion 4.3
  - id: "4.4"
    phase: recovery
    text: Keep updating the MCB Butler Command Duty Officer, G-3 or the BEOC
    offices: [Command Duty Officer]
    source: C Explosion 4.4
  - id: "4.5"
    phase: recovery
    text: Keep updating the Commanding General
    offices: [Camp Commander]
    source: C Explosion 4.5
  - id: "4.6"
    phase: recovery
    text: Keep updating G-F on its 24-hour line
    offices: [CEOC Watch Clerk]
    source: C Explosion 4.6
  - id: "4.7"
    phase: recovery
    text: Send the CCIR report to MCIPAC G-3 or the MCB Butler Officer of the Day
    offices: [CEOC Watch Officer]
    source: C Explosion 4.7
    ccir: true
  - id: "4.8"
    phase: recovery
    text: Keep updating the affected units and offices
    guidance: Overlap with other reports is deliberate.
    offices: [CEOC Watch Clerk]
    source: C Explosion 4.8
  - id: "4.9"
    phase: recovery
    text: Open a Joint Information Center with Public Affairs
    guidance: >-
      Keep up the media contacts arranged in advance. Work with the Okinawa Area Field Office (OAFO).
    offices: [CEOC Watch Commander]
    source: C Explosion 4.9
  - id: "4.10"
    phase: recovery
    text: If anyone was hurt, get confirmed casualty reports from the Naval Hospital
    guidance: >-
      Detailed casualty tracking is not the CEOC's job. Details come from the hospital, or from the
      BEOC once it is active.
    offices: [CEOC Watch Commander]
    source: C Explosion 4.10
  - id: "4.11"
    phase: recovery
    text: Pick a muster point, muster all hands and report the result
    guidance: >-
      Report by your usual channels, with a copy to Camp Operations, or to the CEOC if it is active.
      The situation sets when to muster. An accidental detonation activates the CEOC.
    offices: [All Leads]
    source: C Explosion 4.11
  - id: "4.12"
    phase: recovery
    text: Gather the unit logs and the incident's records
    offices: [Incident Command]
    source: C Explosion 4.12
  - id: "4.13"
    phase: recovery
    text: Decide how Unified Command will debrief the incident, and announce it
    offices: [CEOC Watch Commander]
    source: C Explosion 4.13
  - id: "4.14"
    phase: recovery
    text: Name a debrief team to write the incident report
    offices: [CEOC Watch Officer]
    source: C Explosion 4.14
  - id: "4.15"
    phase: recovery
    text: If there were casualties, plan stress debriefings and announce them
    offices: [CEOC Watch Officer]
    source: C Explosion 4.15
  - id: "4.16"
    phase: recovery
    text: Plan continued support with MCB Public Affairs, if it is needed
    guidance: The size of the incident decides whether it is needed.
    offices: [Community Relations]
    source: C Explosion 4.16
  - id: "4.17"
    phase: recovery
    text: Stand down the incident command
    offices: [Incident Command]
    source: C Explosion 4.17
  - id: "4.18"
    phase: recovery
    text: Stand down the CEOC if the FPCON permits
    guidance: See the FPCON action sets.
    offices: [CEOC Watch Commander]
    source: C Explosion 4.18
  - id: "4.19"
    phase: recovery
    text: Get all responders stress debriefs; arrange casualty assistance (CACO) calls if needed
    guidance: >-
      If there were casualties, coordinate the calls with the casualty assistance calls officers of
      MCB Butler, the unit or both.
    offices: [CEOC Watch Officer]
    source: C Explosion 4.19
  - id: "4.20"
    phase: recovery
    text: Write your after-action report
    offices: [All Leads]
    source: C Explosion 4.20
  - id: "4.21"
    phase: recovery
    text: Draw up an improvement plan
    guidance: >-
      Camp Foster has no emergency management officer of its own. The duty went to MCIPAC CBRNE-D,
      which covers explosives, along with the post.
    offices: [MCIPAC Emergency Management]
    source: C Explosion 4.21
  - id: "4.22"
    phase: recovery
    text: Arrange training and build exercises around the updated plans
    guidance: >-
      Camp Foster has no emergency management officer of its own. The duty went to MCIPAC CBRNE-D,
      which covers explosives, along with the post.
    offices: [MCIPAC Emergency Management]
    source: C Explosion 4.22
  - id: "4.23"
    phase: recovery
    text: Finish the investigations under your standing procedures
    offices: [NCIS]
    source: C Explosion 4.23
