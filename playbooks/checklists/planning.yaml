name: planning
title: Planning section chief
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [plans, planning chief, plans chief, planning section chief]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center and start its sign-in and sign-out sheet
    guidance: Use the check-in list, ICS 211. The center's manager may have started it already.
    offices: [Planning]
    source: G, annex B, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Planning]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Planning]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: Get the incident commander's first briefing (ICS 201)
    guidance: >-
      Note what happened, the dead and injured, which communications work, any hazardous release and its
      likely agent, the threat, and early damage, above all to critical facilities.
    offices: [Planning]
    source: G, annex B, activation
  - id: "1.5"
    phase: activation
    text: Find out whether anyone has been told to shelter or evacuate
    guidance: Ask the incident commander what has been ordered at the scene.
    offices: [Planning]
    source: G, annex B, activation
  - id: "1.6"
    phase: activation
    text: Go over the incident commander's first objectives (ICS 202)
    guidance: Take the status summary (ICS 209) too if there is one. Either may come by word of mouth.
    offices: [Planning]
    source: G, annex B, activation
  - id: "2.1"
    phase: period
    text: Update the chart of who holds each position in the center
    guidance: Use ICS 203, ICS 207 or both.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.2"
    phase: period
    text: Update the status summary (ICS 209) from the units' logs
    guidance: Chase what is missing. Ask weather, hazardous materials, damage and intelligence specialists as needed.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.3"
    phase: period
    text: Keep the maps and status boards current and readable
    guidance: >-
      Show hazard zones, the command post, staging areas, critical facilities, and access and evacuation
      routes.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.4"
    phase: period
    text: Get the forecast and work out what the incident will do next
    guidance: Write damage reports and map the likely impact as needed.
    offices: [Planning]
    source: G, annex B, operational period; para 13c
  - id: "2.5"
    phase: period
    text: Lead the situation meeting and agree one picture of the incident
    guidance: Bring your draft of the common operating picture, and discuss likely objectives.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.6"
    phase: period
    text: Lead the objectives meeting and fix the next period's objectives
    guidance: Each is specific, measurable, an action, realistic and timed. Record them on ICS 202.
    offices: [Planning]
    source: G, annex B, operational period; para 3b
  - id: "2.7"
    phase: period
    text: With Operations, brief the chiefs on objectives and share out the work
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.8"
    phase: period
    text: Ask each section what resources it will need and what it can spare
    guidance: >-
      Operations answers for the scene. For anything spare, get a likely release time and the rest, transport
      or replacement gear it needs.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.9"
    phase: period
    text: Take proposed tactics and fallback plans to the tactics meeting
    guidance: Look in the emergency plan's appendix for this hazard for more actions.
    offices: [Planning]
    source: G, annex B, operational period; para 13c
  - id: "2.10"
    phase: period
    text: Lead the planning meeting and finish the incident action plan
    guidance: >-
      Build the assignment lists (ICS 204) from Operations' worksheet (ICS 215). Add decontamination and waste
      disposal plans if needed.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.11"
    phase: period
    text: Get the commander and the incident commander to approve the plan
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.12"
    phase: period
    text: Give every section the plan and attend the operations briefing
    guidance: Hand out ICS 201, 201A, 202 and 209 with it.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.13"
    phase: period
    text: Track every resource request until it is delivered
    guidance: Record what was asked for and when, its priority, when it was handled and when it is due.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.14"
    phase: period
    text: Post where people and equipment are and whether they are free
    guidance: Mark each as assigned, available or out of service.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.15"
    phase: period
    text: Check which actions in the plan and checklists are still open
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.16"
    phase: period
    text: Collect and file logs, forms and reports, and have errors put right
    guidance: Tell the sections how to hand them in.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.17"
    phase: period
    text: Draft the recovery plan with the chiefs and the incident commander
    guidance: Start once threats to life are coming under control.
    offices: [Planning]
    source: G, annex B, operational period; annex A, operational period
  - id: "2.18"
    phase: period
    text: "Write the demobilization plan: who is released, when and how"
    guidance: >-
      Cover responsibilities, order of release, travel limits, contacts, continuity of operations and who
      takes late paperwork. As a rule the center's staff stay until the incident is controlled, the scene is
      winding down, normal offices can carry the load, records and major money problems are settled, cleanup
      is arranged and debriefs are done.
    offices: [Planning]
    source: G, annex B, operational period
  - id: "2.19"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Planning]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Close your position and its log once you are released
    offices: [Planning]
    source: G, annex B, demobilization
  - id: "3.2"
    phase: demobilization
    text: Before you leave, file all paperwork or hand it to Finance
    offices: [Planning]
    source: G, annex B, demobilization
  - id: "3.3"
    phase: demobilization
    text: Write the after-action report
    guidance: The director gives guidance, and the other positions send you their input.
    offices: [Planning]
    source: G, annex B, demobilization; annexes A, D, F and G, demobilization
