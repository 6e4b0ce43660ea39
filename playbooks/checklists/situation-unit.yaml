name: situation-unit
title: Situation unit leader
source: An area contingency plan's planning section, cited as A
kind: position
spoken: [situation unit, situation unit leader, sitl]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Sign in at the command post
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.2"
    phase: activation
    text: Get a briefing from the planning chief
    guidance: >-
      Ask about the size of the incident, its objectives, what the commander expects, who is involved, what is
      happening and any special worries.
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.3"
    phase: activation
    text: Read the incident briefing form (ICS 201) or the action plan
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.4"
    phase: activation
    text: Start your unit's activity log (ICS 214)
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.5"
    phase: activation
    text: Set up a work area with wall space, near the resource unit
    guidance: Place it between Planning and Operations, and gather your materials.
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.6"
    phase: activation
    text: Put up the status board, with an inbox and an outbox beside it
    guidance: Updates, maps and photos come in. Outdated material goes out to Documentation.
    offices: [Situation Unit]
    source: A, section 4215; the phase is this project's reading
  - id: "1.7"
    phase: activation
    text: Ask the planning chief for the observers and specialists you need
    guidance: Allow one field observer for each division as a rule. Work out how many displays you will keep.
    offices: [Situation Unit]
    source: A, section 4210
  - id: "1.8"
    phase: activation
    text: Brief your staff and set times for observers to report
    guidance: Only current facts that an observer has confirmed go on display.
    offices: [Situation Unit]
    source: A, section 4210
  - id: "2.1"
    phase: period
    text: Brief field observers on what to verify and when to report
    guidance: >-
      They confirm resources, division boundaries and the state of the hazard. Give a deadline for the survey
      and an interval for reports, such as 30 or 60 minutes.
    offices: [Situation Unit]
    source: A, section 4230; the phase is this project's reading
  - id: "2.2"
    phase: period
    text: Draw transport, radios, cameras and maps for the observers
    guidance: Get them, and note-taking supplies, from Logistics or the resource unit.
    offices: [Situation Unit]
    source: A, section 4230; the phase is this project's reading
  - id: "2.3"
    phase: period
    text: Update the maps and boards before each meeting
    guidance: Let nobody outside your display staff add or remove anything.
    offices: [Situation Unit]
    source: A, sections 4210 and 4220; the phase is this project's reading
  - id: "2.4"
    phase: period
    text: Post the weather and sea conditions
    offices: [Situation Unit]
    source: A, section 4200; the phase is this project's reading
  - id: "2.5"
    phase: period
    text: Update the status summary (ICS 209) with the resource unit
    guidance: Update the list of resources at risk (ICS 232) as well.
    offices: [Situation Unit]
    source: A, section 4220; the phase is this project's reading
  - id: "2.6"
    phase: period
    text: Write, post and hand out the day's meeting schedule (ICS 230)
    guidance: Include press briefings, VIP visits and command updates. Describe each meeting on ICS 231.
    offices: [Situation Unit]
    source: A, sections 4130 and 4220; the phase is this project's reading
  - id: "2.7"
    phase: period
    text: Brief the planning meeting on how things stand and what is expected
    offices: [Situation Unit]
    source: A, sections 4130 and 4220; the phase is this project's reading
  - id: "2.8"
    phase: period
    text: Tell everyone at briefings how to get information to your unit
    offices: [Situation Unit]
    source: A, section 4215; the phase is this project's reading
  - id: "2.9"
    phase: period
    text: Hand out maps, with spare copies for Public Affairs
    guidance: Public Affairs also needs the main points of the status summary.
    offices: [Situation Unit]
    source: A, section 4215; the phase is this project's reading
  - id: "2.10"
    phase: period
    text: Give the planning chief your forms and forecasts for the action plan
    guidance: Include the cover, the incident maps and what your unit needs next period.
    offices: [Situation Unit]
    source: A, sections 4135 and 4225; the phase is this project's reading
  - id: "2.11"
    phase: period
    text: Review how your unit's input to the plan is working
    offices: [Situation Unit]
    source: A, section 4225; the phase is this project's reading
  - id: "2.12"
    phase: period
    text: Send finished forms to Documentation through the planning chief
    offices: [Situation Unit]
    source: A, section 4210; the phase is this project's reading
  - id: "3.1"
    phase: demobilization
    text: Get the demobilization plan and brief your staff on it
    offices: [Situation Unit]
    source: A, section 4235
  - id: "3.2"
    phase: demobilization
    text: Close down the unit and store its supplies
    offices: [Situation Unit]
    source: A, section 4235
  - id: "3.3"
    phase: demobilization
    text: Tell the supply unit what needs restocking
    offices: [Situation Unit]
    source: A, section 4235
  - id: "3.4"
    phase: demobilization
    text: Hand all your records to the documentation unit
    offices: [Situation Unit]
    source: A, section 4235
  - id: "3.5"
    phase: demobilization
    text: Fill in the check-out sheet
    offices: [Situation Unit]
    source: A, section 4235
