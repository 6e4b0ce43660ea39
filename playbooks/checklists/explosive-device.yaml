name: explosive-device
title: Explosive device
source: Camp Order 3440.1 (2020), cited as C
kind: incident
spoken: [bomb, bomb threat, suspicious package, suspicious item, ied, vbied, car bomb]
tenant_offices: [All Leads]
phases: [mitigation, preparation, response, recovery]
opens_at: response
first: ["3.7", "3.15", "3.8", "3.21", "3.14", "3.5"]
guidance: >-
  Do not touch or move it: only qualified people on duty may handle explosives. Keep everyone at
  least 300 feet back and be ready to widen to 500 feet. Stay away from walls and windows that
  face it. EOD (bomb disposal) decides on evacuation. This is a CCIR event: tell the Camp
  Commander. The Camp Director and Antiterrorism Officer must hear at once.
measures:
  - id: "1.1"
    phase: mitigation
    text: Check that every unit has a bomb plan to evacuate, shelter and muster
    guidance: >-
      Plans must cover bomb threats, suspicious packages and improvised devices, including those in
      vehicles (IED and VBIED). Procedures should cover getting clear of the hazard area and of walls
      and windows on the side of the device, and evacuating when needed.
    offices: [Camp Operations Officer]
    source: C Explosive Device 1.1
  - id: "1.2"
    phase: mitigation
    text: Keep your unit's keys, pass codes and other access controls in order
    guidance: Secure each of your sites as the Physical Security Manual requires.
    offices: [All Leads]
    source: C Explosive Device 1.2
  - id: "1.3"
    phase: mitigation
    text: Keep the CEOC's list of building contacts current with every unit
    guidance: Each contact must be able to start an evacuation, a muster or sheltering.
    offices: [Facilities Chief]
    source: C Explosive Device 1.3
  - id: "2.1"
    phase: preparation
    text: Give each building a main evacuation route and, if you can, a backup
    offices: [All Leads]
    source: C Explosive Device 2.1
  - id: "2.2"
    phase: preparation
    text: Put up evacuation routes where people will see them in every building
    offices: [All Leads]
    source: C Explosive Device 2.2
  - id: "2.3"
    phase: preparation
    text: Arrange bomb drills with EOD, building managers and first responders
    guidance: >-
      First responders means at least PMO, Camp Guard, MCB Fire and EOD (explosive ordnance disposal).
      Bring in local national employees where that applies.
    offices: [Camp Director]
    source: C Explosive Device 2.3
  - id: "2.4"
    phase: preparation
    text: Set up joint explosive device training with the responders
    guidance: At the least, involve EOD, MCB Fire, PMO, Camp Operations and the building managers.
    offices: [Camp Guard, Antiterrorism Officer]
    source: C Explosive Device 2.4
  - id: "2.5"
    phase: preparation
    text: Have every unit update its AtHoc recall data, with work building numbers
    guidance: >-
      AtHoc is the mass alert system. It needs the building where each person usually works.
    offices: [Antiterrorism Officer]
    source: C Explosive Device 2.5
  - id: "2.6"
    phase: preparation
    text: Have building managers put take-away floor plans by entrances and exits
    guidance: The plans are for emergency responders. See the fire bill.
    offices: [Facilities Chief]
    source: C Explosive Device 2.6
  - id: "2.7"
    phase: preparation
    text: Train all your people to evacuate or shelter from unexploded ordnance
    offices: [All Leads]
    source: C Explosive Device 2.7
  - id: "3.1"
    phase: response
    text: Report any possible bomb to PMO (military police) at once, by 911 or directly
    offices: [Witness]
    source: C Explosive Device 3.1
  - id: "3.2"
    phase: response
    text: Send the first patrols to the scene in protective gear
    guidance: From here on, the situation sets the timing of each measure.
    offices: [PMO]
    source: C Explosive Device 3.2
  - id: "3.3"
    phase: response
    text: Tell city officials if a local agreement (LIA or PIA) calls for it
    guidance: >-
      This brings in the bomb disposal team of Japan's Ground Self-Defense Force (JGSDF EOD). One such
      agreement covers bypass construction and joint use: Japan's government alone bears the cost,
      including liability, repairs and disposal for ordnance or environmental hazards, and extra
      safety measures for US personnel.
    offices: [Local Police]
    source: C Explosive Device 3.3
  - id: "3.4"
    phase: response
    text: Call the Camp Director and the Antiterrorism Officer immediately
    guidance: >-
      Do not wait on the usual notification chain, which takes hours. Any device other than unexploded
      ordnance needs action at once.
    offices: [PMO]
    source: C Explosive Device 3.4
  - id: "3.5"
    phase: response
    text: With the Camp Commander's approval, activate the CEOC at level AL-3+
    guidance: AL-3+ is the minimal activation level.
    offices: [CEOC Director]
    source: C Explosive Device 3.5
  - id: "3.6"
    phase: response
    text: Recall Camp Guard and agree on numbers with the Watch Commander
    guidance: >-
      The CEOC needs at least 2 people. How many hold the perimeter depends on how big the device is
      and where it lies.
    offices: [Guard Chief]
    source: C Explosive Device 3.6
  - id: "3.7"
    phase: response
    text: Alert everyone in the hazard zone; say to evacuate or shelter if needed
    guidance: >-
      Use AtHoc (phone, desktop, text and e-mail), Giant Voice and bullhorns first. Phone trees are a
      slow fallback. Who must leave depends on how each building is built, its windows and where the
      item lies.
    offices: [PMO]
    source: C Explosive Device 3.7
  - id: "3.8"
    phase: response
    text: Call out Fire, Marine EOD (bomb disposal) and Environmental as needed
    guidance: >-
      Call Environmental if the item may involve chemicals or a spill. Nobody may hold or handle
      ordnance except qualified people on duty. Be ready to tell EOD who is asking and their unit,
      where the item is, what it looks like, and where to meet the guide or contact on site.
    offices: [PMO]
    source: C Explosive Device 3.8
  - id: "3.9"
    phase: response
    text: Tell local police if the hazard may cross the fence or is a Japanese EOD job
    guidance: >-
      It is a job for Japanese (JGSDF) EOD where a signed agreement (LIA or PIA) covers the site. Keep
      watching the threat until the response ends. Expect questions about such agreements: the one for
      bypass construction and joint use makes Japan's government alone pay for liability, repairs and
      disposal for ordnance or environmental hazards, and for extra safety measures for US personnel.
    offices: [PMO]
    source: C Explosive Device 3.9
  - id: "3.10"
    phase: response
    text: Warn III MEF tenants that you may need extra guards (SAF) and equipment
    guidance: >-
      This prepares a warning order for a Security Augmentation Force recall. Equipment may include
      trucks, forklifts, lights, sandbags and MREs. The incident may take hours or days, so be ready
      to work 24 hours a day.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.10
  - id: "3.11"
    phase: response
    text: Warn the Naval Hospital and NCIS or CID that they may be needed
    guidance: >-
      They give support if the incident grows, or after an accidental blast, spill or release. The
      order lists PMO among those to warn as well.
    offices: [PMO]
    source: C Explosive Device 3.11
  - id: "3.12"
    phase: response
    text: Tell the CEOC or Camp Guard, and ask for any extra guards (SAF)
    guidance: SAF is the Security Augmentation Force.
    offices: [PMO]
    source: C Explosive Device 3.12
  - id: "3.13"
    phase: response
    text: Brief the Watch Commander on reports so far, the Guard recall and the scene
    guidance: >-
      After hours, it may be over before the CEOC staff get in. With updates, the Watch Commander can
      choose to call off the activation.
    offices: [Camp Guard]
    source: C Explosive Device 3.13
  - id: "3.14"
    phase: response
    text: Keep the Camp Commander updated, and say that this is a CCIR event
    guidance: >-
      Continue until the CEOC is active. The overlap lets the Commander and Director keep their own
      chains informed.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.14
    ccir: true
  - id: "3.15"
    phase: response
    text: "Call affected units: confirm they know the hazard and any order to leave or shelter"
    guidance: >-
      Pass on what PMO or EOD has directed so far. EOD decides on evacuation and may have PMO start
      it. Whether US or Japanese EOD responds depends on the site and on the project that dug the item
      up.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.15
  - id: "3.16"
    phase: response
    text: Be ready to evacuate or shelter as soon as PMO or EOD tells you to
    guidance: >-
      Word may come by phone, e-mail or other means. Each tenant writes its own evacuation and shelter
      procedures beforehand, during mitigation.
    offices: [All Leads]
    source: C Explosive Device 3.16
  - id: "3.17"
    phase: response
    text: Support PMO in flak jackets and Kevlar, and post a CEOC liaison on scene
    guidance: >-
      The liaison works directly for the CEOC. From here on, the situation sets the timing of each
      measure.
    offices: [Camp Guard]
    source: C Explosive Device 3.17
  - id: "3.18"
    phase: response
    text: If needed, help PMO send evacuate or shelter alerts by Giant Voice and AtHoc
    guidance: >-
      AtHoc reaches people by phone, desktop, text and e-mail. EOD decides on evacuation and may have
      PMO start it.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.18
  - id: "3.19"
    phase: response
    text: Contact PMO's Incident Commander, hand over SAF guards, get all news to the CEOC
    guidance: >-
      Supporting members of the Security Augmentation Force (SAF) are detached to PMO. Work out early
      how many people are needed, so that an emergency SAF recall can go out. PMO is on another radio
      net, so the CEOC needs a liaison with them.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.19
  - id: "3.20"
    phase: response
    text: Confirm with PMO that all key and supporting offices have been told
    guidance: Also confirm that Unified Command is in effect in every phase.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.20
  - id: "3.21"
    phase: response
    text: Size up en route and plan a stand-off of at least 300 feet, ready for 500
    guidance: >-
      As first Incident Commander, follow your usual en route drill and plan the cordons, evacuation
      and sheltering.
    offices: [PMO]
    source: C Explosive Device 3.21
  - id: "3.22"
    phase: response
    text: Take command of the scene until relieved or a Unified Command forms
    offices: [PMO]
    source: C Explosive Device 3.22
  - id: "3.23"
    phase: response
    text: Mark the hot zone; set inner and outer cordons and safe zones
    guidance: >-
      Do this as first Incident Commander, and allow for traffic control. The lead EOD team may change
      the layout on arrival.
    offices: [PMO]
    source: C Explosive Device 3.23
  - id: "3.24"
    phase: response
    text: Move people out of buildings, or shelter them, when required
    guidance: >-
      EOD decides on evacuation and may have PMO start it. The lead EOD team may change the plan on
      arrival.
    offices: [PMO]
    source: C Explosive Device 3.24
  - id: "3.25"
    phase: response
    text: Set up the first command post while Fire and EOD are on their way
    guidance: >-
      Expect Fire in 5 minutes, and US or Japanese EOD in 30 minutes to 1 hour. PMO leads the post or
      Unified Command at first. Build teams from the prepared ICS organization chart, and fill gaps
      with Camp Guard acting as SAF.
    offices: [PMO]
    source: C Explosive Device 3.25
  - id: "3.26"
    phase: response
    text: Move all response leads to radio Zone B channel 3; unify command if it fits
    guidance: >-
      Channel 4 is the alternate and channel 5 the third choice. Leads include MCB Fire, PMO, SAF and
      US or Japanese EOD. Responders on site choose a single or unified command. The CEOC can talk to
      them directly only on a B channel; on any other it needs a liaison.
    offices: [Incident Command]
    source: C Explosive Device 3.26
  - id: "3.27"
    phase: response
    text: Report the incident to the Camp Commander
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.27
  - id: "3.28"
    phase: response
    text: Report the incident to the Camp Director
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.28
  - id: "3.29"
    phase: response
    text: Report the incident to the MCB Butler Command Duty Officer, G-3 or both
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.29
  - id: "3.30"
    phase: response
    text: Report the incident to the Commanding General
    offices: [Camp Commander]
    source: C Explosive Device 3.30
  - id: "3.31"
    phase: response
    text: "Call G-F's 24-hour line: report it and ask if the site is a Japanese EOD area"
    guidance: >-
      G-F (facilities) can confirm whether an agreement (LIA or PIA) requires JGSDF EOD to respond
      there.
    offices: [Camp Director, CEOC]
    source: C Explosive Device 3.31
  - id: "3.32"
    phase: response
    text: Activate the CEOC if it is not yet open, and act as Watch Commander
    guidance: Once the CEOC is active, you direct its operations.
    offices: [CEOC Director]
    source: C Explosive Device 3.32
  - id: "3.33"
    phase: response
    text: Keep a direct link to the scene commander, by B net or the CEOC liaison
    guidance: PMO uses a separate net, which has often left the CEOC without news.
    offices: [CEOC Watch Commander]
    source: C Explosive Device 3.33
  - id: "3.34"
    phase: response
    text: Let in the city's Incident Commander and Japanese EOD; be ready to escort
    guidance: >-
      Escort them to the device if it is judged a Japanese (JGSDF) job. Standing agreements (LIA) give
      JGSDF EOD emergency passage. They and the city officials will also carry a Group Access Pass.
    offices: [PMO]
    source: C Explosive Device 3.34
  - id: "3.35"
    phase: response
    text: Be ready to arrange toilets, showers and the like for Japanese responders
    guidance: >-
      What they need depends on how long the job lasts. The usual choices are the Field House and
      Gunners Gym.
    offices: [CEOC]
    source: C Explosive Device 3.35
  - id: "3.36"
    phase: response
    text: Rush gate passes for any contractors hired to help
    guidance: Expect contractors whenever Japanese (JGSDF) EOD has the job.
    offices: [CEOC]
    source: C Explosive Device 3.36
  - id: "3.37"
    phase: response
    text: Check EOD in at the command post and settle evacuation and safe areas
    guidance: >-
      EOD confers with the US team, judges the threat, goes over the checklist under multi-agency
      coordination (MACS) and decides what else to do. It may then take command, under the agreement
      (LIA) or as otherwise applies. If Japanese EOD has the job, US responders back them and work
      closely with them.
    offices: [Incident Command]
    source: C Explosive Device 3.37
  - id: "3.38"
    phase: response
    text: Have EOD say if it is a hazard, and whether to remove it or blow it up in place
    guidance: >-
      US or Japanese EOD also reviews sheltering and evacuation, and briefs PMO and Fire in the
      Unified Command on site. Those two update the camp and their own chains.
    offices: [Incident Command]
    source: C Explosive Device 3.38
  - id: "3.39"
    phase: response
    text: Open a line of communication to the BEOC
    offices: [CEOC Watch Officer]
    source: C Explosive Device 3.39
  - id: "3.40"
    phase: response
    text: If you need translators, ask NCIS, Public Affairs and Community Relations
    offices: [CEOC Liaison]
    source: C Explosive Device 3.40
  - id: "3.41"
    phase: response
    text: Brief Community Relations, above all if the danger may cross the fence
    offices: [CEOC Watch Officer]
    source: C Explosive Device 3.41
  - id: "3.42"
    phase: response
    text: Work out notifications with the city's representatives
    guidance: >-
      As fits the case, stay in close touch with MCB Public Affairs, the Okinawa Area Coordinator or
      both.
    offices: [Community Relations]
    source: C Explosive Device 3.42
  - id: "3.43"
    phase: response
    text: Help the Incident Commander write an Incident Action Plan, if one is needed
    guidance: ICS Form 201 is the minimum.
    offices: [CEOC Liaison]
    source: C Explosive Device 3.43
  - id: "3.44"
    phase: response
    text: Set a battle rhythm (briefing schedule) if this runs past 12 hours
    offices: [CEOC Watch Commander]
    source: C Explosive Device 3.44
  - id: "3.45"
    phase: response
    text: Keep briefing the Commander, using ICS Form 201
    guidance: After 12 hours, brief on the battle rhythm.
    offices: [CEOC Watch Commander]
    source: C Explosive Device 3.45
  - id: "3.46"
    phase: response
    text: Update C4I Urgent Notices, plot the incident and paste in the OPREP or its link
    guidance: >-
      Plot it on the common operating picture. Make the first entry URGENT, type OPS Incident,
      subgroup Safety, with MCICOM and MCIPAC ticked. Under actions taken, note that you will track it
      by MCIPAC collaboration in One Clear Picture (OCP), and use the MCIPAC groups for Incidents and
      Operations there. Update MCOP too if MCIPAC has given you access; if not, tell G-3/5 and stay on
      C4I. If ordered onto MCOP, write that MCIPAC directed MCOP instead of C4I for this event, and
      tick ALL USMC.
    offices: [CEOC Watch Clerk]
    source: C Explosive Device 3.46
  - id: "3.47"
    phase: response
    text: "Check in: responders and SAF with the scene lead, CEOC staff with the CEOC lead"
    guidance: Work as a Unified Command.
    offices: [All Responders]
    source: C Explosive Device 3.47
  - id: "3.48"
    phase: response
    text: Pass every CCIR to the Camp Commander and, if activated, the Watch Commander
    guidance: A CCIR is a commander's critical information requirement.
    offices: [CEOC Watch Officer]
    source: C Explosive Device 3.48
    ccir: true
  - id: "3.49"
    phase: response
    text: Get Unified Command the people and equipment it needs
    guidance: >-
      Go straight to the MEF units, citing the emergency authority in the memorandum between III MEF
      and MCIPAC. You cannot wait 72 hours for a normal MEF response.
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.49
  - id: "3.50"
    phase: response
    text: Keep the scene supplied with food, water, people, gear and other needs
    offices: [Camp Guard, CEOC]
    source: C Explosive Device 3.50
  - id: "3.51"
    phase: response
    text: Keep the C4I and ICS logs and notifications accurate
    offices: [CEOC Watch Clerk]
    source: C Explosive Device 3.51
  - id: "3.52"
    phase: response
    text: Pass the remaining CCIRs to MCIPAC G-3/5 and affected commanding officers
    offices: [Camp Commander, CEOC Watch Commander]
    source: C Explosive Device 3.52
    ccir: true
  - id: "3.53"
    phase: response
    text: Tell the leads of affected units, then other camp units as a courtesy
    offices: [CEOC Watch Officer]
    source: C Explosive Device 3.53
  - id: "3.54"
    phase: response
    text: Go to the CEOC or the Camp Operations office to be briefed
    offices: [Affected Units]
    source: C Explosive Device 3.54
  - id: "3.55"
    phase: response
    text: Escort EOD off camp on request, or when Japanese EOD takes the item away
    offices: [PMO]
    source: C Explosive Device 3.55
  - id: "4.1"
    phase: recovery
    text: Pass the all clear to the affected units
    guidance: Once it is announced, people may go back to their workplaces and homes.
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.1
  - id: "4.2"
    phase: recovery
    text: Pass the all clear to the Command Duty Officer
    guidance: Make sure PMO and Fire have heard it too.
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.2
  - id: "4.3"
    phase: recovery
    text: Report the all clear to the Camp Commander
    offices: [CEOC Watch Commander]
    source: C Explosive Device 4.3
  - id: "4.4"
    phase: recovery
    text: Report the all clear to the Camp Director
    offices: [CEOC Watch Commander]
    source: C Explosive Device 4.4
  - id: "4.5"
    phase: recovery
    text: Report the all clear to the MCB Butler Command Duty Officer, G-3 or both
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.5
  - id: "4.6"
    phase: recovery
    text: Report the all clear to the Commanding General
    offices: [Camp Commander]
    source: C Explosive Device 4.6
  - id: "4.7"
    phase: recovery
    text: Report the all clear to G-F on its 24-hour line
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.7
  - id: "4.8"
    phase: recovery
    text: Send the CCIR report to MCIPAC G-3 or the MCB Butler Officer of the Day
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.8
    ccir: true
  - id: "4.9"
    phase: recovery
    text: Double-check that affected units and offices heard the all clear
    guidance: This second check is deliberate.
    offices: [Command Duty Officer]
    source: C Explosive Device 4.9
  - id: "4.10"
    phase: recovery
    text: After an accidental blast, open a Joint Information Center
    guidance: >-
      Keep up the media contacts arranged in advance. Work with the Okinawa Area Field Office (OAFO).
    offices: [MCB Butler Public Affairs]
    source: C Explosive Device 4.10
  - id: "4.11"
    phase: recovery
    text: If anyone was hurt, get confirmed casualty reports from the Naval Hospital
    offices: [CEOC Watch Commander]
    source: C Explosive Device 4.11
  - id: "4.12"
    phase: recovery
    text: Pick a muster point, muster all hands and report the result
    guidance: >-
      Report by your usual channels, with a copy to Camp Operations, or to the CEOC if it is active.
      The situation sets when to muster. An accidental detonation activates the CEOC.
    offices: [All Leads]
    source: C Explosive Device 4.12
  - id: "4.13"
    phase: recovery
    text: Gather the unit logs and the incident's records
    offices: [Incident Command]
    source: C Explosive Device 4.13
  - id: "4.14"
    phase: recovery
    text: Decide how Unified Command will debrief the incident, and announce it
    offices: [Camp Director]
    source: C Explosive Device 4.14
  - id: "4.15"
    phase: recovery
    text: Name a debrief team to write the incident report
    offices: [Camp Director]
    source: C Explosive Device 4.15
  - id: "4.16"
    phase: recovery
    text: If there were casualties, plan stress debriefings and announce them
    offices: [CEOC Watch Officer]
    source: C Explosive Device 4.16
  - id: "4.17"
    phase: recovery
    text: Plan continued public affairs support after a blast or casualties
    guidance: The size of the incident decides whether it is needed.
    offices: [MCB Butler Public Affairs]
    source: C Explosive Device 4.17
  - id: "4.18"
    phase: recovery
    text: Close the command post, release the forces and stand down the CEOC
    offices: [CEOC Watch Commander]
    source: C Explosive Device 4.18
  - id: "4.19"
    phase: recovery
    text: Get everyone stress support; arrange casualty assistance (CACO) calls if needed
    guidance: >-
      Medical staff or the chaplain can support stress debriefing and management. If there were
      casualties, coordinate the calls with the casualty assistance calls officers of MCB Butler, the
      unit or both.
    offices: [Camp Director]
    source: C Explosive Device 4.19
  - id: "4.20"
    phase: recovery
    text: Write your after-action report
    offices: [All Leads]
    source: C Explosive Device 4.20
  - id: "4.21"
    phase: recovery
    text: Draw up an improvement plan
    offices: [Camp Guard]
    source: C Explosive Device 4.21
  - id: "4.22"
    phase: recovery
    text: Arrange training and build exercises around the updated plans
    offices: [Camp Guard]
    source: C Explosive Device 4.22
  - id: "4.23"
    phase: recovery
    text: Include the Antiterrorism Officer in the whole investigation
    offices: [NCIS]
    source: C Explosive Device 4.23
